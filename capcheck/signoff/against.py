"""Whether a spec on disk, and every file that it draws on, is still what a report carries."""

import os
from collections.abc import Mapping

from ..files.sources import SHIPPED_PREFIX, Sources
from ..problems import InputError, Location
from .checks import Check, check_of
from .manifest import Manifest
from .running import run


def _change(name: str, reported: bytes, found: bytes) -> str:
    if reported.replace(b"\r\n", b"\n") == found.replace(b"\r\n", b"\n"):
        return f"{name} differs in its line endings alone; git keeps them with `-text` in .gitattributes"
    return f"{name} has changed since the report"


def check_against(path: str, manifest: Manifest, inputs: Mapping[str, bytes], sources: Sources) -> Check:
    """The spec on disk says which files to read; of the report's paths, only a pack given by --rules is followed."""
    spec = sources.open(path, "spec")
    rules = manifest.rules
    if rules is not None and rules in inputs:
        rules = os.path.join(os.path.dirname(path) or os.curdir, rules)
    if rules is not None and rules.lower() not in sources.shipped_names("rules"):
        sources.confinement.admit(rules, Location(path))  # the report names it, not the user
    try:
        run(manifest.kind, path, manifest.date, rules, sources)
    except InputError:  # what it had read by then is compared, and the rest is reported as unread
        if sources.refused:
            raise
    found = {manifest.spec if each is spec else key: each for key, each in sources.read.items() if not each.shipped}
    reported = {key: data for key, data in inputs.items() if not key.startswith(SHIPPED_PREFIX)}
    differences = []
    for key in reported | found:
        if key not in found:
            differences.append(f"{key} is in the report, but is missing, or {path} no longer reads it")
        elif key not in reported:
            differences.append(f"{found[key].name} is read by {path}, but is not in the report")
        elif found[key].data != reported[key]:
            differences.append(_change(found[key].name, reported[key], found[key].data))
    agreed = f"{path} is the file reported" + ("; so is each file that it draws on" if len(reported) > 1 else "")
    return check_of("against", differences, agreed, f"{path} is not as reported; `capcheck diff` shows the effect")
