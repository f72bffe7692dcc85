"""The server's LaTeX fragment as Markdown, since notebooks typeset formulas but no lists."""

import re

_FORMULA = re.compile(r"((?<!\\)\$.*?\$|\\\[.*?\\\])", re.DOTALL)
_SIGNS = {"backslash": "\\\\", "asciicircum": "^", "asciitilde": "\\~", "less": "&lt;", "greater": "&gt;", "bar": "|"}
_LAYOUT = [
    (r"(?m)^%.*\n|\\(begin|end)\{(description|enumerate)\}|\\raggedright|\\leavevmode", ""),
    (r"\\item\\relax ", "1. "),
    (r"\\item\[(\$[^]]*)\] ", r"- \1 "),
    (r"\\item\[([^]]*)\] ", r"\n**\1:** "),
]


def from_latex(fragment: str) -> str:
    for pattern, replacement in _LAYOUT:
        fragment = re.sub(pattern, replacement, fragment)
    parts = _FORMULA.split(fragment)
    return "".join(_formula(part) if i % 2 else _words(part) for i, part in enumerate(parts)).strip()


def _formula(latex: str) -> str:
    line = " ".join(latex.split())
    return f"$${line[2:-2]}$$" if line.startswith("\\[") else line


def _words(latex: str) -> str:
    text = re.sub(r"\\text(\w+)\{\}", lambda sign: _SIGNS[sign[1]], latex)
    return re.sub(r"\\texttt\{(.*?)\}", r"<\1>", re.sub(r"\\emph\{(.*?)\}", r"*\1*", text))
