"""The calculation, step by step."""

from collections.abc import Callable

from clausewise.expr.parser import parse
from clausewise.expr.tree import walk
from clausewise.reports.content import solvers
from clausewise.reports.content.legend import Legend
from clausewise.reports.content.working import calculation, condition, defining, empirical_units
from clausewise.reports.document import (
    Block,
    Equation,
    Inline,
    Line,
    Paragraph,
    Row,
    Span,
    Step,
    joined,
    table,
)
from clausewise.reports.maths.figures import figure
from clausewise.trail import Data


def write_steps(legend: Legend, anchors: dict[str, str]) -> list[Block]:
    """A binding that only renames a value is told with the first step that needs it."""
    blocks: list[Block] = []
    renamed: dict[str, Data] = {}
    introduced: set[str] = set()
    number, scope = 0, ""
    for step in legend.data["steps"]:
        name = step["name"]
        if step["kind"] == "binding" and parse(step["formula"]).kind == "name":
            renamed[name] = step
            legend.noise.update([name] if step["formula"] in legend.noise else [])
            anchors[name] = anchors.get(step["formula"], "")
            continue
        number += 1
        anchors[name] = f"step-{number}"
        if step.get("scope", "") not in ("", scope):
            blocks.append(scope_line(legend, step["scope"], step["scope"] not in introduced))
            introduced.add(step["scope"])
        scope = legend.scope = step.get("scope", "")
        workings = [step, step.get("condition"), *step.get("otherwise", [])]
        needed = [each for working in workings if working for each in working["arguments"]]
        body = _bindings(legend, renamed, needed) + _body(legend, step)
        legend.scope = ""
        place = Span(legend.say(f"step {number}", f"крок {number}"), "", anchors[name])
        citation = legend.cited(step, [place])
        depth = scope.count(".") + 1 if scope else 0
        blocks.append(Step(str(number), legend.label(name), citation, body, anchors[name], depth))
    return blocks + _bindings(legend, renamed, list(renamed))


def scope_line(legend: Legend, path: str, with_title: bool = True) -> Paragraph:
    used = legend.data["scopes"][path]
    opening = legend.say("By the method", "За методом")
    title = f": {legend.text(used['title'])}" if with_title else ""
    return Paragraph([f"{opening} {used['method']} ({path}){title}"], "scope")


def _bindings(legend: Legend, renamed: dict[str, Data], needed: list[str]) -> list[Block]:
    told: list[Line] = []
    for name in needed:
        if step := renamed.pop(name, None):
            needed.append(step["formula"])
            inner, outer = legend.symbol(name), legend.symbol(step["formula"])
            same = inner.parts and inner.parts == outer.parts
            start: Line = [outer] if same else [inner, " = ", outer]
            sign = ": " if "series" in step["result"] else " = "
            told.append([*start, sign, *legend.described(step["result"], step["formula"])])
    return passed_in(legend, told)


def passed_in(legend: Legend, bindings: list[Line]) -> list[Block]:
    opening = legend.say("Passed in: ", "Передано: ")
    return [Paragraph([opening, *joined(bindings, "; "), "."], "quiet")] if bindings else []


def _body(legend: Legend, step: Data) -> list[Block]:
    blocks: list[Block] = []
    if "condition" in step:
        line = [legend.say("Since ", "Оскільки "), *condition(legend, step["condition"])]
        blocks.append(Paragraph(line, "quiet"))
    if failed := step.get("otherwise"):
        opening = legend.say("Since none of these holds: ", "Оскільки не виконується: ")
        line = [opening, *joined([condition(legend, each) for each in failed], "; ")]
        blocks.append(Paragraph(line, "quiet"))
    blocks += _KINDS[step["kind"]](legend, step)
    if "series" in step["result"]:
        blocks.append(
            Paragraph([legend.symbol(step["name"]), ": ", *legend.described(step["result"])])
        )
    return blocks + legend.remarks(step)


