"""Decide whether a BOM's row is an aluminium electrolytic."""

import re
from typing import Literal, NamedTuple

from .. import part_codes
from .ratings import voltages
from .rows import Row

SMALLEST_DOUBTFUL = 1e-6  # F; a smaller capacitor of which nothing else is known is taken not to be electrolytic
_SUPERCAPACITOR = 0.1  # F; this much, at 6 V or less, is a double-layer capacitor
_LARGEST_CHIP = 470e-6  # F; a larger value on a ceramic's footprint makes the footprint doubtful


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z])", re.I)


_CAPACITOR_REF = re.compile(r"[0-9]*(?:C|CE|EC|CP)[_$]?[0-9]", re.I)
_MAYBE_CAPACITOR_REF = re.compile(r"[0-9]*(?:C|E)", re.I)
_CAPACITOR = _words(r"capacitors?|kondensator|condensat\w+|cap[ ,_-]+(?:alum?|elec\w*)|e-?caps?|el[ck]os?|电容|電容")
_ALUMINIUM = _words(
    r"alum?|alumin[iu]+m|alumi|al[ -]?(?:el|cap|poly\w*)|e-?caps?|el[ck]os?|os-?con|sp-?cap|铝|アルミ"
    r"|[kк]50-[0-9]+[a-zа-я]?|panasonic,? (?:series )?(?:f[ckmprst]|nhg|e[bde])"
)
_ELECTROLYTIC = _words(r"[eé]lectrol[iy]\w*|elektrol[iy]\w*|elect?|electro|elyt|lytic|chimique|电解|電解|электролит\w*")
_TANTALUM = _words(r"tant|tantal\w*|poscap|niobium|钽|タンタル|тантал\w*|[kк]5[23]-[0-9]+")
_OTHER_KIND = _words(
    r"cer|c[eé]rami\w+|kerami\w+|kerko|mlcc|film|foil|folie\w*|polyester|polypropylene|mk[pst][0-9]*|mica|trimmer"
    r"|super ?cap\w*|ultra ?cap\w*|edlc|gold ?cap|backup cap|陶瓷|薄膜"
)
_DIELECTRIC = re.compile(r"(?<![A-Z0-9])(?:X[5-8][RSTL]|[CN]P?[0O][G]|NP[0O]|Y5[VU]|Z5U)(?![A-Z0-9])", re.I)
_CAN = re.compile(
    r"CP?_(?:Radial|Elec)|CP_Axial|CAP-(?:SMD|TH)[_-]B?D[0-9]|CAPAE|CAPPR[DB]|PANASONIC_[A-H]|(?<![A-Z0-9])RB[.0-9/]{3}"
    r"|(?:EU|US|(?<![A-Z0-9]))EB?[0-9]{1,2}(?:[.,][0-9])?-[0-9]|153CLV|140CLH|radial,? can|snap[ -]?in",
    re.I,
)
_CAN_SIZE = re.compile(r"(?:[Øø⌀Φφ]|(?<![A-Za-z0-9.]))[DØ]?[0-9]{1,2}(?:[.,][0-9])? ?(?:mm)? ?[xX×*] ?L?[0-9]")
_POLARISED = _words(r"c_?pol\w*|cp[0-9]?|cap[ _-]?pol\w*|(?<!non-)(?<!non )(?<!bi-)polari[sz]ed|polar|pol")
_BIPOLAR = _words(r"(?:bi|non)[ -]?polar(?:i[sz]ed)?|bp|无极性?")
_CERAMIC_SIZE = re.compile(
    r"(?<![0-9])(?:01005|0201|0402|0603|0805|1206|1210|1808|1812|2220|2225)(?![0-9])|^[468]0[235]$"
)
_OTHER_BODY = re.compile(
    r"(?<![0-9])(?:1608|2012|3216|3225|3528|6032|7343|1411|2312|2917)(?![0-9])|C_Disc|C_Rect|SMC_?[A-E]\b|CASE-[A-E]"
    r"|C(?:-EU|-US)?[0-9]{3}-[0-9]{3}X[0-9]{3}|CAPC[0-9]",
    re.I,
)
_IN_PLACE_OF = _words(r"replac\w+|instead|in place|substitut\w+|alternat\w+|was|not?|or")
_HYBRID, _POLYMER = (
    _words(r"hybrid|hyb|混合"),
    _words(r"polymer|poly|os-?con|sp-?cap|(?<!non-)(?<!non )solid|固态|固體|固体"),
)


