"""What goes wrong, and what may have."""

from collections.abc import Mapping
from typing import Any


class NoetherError(Exception):
    """A refused request or a job without a result. ``pointer`` and ``column`` say where the cause is, if known."""

    def __init__(self, code: str, detail: str, pointer: str | None = None, column: int | None = None) -> None:
        super().__init__(code, detail, pointer, column)
        self.code = code
        self.detail = detail
        self.pointer = pointer
        self.column = column

    @staticmethod
    def of(problem: Mapping[str, Any]) -> "NoetherError":
        return NoetherError(problem["code"], problem["detail"], problem.get("pointer"), problem.get("column"))

    def __str__(self) -> str:
        place = (f" at {self.pointer}" if self.pointer else "") + (f", column {self.column}" if self.column else "")
        return f"{self.detail} ({self.code}{place})"


class NoetherWarning(UserWarning):
    """Says how doubtful input was read, and how to write the other meaning."""
