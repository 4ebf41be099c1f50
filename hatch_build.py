"""Ask for PlutoPrint only where it has a wheel. Its source needs a C++ toolchain, so elsewhere pip would fail.

A dependency's marker cannot tell musl, an old glibc or an old macOS from the systems that have one.
"""

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.markers import default_environment
from packaging.tags import sys_tags

PLATFORMS = ("manylinux_2_28_x86_64", "macosx_15_0_arm64", "win_amd64")
PYTHONS = ("cp311", "cp312", "cp313", "cp314", "cp315")


def fallback_engine(tags, environment):
    """The requirement, if any, for a machine that takes wheels with these tags."""
    if not any(tag.platform in PLATFORMS and tag.abi in PYTHONS for tag in tags):
        return []
    names = ("sys_platform", "platform_machine", "implementation_name")
    return ["plutoprint>=0.23; " + " and ".join(f"{name} == '{environment[name]}'" for name in names)]


class FallbackEngine(BuildHookInterface):
    def initialize(self, version, build_data):
        build_data["dependencies"] += fallback_engine(sys_tags(), default_environment())
