"""The symbols, values and citations of one trail or sheet, in one language."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping

from clausewise.expr.parser import parse
from clausewise.expr.tree import Node
from clausewise.reports.document import Block, Inline, Line, Paragraph, Span, joined
from clausewise.reports.maths.boxes import Box, word
from clausewise.reports.maths.figures import DIGITS, NOISE, SHORT, TYPED, figure
from clausewise.reports.maths.layout import Layout
from clausewise.reports.maths.linear import linear
from clausewise.reports.maths.notation import Notation, symbol
from clausewise.trail import Data

# A flag or choice is called by its label in a formula, if the label is no longer than this.
_LONGEST_LABEL = 64

FLAGGED = {
    "R": (
        "reconstructed from damaged text; no example confirms it",
        "відновлено з пошкодженого тексту; прикладом не підтверджено",
    ),
    "S": (
        "not in the source; from the standard that it follows, seen in a secondary source",
        "немає в джерелі; взято з відповідного стандарту за вторинним джерелом",
    ),
    "U": (
        "not in the source and unconfirmed; check against the standard before use",
        "немає в джерелі й не підтверджено; перед застосуванням звірте зі стандартом",
    ),
    "D": ("derived; not in the source", "виведено; немає в джерелі"),
}
_FLAG_WORDS = {
    "R": ("reconstructed", "відновлено"),
    "S": ("secondary source", "вторинне джерело"),
    "U": ("unconfirmed", "не підтверджено"),
    "D": ("derived", "виведено"),
}


class Legend(Notation):
    """`plain` calls quantities by the names that cases use, in place of their symbols."""

    def __init__(self, data: Data, lang: str, plain: bool) -> None:
        super().__init__(lang, plain)
        self.data = data
        self.quantities: Mapping[str, Data] = data.get("quantities", {})
        self.inputs: Mapping[str, Data] = data.get("inputs", {})
        self.source_numbers = {name: n for n, name in enumerate(data.get("sources", {}), 1)}
        self.scope = ""  # the used method whose step is being written
        self.variables: Collection[str] = ()  # of the function that is being written
        self.noise: set[str] = set()  # quantities that are zero but for rounding
        self.flagged: dict[str, dict[str, Line]] = {}  # by evidence mark, what was cited with it
        self._symbols = Counter(each["symbol"] for each in self.quantities.values())

    def text(self, text: Data | str | None) -> str:
        return str(text.get(self.lang) or text["en"]) if isinstance(text, dict) else text or ""

    def label(self, name: str) -> str:
        return self.text(self.quantities.get(name, {}).get("label")) or name

    def is_labelled(self, name: str) -> bool:
        """Whether it is a flag or choice with no symbol, which goes by its label."""
        quantity = self.quantities.get(name)
        if quantity is None or self.plain or quantity["type"] in ("number", "integer"):
            return False
        has_symbol = quantity["symbol"] not in (name, name.rpartition(".")[2])
        return not has_symbol and len(self.label(name)) <= _LONGEST_LABEL

    def symbol(self, name: str) -> Box:
        if self.plain:
            return word(name)
        if name in self.variables:
            return symbol(name)
        if self.is_labelled(name):
            return Box("link", name, (word(self.quoted(self.label(name))),))
        scope, _, bare = name.rpartition(".")
        written = self.quantities[name]["symbol"] if name in self.quantities else bare
        if scope and scope != self.scope and self._symbols[written] > 1:
            written += ("," if "_" in written else "_") + scope
        box = symbol(written)
        return Box("link", name, (box,), box.binding)

    def symbols(self, names: Iterable[str]) -> Line:
        return joined([[self.symbol(name)] for name in names], ", ")

    def links(self, anchors: Mapping[str, str]) -> dict[str, Span]:
        return {name: Span(self.label(name), "", each) for name, each in anchors.items() if each}

    def key(self, name: str) -> Line:
        """For a column of symbols that stands beside the labels."""
        return [] if self.is_labelled(name) else [self.symbol(name)]

    def choice_label(self, name: str, choice: str) -> str:
        return self.text(self.quantities.get(name, {}).get("choices", {}).get(choice)) or choice

    def choice(self, name: str, choice: str) -> Box:
        label = self.choice_label(name, choice)
        return word(choice if self.plain or len(label) > _LONGEST_LABEL else label)

    def formula(self, formula: str | Node, values: Mapping[str, Box] | None = None) -> Box:
        tree = parse(formula) if isinstance(formula, str) else formula
        return Layout(self, self.symbol, self.choice, values).box(tree)

    def figure(self, value: float, name: str = "", digits: int = DIGITS) -> str:
        if name in self.noise:
            return "0"
        return figure(value, digits, TYPED if name in self.inputs else SHORT)

    def value(self, value: Data, name: str = "", digits: int = DIGITS) -> Box:
        """Of a number, flag or choice."""
        content = value["value"]
        if isinstance(content, bool):
            return self.flag(content)
        if isinstance(content, str):
            return self.choice(name, content)
        return self.measure(self.figure(content, name, digits), value["unit"])

    def exactly(self, value: Data) -> Box:
        """A value that someone wrote, such as a table's cell, with all of its digits."""
        if isinstance(value["value"], str | bool):
            return self.value(value)
        return self.measure(figure(value["value"], DIGITS, TYPED), value["unit"])

    def headed(self, box: Box, unit: str) -> Line:
        """A column's head."""
        return [box, ", ", shown] if (shown := self.unit(unit)) else [box]

    def with_unit(self, label: str, unit: str) -> str:
        box = self.unit(unit)
        return f"{label}, {linear(box, raised=not self.plain)}" if box else label

    def axis(self, axis: Data) -> Box:
        """A table's axis, which may be a quantity too."""
        at = axis.get("at", {}).get("formula", axis["name"])
        if at in self.quantities and axis["symbol"] in (
            axis["name"],
            self.quantities[at]["symbol"],
        ):
            return self.symbol(at)
        return word(axis["name"]) if self.plain else symbol(axis["symbol"])

    def described(self, value: Data, name: str = "") -> Line:
        """Of any kind, for a table or a sentence."""
        if "series" in value:
            return self._series(value["series"], value["unit"])
        if not isinstance(value["value"], str):
            return [self.value(value, name)]
        choice, label = value["value"], self.choice_label(name, value["value"])
        return [choice] if label == choice else [label, Span(f" ({choice})", "quiet")]

    def _series(self, series: Data, unit: str) -> Line:
        line: list[Inline] = [self.say(f"{series['count']} values", f"значень: {series['count']}")]
        if series["min"] is None or series["max"] is None:
            return line
        scale = max(abs(series["min"]), abs(series["max"]))
        low, high = (
            self.measure(figure(end if abs(end) > NOISE * scale else 0), unit)
            for end in (series["min"], series["max"])
        )
        if low == high:
            return [*line, self.say(", all ", ", усі "), low]
        line += [self.say(" from ", ", від "), low, self.say(" to ", " до "), high]
        return [*line, self.say(", greatest ", ", найбільше "), *self.position(series["max_at"])]

    def position(self, position: Data) -> Line:
        row = position["index"] + 1
        if "along" not in position or position.get("value") is None:
            return [self.say(f"in element {row}", f"в елементі {row}")]
        along = self.symbol(position["along"])
        return [self.say("at ", "при "), along, " = ", self.value(position)]

    def clause(self, citation: Data) -> Line:
        """The source's number and the clause."""
        clause = self.say(citation["clause"], citation.get("clause_uk") or citation["clause"])
        number = self.source_numbers.get(citation.get("source_id", ""))
        source = Span(f"[{number}]", "", f"source-{number}") if number else citation["source"]
        return [source, f"\xa0{clause}"] if clause else [source]

    def cited(self, citation: Data, subject: Line = ()) -> Line:
        """With its evidence mark. `subject` is how the list of flagged rules will call it."""
        line = list(self.clause(citation))
        if (mark := citation.get("evidence", "")) in FLAGGED:
            line += [" ", Span(f"{mark}:\xa0{self.say(*_FLAG_WORDS[mark])}", "caution")]
            if subject:
                self.flagged.setdefault(mark, {})[repr(subject)] = subject
        return line

    def remarks(self, citation: Data) -> list[Block]:
        return [Paragraph(line, style) for line, style in self.remark_lines(citation)]

    def remark_lines(self, citation: Data) -> list[tuple[Line, str]]:
        """A citation's note, and what an amendment replaced."""
        note = self.text(citation.get("note"))
        lines: list[tuple[Line, str]] = [([note], "quiet")] if note else []
        if amended := citation.get("amended"):
            edition = amended["edition"] and self.say(" (edition {})", " (редакція {})")
            line: list[Inline] = [
                self.say("Amended by ", "Змінено: ")
                if amended["replaced"]
                else self.say("Added by the amendment ", "Додано зміною: "),
                f"{self.source_title(citation)} ",
                *self.clause(citation),
                edition.format(amended["edition"]),
            ]
            for old in amended["replaced"]:
                line += [self.say("; replaces ", "; замість "), Span(old["text"], "code")]
                line += [self.say(" of ", " з "), *self.clause(old)]
            lines.append(([*line, "."], "caution"))
        return lines

    def source_title(self, citation: Data) -> str:
        source = self.data.get("sources", {}).get(citation.get("source_id"), {})
        parts = [self.text(source.get(key)) for key in ("title", "edition")]
        return ", ".join(filter(None, parts)) or citation.get("source", "")
