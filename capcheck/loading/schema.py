"""JSON Schema for editors. It accepts every valid file; only `check` knows units, and so refuses more."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from ..formats.curve_tables import TableFile
from ..model.fields import any_case
from .table_files import TABLE_KEYS

_YAML_1_1_KEYS = {"on": "true", "off": "false"}  # what some parsers make of these keys


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def default_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])  # defaults are in internal units, which would mislead

    def nullable_schema(self, schema: Any) -> Any:
        return self.generate_inner(schema["schema"])  # an empty value is refused


def _in_any_case(block: dict[str, Any], pointer: str) -> None:
    """Keys may be in any letter case. So a key is only required of a block whose keys are all in lower case."""
    block["patternProperties"] = {}
    for key, value in block["properties"].items():
        if key in TABLE_KEYS:
            described = {"description": value["description"]} if "description" in value else {}
            block["properties"][key] = described | {"anyOf": [value, {"$ref": "#/$defs/TableFile"}]}
        others = any_case(key) + (f"|{any_case(_YAML_1_1_KEYS[key])}" if key in _YAML_1_1_KEYS else "")
        block["patternProperties"][rf"^(?!{key}$)\s*({others})\s*$"] = {"$ref": f"{pointer}/properties/{key}"}
    if required := [key for key in block.pop("required", ()) if key not in _YAML_1_1_KEYS]:
        block["if"], block["then"] = {"propertyNames": {"pattern": "^[a-z_]+$"}}, {"required": required}


def json_schema(model: type[BaseModel]) -> dict[str, Any]:
    schema = model.model_json_schema(schema_generator=_Generator)
    schema.setdefault("$defs", {})["TableFile"] = TableFile.model_json_schema(schema_generator=_Generator)
    _in_any_case(schema, "#")
    for name, block in schema.get("$defs", {}).items():
        if "properties" in block:
            _in_any_case(block, f"#/$defs/{name}")
    return {"$schema": _Generator.schema_dialect, **schema}
