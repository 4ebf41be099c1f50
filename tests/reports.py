"""Make reports and certificates, and alter reports as a careless or dishonest user might."""

import hashlib
import json
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from designs import capcheck
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, StreamObject

DAY = "2030-06-15"
PEM = serialization.Encoding.PEM
OVERVOLTAGE = {"voltage": "52 V"}  # on a 50 V part
WAIVER = {"bank": "B", "reason": "A short trial", "approved_by": "Lead engineer", "expires": "2099-12-31"}


class Identity(NamedTuple):
    key: ec.EllipticCurvePrivateKey
    certificate: x509.Certificate

    def pem_certificate(self, path):
        path.write_bytes(self.certificate.public_bytes(PEM))
        return path

    def pem_key(self, path, password=None):
        path.write_bytes(self.key.private_bytes(PEM, serialization.PrivateFormat.PKCS8, _locked(password)))
        return path

    def p12(self, path, password=None):
        path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", *self, None, _locked(password)))
        return path


def _locked(password):
    return serialization.BestAvailableEncryption(password.encode()) if password else serialization.NoEncryption()


def identity(name, issuer=None, days=(-1, 30), signs=True, key=None):
    """An authority's, without an issuer."""
    key, now = key or ec.generate_private_key(ec.SECP256R1()), datetime.now(UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    authority = issuer is None
    usage = x509.KeyUsage(signs, signs, False, False, not signs, authority, authority, False, False)
    builder = x509.CertificateBuilder(
        subject if authority else issuer.certificate.subject,
        subject,
        key.public_key(),
        x509.random_serial_number(),
        *(now + timedelta(days=each) for each in days),
    )
    builder = builder.add_extension(x509.BasicConstraints(authority, None), True).add_extension(usage, True)
    return Identity(key, builder.sign(key if authority else issuer.key, hashes.SHA256()))


def report(spec, *options, command="check"):
    path = spec.with_suffix(".pdf")
    run = capcheck(command, spec, "--date", DAY, "-o", path, *options)
    assert run.exit_code < 2, run.output
    return path


def words(run):
    """The output, unwrapped."""
    return " ".join(run.output.split())


def verified(path, *options):
    run = capcheck("verify", path, "--format", "json", *options)
    found = json.loads(run.stdout)
    assert run.exit_code == (0 if found["verified"] else 1)
    return found


def faults(found):
    """By check, for those that are not in order."""
    checks = [check for check in found["checks"] if check["status"] != "ok"]
    return {check["id"]: " ".join([check["summary"], *check["differences"]]) for check in checks}


def attachments(path):
    return {name: files[0] for name, files in PdfReader(path).attachments.items()}


def altered(path, target, change, *, appended=False):
    """`appended` leaves the original bytes as they are, and adds a revision."""
    writer = PdfWriter(path, incremental=True) if appended else PdfWriter(clone_from=path)
    change(writer)
    writer.write(target)
    return target


def new_stream(writer, data):
    stream = StreamObject()
    stream.set_data(data)
    return writer._add_object(stream)


def swapping(files):
    def change(writer):
        for file in writer.attachment_list:
            if file.name in files:
                file.pdf_object["/EF"][NameObject("/F")] = new_stream(writer, files[file.name])

    return change


def with_manifest(path, files):
    """The files, and a manifest made to fit them."""
    manifest = json.loads(attachments(path)["capcheck-manifest.json"])
    for entry in manifest["attachments"]:
        if data := files.get(entry["name"]):
            entry |= {"size": len(data), "sha256": hashlib.sha256(data).hexdigest()}
    return files | {"capcheck-manifest.json": json.dumps(manifest).encode()}


def paint_over_first_page(writer):
    page = writer.pages[0]
    page[NameObject("/Contents")] = new_stream(writer, page.get_contents().get_data() + b"\n1 g 50 600 200 40 re f")
