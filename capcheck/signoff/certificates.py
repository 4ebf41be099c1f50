"""Read certificates, and a signer's key."""

import codecs
from collections.abc import Callable, Iterator
from datetime import datetime
from typing import Any, TypeVar

from asn1crypto import pem, x509
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    PublicFormat,
    load_der_private_key,
    load_pem_private_key,
)

from ..files.sources import MEGABYTE, Source, read_bytes
from ..files.text import decode
from ..problems import Location
from . import hanko

SIGNING_USES = {"non_repudiation", "digital_signature"}  # either will do
Opened = TypeVar("Opened")


def _bytes(path: str) -> bytes:
    """PEM may have been saved with a byte-order mark, or in UTF-16."""
    data = read_bytes(path, Location(path), 5 * MEGABYTE)
    marked = data.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return decode(Source(path, path, "certificate", data)).text.encode() if marked else data


def common_name(name: Any) -> str:
    return str(name.native.get("common_name") or name.human_friendly)


def read_certificates(path: str) -> list[Any]:
    data = _bytes(path)
    try:
        blocks: Iterator[tuple[str, Any, bytes]] = (
            pem.unarmor(data, multiple=True) if pem.detect(data) else iter([("CERTIFICATE", None, data)])
        )
        found = [x509.Certificate.load(body) for kind, _, body in blocks if kind == "CERTIFICATE"]
        if found and all(certificate.subject.native is not None for certificate in found):
            return found
    except (ValueError, TypeError, KeyError):
        pass
    raise Location(path).error("there is no certificate in this file: name one in PEM or DER form")


def _unlocked(path: str, password: Callable[[], bytes], load: Callable[[bytes | None], Opened]) -> Opened:
    """The password is asked for only if the key does not open without one."""
    try:
        return load(None)
    except (ValueError, TypeError):
        secret = password()
    try:
        return load(secret)
    except (ValueError, TypeError):
        raise Location(path).error(
            "cannot open this key: the password is wrong, or the file is neither PKCS#12 (.p12, .pfx) nor a PEM key"
        ) from None


def _from_pkcs12(data: bytes, password: bytes | None) -> hanko.SimpleSigner:
    try:
        signer: hanko.SimpleSigner = hanko.SimpleSigner.load_pkcs12_data(data, [], passphrase=password)
    except AttributeError:  # it lacks the key or the certificate
        raise ValueError from None
    return signer


def _from_pem(key_file: str, data: bytes, certificates: list[Any], password: Callable[[], bytes]) -> hanko.SimpleSigner:
    load = load_pem_private_key if b"-----BEGIN" in data else load_der_private_key
    key = _unlocked(key_file, password, lambda secret: load(data, secret))
    public = key.public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
    own = next((each for each in certificates if each.public_key.dump() == public), None)
    if own is None:
        raise Location(key_file).error("the certificate is not this key's: name the one that was issued for it")
    plain_key = key.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
    chain = hanko.SimpleCertificateStore.from_certs(certificates)  # type: ignore[no-untyped-call]
    return hanko.SimpleSigner(own, hanko.load_private_key_from_pemder_data(plain_key, None), chain)


def read_signer(
    key_file: str, certificate_files: tuple[str, ...], password: Callable[[], bytes], now: datetime
) -> hanko.SimpleSigner:
    """From PKCS#12, or from a key with certificates in the same file or beside it: its own, and any of its chain."""
    data = _bytes(key_file)
    certificates = [each for path in certificate_files for each in read_certificates(path)]
    if b"-----BEGIN" in data and b"PRIVATE KEY-----" not in data:
        raise Location(key_file).error(
            "there is no private key in this file: give the key with --key, and this with --cert"
        )
    if b"-----BEGIN CERTIFICATE" in data:
        certificates += read_certificates(key_file)
    if b"-----BEGIN" in data or (certificates and not key_file.lower().endswith((".p12", ".pfx"))):
        if not certificates:
            raise Location(key_file).error("this file holds only a key: name its certificate with --cert")
        signer = _from_pem(key_file, data, certificates, password)
    else:
        signer = _unlocked(key_file, password, lambda secret: _from_pkcs12(data, secret))
        signer.cert_registry.register_multiple(certificates)
    certificate: Any = signer.signing_cert
    if not certificate.not_valid_before <= now <= certificate.not_valid_after:
        period = f"{certificate.not_valid_before:%Y-%m-%d} to {certificate.not_valid_after:%Y-%m-%d}"
        raise Location(key_file).error(f"the certificate is valid from {period}, not today: get a current one")
    if certificate.key_usage_value is not None and not certificate.key_usage_value.native & SIGNING_USES:
        raise Location(key_file).error("the certificate's key usage does not allow signing: get one that does")
    return signer