def _formula(legend: Legend, step: Data) -> list[Block]:
    name = step["name"]
    stages = calculation(legend, step, name)
    is_flag = isinstance(step["result"].get("value"), bool)
    equation = defining(legend.symbol(name), stages, ":" if is_flag else "=")
    blocks = [
        *empirical_units(legend, step),
        Equation(stages) if is_flag and legend.is_labelled(name) else equation,
    ]
    if extremes := step.get("extremes"):
        places = joined(map(legend.position, extremes), legend.say(" and ", " та "))
        blocks.append(Paragraph([_extreme(legend, step), *places, "."], "quiet"))
    return blocks


def _extreme(legend: Legend, step: Data) -> str:
    kinds = {
        node.text[:3]
        for node in walk(parse(step["formula"]))
        if node.kind == "call"
        and (node.text == "max_where" or (node.text in ("min", "max") and len(node.args) == 1))
    }
    if len(kinds) > 1:
        return legend.say("The extremes fall ", "Екстремуми досягаються ")
    if kinds == {"min"}:
        return legend.say("The minimum falls ", "Мінімум досягається ")
    return legend.say("The maximum falls ", "Максимум досягається ")


def _outcome(legend: Legend, step: Data) -> Equation:
    return defining(legend.symbol(step["name"]), [legend.value(step["result"], step["name"])])


def _lookup(legend: Legend, step: Data) -> list[Block]:
    lookup, name = step["lookup"], step["name"]
    axes, cells = lookup["axes"], lookup["cells"]
    title = legend.quoted(legend.text(lookup["label"]) or lookup["table"])
    line: list[Inline] = [legend.say("From the table ", "З таблиці "), title]
    if (
        legend.clause(lookup["citation"]) != legend.clause(step)
        or lookup["citation"]["evidence"] != step["evidence"]
    ):
        line += [", ", *legend.cited(lookup["citation"], [title])]
    equations = [
        defining(legend.axis(axis), calculation(legend, axis["at"], axis["at"]["formula"]))
        for axis in axes
    ]
    places: list[Line] = [[subject or "", *stages] for stages, subject in equations]
    line += [legend.say(", at ", ", при "), *joined(places, "; ")]
    remarks = [] if "amended" in step else legend.remarks(lookup["citation"] | {"note": ""})
    for cell in cells:
        remarks += legend.remarks(cell.get("citation", {}))
    if len(cells) > 1:
        return [Paragraph(line, "quiet"), *_interpolation(legend, step), *remarks]
    (cell,) = cells
    if any(axis["match"] != "key" for axis in axes):
        keys: list[Line] = [
            [legend.say("from ", "від ") if axis["match"] == "band" else "", legend.value(key)]
            for axis, key in zip(axes, cell["keys"], strict=True)
        ]
        line += [legend.say("; row: ", "; рядок: "), *joined(keys, ", ")]
    if "citation" in cell:
        line += [
            legend.say("; this row is from ", "; цей рядок узято з "),
            *legend.cited(cell["citation"], [title]),
        ]
    stages = [legend.value(cell["value"], name)]
    if cell["value"]["unit"] != step["result"]["unit"]:
        working = {
            "formula": "cell * 1",
            "arguments": {"cell": cell["value"]},
            "result": step["result"],
        }
        stages = [legend.exactly(cell["value"]), calculation(legend, working)[-1]]
    elif not isinstance(cell["value"]["value"], str | bool):
        stages = [legend.exactly(cell["value"])]
    return [Paragraph(line, "quiet"), defining(legend.symbol(name), stages), *remarks]


