"""Circuit boards: KiCad's boards and netlists, and what the names of their nets tell."""

from .file_kinds import kicad_kind, refuse_other_design_files
from .kicad import Component, read_components

__all__ = ["Component", "kicad_kind", "read_components", "refuse_other_design_files"]
