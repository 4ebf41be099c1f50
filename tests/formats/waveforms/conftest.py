import pytest

from capcheck.files.sources import Sources
from capcheck.formats.waveforms.reader import read_waveform
from capcheck.model.waveform_file import WaveformFile
from capcheck.problems import InputError


@pytest.fixture
def wave():
    """Reads bytes or text as the waveform file of a spec. `start` stands for the key `from`."""

    def read(data, start=None, **keys):
        sources = Sources({"spec.yaml": b"", "wave": data.encode() if isinstance(data, str) else data})
        owner = sources.open("spec.yaml", "spec")
        options = WaveformFile.model_validate({"file": "wave", **({"from": start} if start else {}), **keys})
        waveform = read_waveform(options, sources, owner, owner.at(7))
        assert sources.read["wave"].role == "waveform"
        return waveform

    return read


@pytest.fixture
def refusal(wave):
    def message(data, **keys):
        with pytest.raises(InputError) as error:
            wave(data, **keys)
        return str(error.value)

    return message
