"""Bills of materials: find the aluminium electrolytics in one, and compare it with a spec."""

from .comparison import BankOnBoard, BomComparison, compare_with_bom
from .entries import MAX_BOM_BYTES, Bom, Entry, read_bom

__all__ = ["MAX_BOM_BYTES", "BankOnBoard", "Bom", "BomComparison", "Entry", "compare_with_bom", "read_bom"]
