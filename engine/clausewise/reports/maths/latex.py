"""A layout as LaTeX, for Markdown."""

import re

from clausewise.reports.maths.boxes import Box, storeys

_COMMANDS = {
    "−": "-", "·": r"\cdot ", "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "∈": r"\in ",
    "⇒": r"\Rightarrow ", "<": r"\lt ", ">": r"\gt ", "|": r"\vert ", "{": r"\lbrace ",
    "}": r"\rbrace ", "[": r"\lbrack ", "]": r"\rbrack ", "⌊": r"\lfloor ", "⌋": r"\rfloor ",
    "⌈": r"\lceil ", "⌉": r"\rceil ", "\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim ",
    "*": r"\ast ", "`": "'", "%": r"\%", "$": r"\$", "#": r"\#", "&": r"\&", "_": r"\_",
}  # fmt: skip
# What would be markup, to LaTeX or to a Markdown reader that knows no maths.
_SPECIAL = re.compile(r"([<>|{}\[\]\\^~*`%$#&_])")


def _sign(text: str) -> str:
    return "".join(_COMMANDS.get(each, each) for each in text)


def _words(text: str) -> str:
    parts = enumerate(_SPECIAL.split(text))
    return "".join(
        f"{{{_sign(each)}}}" if n % 2 else rf"\text{{{each}}}" for n, each in parts if each
    )


def latex(box: Box) -> str:
    text, parts = box.text, [latex(part) for part in box.parts]
    match box.kind:
        case "letter" | "bracket":
            return f"{{{_sign(text)}}}"
        case "number":
            return _sign(text).replace(",", "{,}")
        case "word":
            return _words(text)
        case "space":
            return "~"
        case "operator":
            return _words(f" {text} ") if text.isalpha() else f" {_sign(text)} "
        case "separator":
            return text + "~"
        case "fraction":
            return rf"\frac{{{parts[0]}}}{{{parts[1]}}}"
        case "subscript" | "power":
            return f"{{{parts[0]}}}{'^' if box.kind == 'power' else '_'}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{f'[{text}]' if text else ''}{{{parts[0]}}}"
        case "fence":
            left, right = (r"\left", r"\right") if storeys(box) > 1 else ("", "")
            return f"{left}{_sign(text[0])}{parts[0]}{right}{_sign(text[1])}"
    return "".join(parts)
