"""Writes noether/kinds.py from the schemas in docs/openapi.json. With --check, fails where it is out of date."""

import json
import keyword
import re
import sys
import textwrap
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
Schema = dict[str, Any]

HEADER = '''"""One function and one result class for each kind. Written by generate.py: do not edit."""

from collections.abc import Iterable, Mapping
from typing import Any, ClassVar, Literal, cast

from noether.client import Client, ask
from noether.question import Question
from noether.result import Result
'''


def attribute_name(field: str) -> str:
    """``groupOrder`` as ``group_order``."""
    return re.sub(r"[A-Z]", lambda capital: "_" + capital[0].lower(), field)


def parameter_name(field: str) -> str:
    """``with`` as ``with_``."""
    return field + "_" if keyword.iskeyword(field) else field


def syntax_of(schema: Schema) -> object:
    """What the strings in a field are."""
    if "x-syntax" in schema:
        return schema["x-syntax"]
    if "items" in schema:
        return syntax_of(schema["items"])
    if "properties" in schema:
        return {attribute_name(f): syntax_of(part) for f, part in schema["properties"].items() if syntax_of(part)}
    # Counts are strings where they may pass 2^53.
    return "integer" if "pattern" in schema or not schema.keys() & {"type", "oneOf"} else ""


def scalar_type(schema: Schema) -> str:
    if "enum" in schema:
        return f"Literal[{', '.join(map(json.dumps, schema['enum']))}]"
    return {"boolean": "bool", "integer": "int", "string": "str"}.get(schema.get("type", ""), "Any")


def result_type(schema: Schema, syntax: object) -> str:
    if "items" in schema:
        return f"list[{result_type(schema['items'], syntax)}]"
    if "properties" in schema:
        return "dict[str, Any]"
    if syntax == "integer":
        return "int"
    return scalar_type(schema) if syntax in ("", "brackets") else "Any"


def input_type(name: str, schema: Schema) -> str:
    """Mathematics may come as any library's objects."""
    if schema.get("items", {}).get("type") == "integer":
        return "Iterable[int] | str | None"
    plain = scalar_type(schema)
    return "object" if plain == "Any" or "x-syntax" in schema or name == "field" else f"{plain} | None"


def wrapped(text: str, indent: int, hanging: int = 0) -> list[str]:
    escaped = text.replace("\\", "\\\\").replace('"', "'")
    return textwrap.wrap(escaped, 116, initial_indent=" " * indent, subsequent_indent=" " * (indent + hanging))


def docstring(summary: str, heading: str, fields: dict[str, Schema]) -> list[str]:
    described = [line for name, part in fields.items() for line in wrapped(f"{name}: {part['description']}.", 8, 4)]
    return ['    """', *wrapped(f"{summary}.", 4), "", f"    {heading}:", *described, '    """']


def result_class(name: str, kind: str, schema: Schema) -> list[str]:
    fields = schema["properties"]
    lines = [f"class {name}(Result):"]
    lines += docstring(f"The result of {kind}", "Attributes", {attribute_name(f): part for f, part in fields.items()})
    lines += ["", f'    kind = "{kind}"']
    for field, part in fields.items():
        absent = "" if field in schema["required"] else " | None"
        lines.append(f"    {attribute_name(field)}: {result_type(part, syntax_of(part))}{absent}")
    lines.append("    _syntax: ClassVar[Mapping[str, Any]] = {")
    lines += [f'        "{attribute_name(field)}": {json.dumps(syntax_of(part))},' for field, part in fields.items()]
    return [*lines, "    }"]


def function(name: str, result: str, kind: str, request: Schema) -> list[str]:
    """Every parameter has a default, since ``source`` can supply any of them."""
    schema = request["properties"]["input"]
    fields = {parameter_name(field): part for field, part in schema["properties"].items()}
    required = [parameter_name(field) for field in schema["required"]]
    declared = {field: f"    {field}: {input_type(field, part)} = None," for field, part in fields.items()}
    lines = [f"def {name}(", *(declared.pop(field) for field in required), "    *,", *declared.values()]
    lines += ["    seconds: float | None = None,", "    client: Client | None = None,", f") -> {result}:"]
    own = {"seconds": {"description": "The time limit"}, "client": {"description": "The server, if not the usual one"}}
    lines += docstring(request["description"], "Args", fields | own)
    lines += ["    question = Question(", f'        "{kind}",']
    lines += [f"        {field}={field}," for field in [*fields, "seconds"]]
    return [*lines, "    )", f"    return cast({result}, ask(question, client))"]


def module(schemas: dict[str, Schema]) -> str:
    blocks = []
    names = []
    for kind in (name.removesuffix(".request") for name in schemas if name.endswith(".request")):
        words = re.split(r"[.-]", kind)
        name, result = "_".join(words), "".join(word.title() for word in words) + "Result"
        names += [name, result]
        blocks.append(result_class(result, kind, schemas[f"{kind}.result"]))
        blocks.append(function(name, result, kind, schemas[f"{kind}.request"]))
    exported = ["__all__ = [", *(f'    "{name}",' for name in sorted(names)), "]"]
    return HEADER + "\n" + "\n\n\n".join("\n".join(block) for block in [exported, *blocks]) + "\n"


def main() -> None:
    openapi = json.loads((HERE / "../../docs/openapi.json").read_text(encoding="utf-8"))
    text = module(openapi["components"]["schemas"])
    path = HERE / "noether/kinds.py"
    if "--check" not in sys.argv:
        path.write_text(text, encoding="utf-8")
    elif path.read_text(encoding="utf-8") != text:
        sys.exit("The Python client is out of date. Run: python3 clients/python/generate.py")


if __name__ == "__main__":
    main()
