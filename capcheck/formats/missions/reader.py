"""A mission from a weather file or a log."""

from ...files.recent import Recent
from ...files.sources import Source, Sources
from ...model.mission_file import MissionFile
from ...model.mission_log import MissionLog
from ...problems import Location
from ..tables import MAX_TABLE_BYTES, read_sheets
from ..tables.columns import choose_sheet
from .gaps import close_gaps
from .log_layout import without_side_sheets
from .log_table import ROW_LIMIT, read_log
from .weather import read_weather

_recent: Recent[MissionLog] = Recent(4)


def read_mission(options: MissionFile, sources: Sources, owner: Source, at: Location) -> MissionLog:
    source = sources.open_beside(owner, options.file, "mission", at, limit=MAX_TABLE_BYTES)
    return _recent.get(source, options, lambda: _read(source, options, at))


def _read(source: Source, options: MissionFile, at: Location) -> MissionLog:
    sheets = read_sheets(source, options.sheet, ROW_LIMIT)
    sheet = choose_sheet(sheets if options.sheet else without_side_sheets(source, sheets), options.sheet, at)
    rows = read_weather(source, sheet)
    if rows is None:
        rows = read_log(source, sheet, options, at)
    elif unused := options.model_fields_set - {"file", "gaps", "sheet"}:
        raise at.error(f"a weather file's layout is fixed: remove {', '.join(f'`{key}`' for key in sorted(unused))}")
    return close_gaps(source, rows, options.gaps)