class Verdict(NamedTuple):
    kind: Literal["electrolytic", "doubtful", "other capacitor", "not a capacitor"]
    doubt: str | None = None
    technology: str | None = None  # hybrid, polymer, or solid for one of the two


def judge(row: Row, capacitance: float | None, numbers: tuple[str, ...]) -> Verdict:
    """Words and part numbers outrank footprints; remarks can add an electrolytic, but cannot take one away."""
    families = {part_codes.kind_of(number) for number in numbers}
    known = families - {None, "other"}
    described = " | ".join(row.texts("value", "capacitance", "description", "footprint"))
    everything = " | ".join([described, *row.texts("other", "voltage", "any number", "library")])
    named = bool(
        _ALUMINIUM.search(everything) or (_ELECTROLYTIC.search(everything) and not _TANTALUM.search(everything))
    )
    numbered = any(map(_CAPACITOR_REF.match, row.refs))
    in_farads = not row.refs or any(map(_MAYBE_CAPACITOR_REF.match, row.refs)) or re.search(r"[0-9] ?[um]F", described)
    spoken_of = _CAPACITOR.search(described or everything) or (named and _ELECTROLYTIC.search(described or everything))
    if not (numbered or (capacitance and (in_farads or named)) or (spoken_of and (named or not row.refs)) or known):
        return Verdict("not a capacitor")

    if (
        not known
        and (capacitance or 0) >= _SUPERCAPACITOR
        and 0 < max(voltages(described, is_value=True), default=0) <= 6
    ):
        return Verdict("other capacitor")
    heading = " ".join(row.texts("heading"))
    under_heading = bool(_ALUMINIUM.search(heading) or _ELECTROLYTIC.search(heading)) and not _TANTALUM.search(heading)
    polarised = bool(_POLARISED.search(everything))
    can = bool(_CAN.search(everything) or (polarised and _CAN_SIZE.search(everything)))
    other = "other" in families or bool(_TANTALUM.search(described) or _OTHER_KIND.search(described))
    chip = bool(_CERAMIC_SIZE.search(described) or any(map(_CERAMIC_SIZE.search, row.texts("footprint", "other"))))
    technology = _technology(described, known)
    if known or named:
        if other or chip or _DIELECTRIC.search(described):
            return Verdict("doubtful", "the row also speaks of another kind of capacitor", technology)
        if not (numbered or capacitance or known):
            return Verdict("doubtful", "the row gives no capacitance", technology)
        return Verdict("electrolytic", None, technology)
    if other:
        footprint = " ".join(row.texts("footprint"))
        on_a_can = _CAN.search(footprint) and not (_TANTALUM.search(footprint) or _OTHER_KIND.search(footprint))
        if _ELECTROLYTIC.search(described) and (on_a_can or _IN_PLACE_OF.search(described)):
            return Verdict("doubtful", "the row also speaks of another kind of capacitor", technology)
        return Verdict("other capacitor")
    hinted = any(pattern.search(everything) for pattern in (_DIELECTRIC, _TANTALUM, _OTHER_KIND))
    small = capacitance is not None and capacitance < SMALLEST_DOUBTFUL
    if can and (polarised or not small):
        if hinted or chip:
            return Verdict("doubtful", "it has a can's footprint, but the row speaks of another kind", technology)
        return Verdict("electrolytic", None, technology)
    if hinted or _OTHER_BODY.search(everything) or (chip and (polarised or (capacitance or 0) <= _LARGEST_CHIP)):
        return Verdict("other capacitor")
    if under_heading:
        return Verdict("electrolytic", None, technology)
    if polarised:
        return Verdict("doubtful", "it is polarised, but may be a tantalum", technology)
    if small:
        return Verdict("other capacitor")
    return Verdict("doubtful", "the row does not say what kind of capacitor it is", technology)


def has_polarity(row: Row, verdict_kind: str) -> bool:
    """Whether it matters which way round the part is."""
    if _BIPOLAR.search(" | ".join(row.texts("value", "description", "other"))):
        return False
    drawn = " | ".join(row.texts("description", "footprint", "library"))
    if _POLARISED.search(_BIPOLAR.sub("", drawn)):
        return True
    return verdict_kind == "electrolytic" and not _BIPOLAR.search(drawn)


def _technology(described: str, families: set[str | None]) -> str | None:
    if _HYBRID.search(described) or "hybrid" in families:
        return "hybrid"
    if _POLYMER.search(described) or "polymer" in families:
        return "solid" if "wet" in families else "polymer"
    return "solid" if "solid" in families else None
