"""Check a PDF's signatures, offline. Intact says that nothing changed; trusted says who signed."""

import io
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import Any

from ..problems import InputError
from . import hanko
from .certificates import SIGNING_USES, common_name, read_certificates
from .checks import Check, Signature, Verification, check_of
from .pages import changes_between
from .pdf_contents import PdfContents

_CHANGED_AFTER = "the file was changed after this signature, by more than further signatures"


def _status(embedded: hanko.EmbeddedPdfSignature, roots: list[Any], moment: datetime) -> Any:
    context = hanko.ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
    limited = embedded.signer_cert.key_usage_value is not None
    uses = hanko.KeyUsageConstraints(key_usage=SIGNING_USES if limited else set())
    return hanko.validate_pdf_signature(embedded, context, context, key_usage_settings=uses)


def _damage(status: Any) -> str | None:
    """pyHanko's `valid` and `intact` stay true when a change is appended to the file, so that is asked apart."""
    if not (status.intact and status.valid):
        return "the signed bytes were changed, or the signature is not theirs"
    if status.coverage < hanko.SignatureCoverageLevel.ENTIRE_REVISION:
        return "it does not cover the whole report"
    level = status.modification_level
    harmless = level is not None and level <= hanko.ModificationLevel.FORM_FILLING
    return None if harmless and status.docmdp_ok else _CHANGED_AFTER


def _signature(embedded: hanko.EmbeddedPdfSignature, roots: list[Any], cautions: list[str]) -> Signature:
    now, certificate, claimed = datetime.now(UTC), embedded.signer_cert, embedded.self_reported_timestamp
    claimed = claimed and (claimed if claimed.tzinfo else claimed.replace(tzinfo=UTC)).astimezone(UTC)
    name, status = common_name(certificate.subject), _status(embedded, roots, now)
    if roots and not status.trusted and claimed and claimed < now:  # certificates expire sooner than reports
        status = _status(embedded, roots, claimed)
        if status.trusted:
            cautions.append(
                f"The certificate of {name}, or one of its chain, has expired. It is trusted as of {claimed:%Y-%m-%d}, "
                "a date that only the signer vouches for"
            )
    damage = _damage(status)
    trusted = (bool(status.trusted) and damage is None) if roots else None
    doubt = "no authority named with --trust vouches for its certificate" if trusted is False else None
    return Signature(
        field=str(embedded.field_name),
        name=name,
        issuer=common_name(certificate.issuer),
        fingerprint=certificate.sha256.hex(),
        meaning=str(embedded.sig_object["/Reason"]) if "/Reason" in embedded.sig_object else None,
        time=claimed,
        intact=damage is None,
        trusted=trusted,
        problem=damage or doubt,
    )


def _changes_since(pdf: PdfContents, end: int) -> Iterator[str]:
    """Between the file as first signed and as it is, by the parser that read the evidence."""
    if end >= len(pdf.data):
        return
    try:
        yield from changes_between(PdfContents(pdf.data[:end], pdf.name), pdf, "signing")
    except InputError:
        yield "the file as it was signed cannot be read"


def check_signatures(pdf: PdfContents, authorities: Sequence[str], found: Verification) -> Check:
    """Adds each signature to `found`."""
    roots = [certificate for path in authorities for certificate in read_certificates(path)]
    try:
        # Not strict: Poppler numbers its objects loosely. `_changes_since` reads the file a second way.
        embedded = hanko.PdfFileReader(io.BytesIO(pdf.data), strict=False).embedded_regular_signatures
        found.signatures = [_signature(each, roots, found.cautions) for each in embedded]
        ends = [sum(list(each.sig_object["/ByteRange"])[2:4]) for each in embedded]
    except Exception as error:  # a damaged signature can raise anything in the parser
        return Check("signatures", "differs", "they cannot be read", (str(error)[:200],))
    if not embedded:
        return Check("signatures", "differs", "the report was signed, but its signatures were taken out of it")
    faults = [f"{each.name}: {each.problem}" for each in found.signatures if each.problem]
    faults += _changes_since(pdf, min(ends))
    count = f"{len(embedded)} signature{'s' * (len(embedded) > 1)}"
    agreed = f"{count}, intact and trusted" if roots else f"{count}, intact; who signed is not checked without --trust"
    return check_of("signatures", faults, agreed, f"{count}, not all good")
