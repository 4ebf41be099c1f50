"""Set a design's banks against the BOM that its spec names."""

from collections.abc import Sequence
from dataclasses import replace

from ..files.sources import Sources
from ..files.yaml_tree import Document
from ..formats.boms import BankOnBoard, compare_with_bom
from ..model.design import BankCase


def with_bom_findings(
    banks: Sequence[BankCase], path: str, sources: Sources, document: Document
) -> tuple[list[BankCase], tuple[str, ...]]:
    """The BOM is the whole design's, so its rules are judged once, with the first bank."""
    on_board = [
        BankOnBoard(case.name, case.bank.refs, case.part_name, case.part, case.bank.series * case.bank.parallel)
        for case in banks
    ]
    found = compare_with_bom(path, sources, document.source, document.locate("bom"), on_board)
    return [replace(banks[0], bom_mismatches=found.mismatches, bom_doubts=found.unsure), *banks[1:]], found.notes
