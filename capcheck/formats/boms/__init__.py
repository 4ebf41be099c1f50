"""Bills of materials, boards and netlists: find the aluminium electrolytics in one, and compare it with a spec."""

from .comparison import BomComparison, compare_with_bom
from .entries import Bom, Entry
from .reading import read_bom, size_limit
from .wiring import BankOnBoard

__all__ = ["BankOnBoard", "Bom", "BomComparison", "Entry", "compare_with_bom", "read_bom", "size_limit"]
