"""Find and read a pack's files, following `extends`."""

from dataclasses import dataclass
from functools import lru_cache

from ...files.sources import Source, Sources
from ...files.validation import validate
from ...files.yaml_tree import Document, Path, read_yaml
from ...hints import suggest
from ...model.pack_format import ModelEntry, PackEntry
from ...problems import Location

MAX_EXTENDS = 20


@dataclass(frozen=True, eq=False)
class Layer:
    """One pack of a chain: a file, or a block in a spec."""

    name: str
    entry: PackEntry
    document: Document
    path: Path = ()
    notes: tuple[str, ...] = ()

    @property
    def in_spec(self) -> bool:
        return bool(self.path)

    def at(self, *path: str | int, key: bool = False) -> Location:
        return self.document.locate(*self.path, *path, key=key)


@dataclass(frozen=True, eq=False)
class ModelFile:
    id: str
    entry: ModelEntry
    document: Document


@lru_cache(maxsize=64)
def _layer(source: Source) -> Layer:
    document = read_yaml(source)
    entry, notes = validate(PackEntry, document)
    name = source.key.rpartition("/")[2].removesuffix(".yaml") if source.shipped else source.key
    return Layer(name, entry, document, (), tuple(notes))


@lru_cache(maxsize=64)
def _model_file(name: str, source: Source) -> ModelFile:
    document = read_yaml(source)
    return ModelFile(name, validate(ModelEntry, document)[0], document)


def shipped_models(sources: Sources) -> tuple[ModelFile, ...]:
    names = sources.shipped_names("rules/models")
    return tuple(_model_file(name, sources.open_shipped(f"rules/models/{name}.yaml", "model")) for name in names)


def open_layer(name: str, sources: Sources, owner: Source | None, at: Location | None) -> Layer:
    """A shipped pack, or a file beside `owner`. With no owner, the name comes from the command line."""
    shipped = sources.shipped_names("rules")
    if name.lower() in shipped:
        return _layer(sources.open_shipped(f"rules/{name.lower()}.yaml", "pack"))
    at = at or Location(name)
    if not any(sign in name for sign in "./\\"):
        raise at.error(f"there is no shipped pack '{name}' (a file needs its ending): {suggest(name, shipped)}")
    return _layer(sources.open_beside(owner, name, "pack", at) if owner else sources.open(name, "pack"))


def chain(top: Layer, sources: Sources, base: str) -> tuple[Layer, ...]:
    """The layers, the most basic first. A pack written in a spec extends the base pack unless it says otherwise."""
    layers = [top]
    while parent := layers[0].entry.extends or (base if layers[0].in_spec else None):
        child = layers[0]
        layer = open_layer(parent, sources, child.document.source, child.at("extends"))
        if len(layers) > MAX_EXTENDS or any(layer.document.source.key == seen.document.source.key for seen in layers):
            raise child.at("extends").error(
                f"the packs extend each other in a circle, or over {MAX_EXTENDS} deep: break it"
            )
        layers.insert(0, layer)
    return tuple(layers)
