import pytest

from capcheck.files.sources import Sources
from capcheck.formats.missions.reader import read_mission
from capcheck.model.mission_file import MissionFile
from capcheck.problems import InputError


@pytest.fixture
def mission():
    """Reads bytes or text as the mission file of a spec."""

    def read(data, **keys):
        sources = Sources({"spec.yaml": b"", "log": data.encode() if isinstance(data, str) else data})
        owner = sources.open("spec.yaml", "spec")
        return read_mission(MissionFile.model_validate({"file": "log", **keys}), sources, owner, owner.at(7))

    return read


@pytest.fixture
def refusal(mission):
    def message(data, **keys):
        with pytest.raises(InputError) as error:
            mission(data, **keys)
        return str(error.value)

    return message
