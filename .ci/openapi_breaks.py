"""Lists what a client of one OpenAPI document would miss in another. Usage: openapi_breaks.py OLD NEW"""

import json
import sys
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

Node = dict[str, Any]
METHODS = ("get", "put", "post", "delete", "patch", "head")
LOWER_BOUNDS = ("minimum", "exclusiveMinimum", "minLength", "minItems")
UPPER_BOUNDS = ("maximum", "exclusiveMaximum", "maxLength", "maxItems")


@dataclass(frozen=True)
class Document:
    root: Node

    def resolve(self, node: Node) -> Node:
        """The node with its reference followed and its allOf merged."""
        if "$ref" in node:
            target = self.root
            for step in node["$ref"].split("/")[1:]:
                target = target[step]
            return self.resolve(target)
        merged = dict(node)
        for part in map(self.resolve, merged.pop("allOf", [])):
            properties = merged.get("properties", {}) | part.get("properties", {})
            required = merged.get("required", []) + part.get("required", [])
            merged |= part | {"properties": properties, "required": required}
        return merged

    def operations(self) -> dict[str, Node]:
        found = {}
        for path, item in self.root["paths"].items():
            for method in item.keys() & METHODS:
                parameters = map(self.resolve, item.get("parameters", []) + item[method].get("parameters", []))
                found[f"{method.upper()} {path}"] = item[method] | {"parameters": {p["name"]: p for p in parameters}}
        return found


@dataclass(frozen=True)
class Place:
    name: str
    sent: bool
    """Whether the client writes the value; otherwise it reads it."""
    in_result: bool = False

    def at(self, step: str) -> "Place":
        return replace(self, name=f"{self.name} {step}")


def alternatives(schema: Node) -> list[Node]:
    return schema.get("oneOf") or schema.get("anyOf") or []


def types(schema: Node) -> set[str]:
    named = schema.get("type", ["null", "boolean", "number", "string", "array", "object"])
    found = {named} if isinstance(named, str) else set(named)
    return found | {"integer"} if "number" in found else found


def values(schema: Node) -> list[Any] | None:
    return [schema["const"]] if "const" in schema else schema.get("enum")


@dataclass(frozen=True)
class Comparison:
    old: Document
    new: Document

    def breaks(self) -> Iterator[str]:
        operations = self.new.operations()
        for name, operation in self.old.operations().items():
            if name in operations:
                yield from self.parameters(name, operation["parameters"], operations[name]["parameters"])
                yield from self.messages(name, operation, operations[name])
            else:
                yield f"{name}: is gone"

    def parameters(self, route: str, old: Node, new: Node) -> Iterator[str]:
        for name, parameter in old.items():
            if name in new and new[name]["in"] == parameter["in"]:
                yield from self.schema(Place(f"{route} ?{name}", sent=True), parameter["schema"], new[name]["schema"])
            else:
                yield f"{route} ?{name}: is gone"
        for name, parameter in new.items():
            if parameter.get("required") and not old.get(name, {}).get("required"):
                yield f"{route} ?{name}: is now required"

    def messages(self, route: str, old: Node, new: Node) -> Iterator[str]:
        yield from self.content(Place(route, sent=True), old.get("requestBody", {}), new.get("requestBody", {}))
        for status, response in old["responses"].items():
            if status in new["responses"]:
                yield from self.content(Place(f"{route} {status}", sent=False), response, new["responses"][status])
            else:
                yield f"{route} {status}: is gone"

    def content(self, place: Place, old: Node, new: Node) -> Iterator[str]:
        offered = self.new.resolve(new).get("content", {})
        for media, body in self.old.resolve(old).get("content", {}).items():
            if media in offered:
                yield from self.schema(place, body.get("schema", {}), offered[media].get("schema", {}))
            else:
                yield f"{place.name} {media}: is gone"

    def schema(self, place: Place, old: Node, new: Node) -> Iterator[str]:
        if "$ref" in old:
            name = old["$ref"].rpartition("/")[2]
            place = Place(name, place.sent, in_result=name.endswith(".result"))
        old, new = self.old.resolve(old), self.new.resolve(new)
        if alternatives(old):
            for choice in alternatives(old):
                yield from self.choice(place, choice, alternatives(new) or [new])
        elif alternatives(new):
            yield from self.choice(place, old, alternatives(new))
        else:
            yield from (f"{place.name}: {change}" for change in changes(place, old, new))
            yield from self.parts(place, old, new)

    def choice(self, place: Place, old: Node, offered: list[Node]) -> list[str]:
        """The breaks against the alternative of the same name, or else against the one that fits best."""
        namesakes = [choice for choice in offered if "$ref" in old and choice.get("$ref") == old["$ref"]]
        if "$ref" in old and not namesakes:
            return [f"{place.name} {old['$ref']}: is gone"]
        return min((list(self.schema(place, old, choice)) for choice in namesakes or offered), key=len)

    def parts(self, place: Place, old: Node, new: Node) -> Iterator[str]:
        for name, field in old.get("properties", {}).items():
            if name in new.get("properties", {}):
                yield from self.schema(place.at(name), field, new["properties"][name])
            else:
                yield f"{place.name} {name}: is gone"
        for part in ("items", "additionalProperties"):
            if isinstance(old.get(part), dict) and isinstance(new.get(part), dict):
                yield from self.schema(place.at(part), old[part], new[part])


def changes(place: Place, old: Node, new: Node) -> Iterator[str]:
    """What breaks in one schema, without its parts. Enums may gain members in both directions."""
    if values(new) is not None:
        yield from (f"lost the value {value!r}" for value in values(old) or [] if value not in (values(new) or []))
    yield from narrowings(old, new) if place.sent else widenings(old, new, place.in_result)


def narrowings(old: Node, new: Node) -> Iterator[str]:
    if lost := types(old) - types(new):
        yield f"no longer takes {sorted(lost)}"
    yield from (f"now requires {name}" for name in new.get("required", []) if name not in old.get("required", []))
    if values(old) is None and values(new) is not None:
        yield "now takes only listed values"
    if "pattern" in new and new["pattern"] != old.get("pattern"):
        yield "has another pattern"
    if "default" in old and new.get("default") != old["default"]:
        yield "has another default"
    for bound in new.keys() & (LOWER_BOUNDS + UPPER_BOUNDS):
        if bound not in old or (new[bound] > old[bound] if bound in LOWER_BOUNDS else new[bound] < old[bound]):
            yield f"has a tighter {bound}"


def widenings(old: Node, new: Node, in_result: bool) -> Iterator[str]:
    if gained := types(new) - types(old):
        yield f"may now be {sorted(gained)}"
    # A result may lack a field for input that the release refused, which no schema can tell from a break.
    if not in_result:
        yield from (f"may now lack {name}" for name in old.get("required", []) if name not in new.get("required", []))


if __name__ == "__main__":
    documents = (Document(json.loads(Path(name).read_text(encoding="utf-8"))) for name in sys.argv[1:])
    found = sorted(set(Comparison(*documents).breaks()))
    sys.exit("\n".join(["The routes break the release's:", *found]) if found else 0)