def _interpolation(legend: Legend, step: Data) -> list[Block]:
    axes, cells = step["lookup"]["axes"], step["lookup"]["cells"]
    arguments: Data = {}
    for i, cell in enumerate(cells):
        arguments |= {f"w{i}": {"value": cell["weight"], "unit": ""}, f"c{i}": cell["value"]}
    formula = " + ".join(f"w{i} * c{i}" for i in range(len(cells)))
    working = {"formula": formula, "arguments": arguments, "result": step["result"]}
    _, first, *others = calculation(legend, working)
    rows = [
        Row(
            [
                *[[legend.exactly(key)] for key in cell["keys"]],
                [legend.exactly(cell["value"])],
                [legend.number(figure(cell["weight"]))],
                legend.cited(cell["citation"], [legend.symbol(step["name"])])
                if "citation" in cell
                else [],
            ]
        )
        for cell in cells
    ]
    scales = {"log": legend.say(" (log scale)", " (лог. шкала)")}
    head: list[str | Line] = [[legend.axis(axis), scales.get(axis["match"], "")] for axis in axes]
    head += [
        legend.say("Cell", "Значення"),
        legend.say("Weight", "Вага"),
        legend.say("Source", "Джерело"),
    ]
    return [
        table("r" * (len(axes) + 2) + "w", head, rows),
        defining(legend.symbol(step["name"]), [first.parts[1], *others]),
    ]


def _governing(legend: Legend, step: Data) -> list[Block]:
    blocks: list[Block] = []
    applying = [each for each in step["candidates"] if "working" in each]
    units = {repr(each): each for c in applying for each in empirical_units(legend, c["working"])}
    values = []
    for candidate in step["candidates"]:
        line: list[Inline] = [
            Span(
                mode_name(legend, candidate),
                "strong" if candidate["name"] == step["winner"] else "",
            )
        ]
        if "working" not in candidate:
            line.append(legend.say(" does not apply; it needs ", " не застосовується; потрібно "))
        elif "condition" in candidate:
            line.append(legend.say(", since ", ", оскільки "))
        if "condition" in candidate:
            line += condition(legend, candidate["condition"])
        blocks.append(Paragraph(line, "" if "working" in candidate else "quiet"))
        if "working" in candidate:
            blocks.append(Equation(calculation(legend, candidate["working"])))
            values.append(candidate["working"]["result"])
    arguments = {f"m{i}": value for i, value in enumerate(values)}
    formula = f"{'min' if step['least'] else 'max'}({', '.join(arguments)})"
    if len(values) > 1:
        working = {"formula": formula, "arguments": arguments, "result": step["result"]}
        _, first, *others = calculation(legend, working)
        blocks.append(defining(legend.symbol(step["name"]), [first.parts[1], *others]))
    else:
        blocks.append(_outcome(legend, step))
    winner = next(each for each in applying if each["name"] == step["winner"])
    opening = legend.say("Governing: ", "Визначальний: ")
    return [
        *units.values(),
        *blocks,
        Paragraph([opening, Span(mode_name(legend, winner), "strong")]),
    ]


def mode_name(legend: Legend, candidate: Data) -> str:
    """A short name, such as a letter, is the source's own and stays beside the label."""
    name, label = candidate["name"], legend.text(candidate["label"])
    if label in ("", name):
        return f"({name})"
    return f"({name}) {label}" if legend.plain or len(name) <= 2 else label


def _winner(legend: Legend, step: Data) -> list[Block]:
    line: Line = [
        legend.say("The mode that governs ", "Варіант, що визначає "),
        legend.symbol(step["winner_of"]),
    ]
    return [Paragraph([*line, ": ", *legend.described(step["result"], step["name"])])]


def _classes(legend: Legend, step: Data) -> list[Block]:
    blocks: list[Block] = []
    for each in step["classes"]:
        holds = each is step["classes"][-1]
        line: list[Inline] = [
            Span(legend.choice_label(step["name"], each["class"]), "strong" if holds else "")
        ]
        if "condition" not in each:
            line.append(legend.say(": no class above holds", ": жоден із попередніх не підходить"))
        else:
            met = (
                legend.say(" is met: ", " виконано: ")
                if holds
                else legend.say(" is not met: ", " не виконано: ")
            )
            line += [met, *condition(legend, each["condition"])]
        blocks.append(Paragraph(line, "item"))
    return [*blocks, _outcome(legend, step)]


_KINDS: dict[str, Callable[[Legend, Data], list[Block]]] = {
    "formula": _formula,
    "binding": _formula,
    "lookup": _lookup,
    "governing": _governing,
    "winner": _winner,
    "classify": _classes,
    "loop": solvers.loop,
    "solver": solvers.solved,
}
