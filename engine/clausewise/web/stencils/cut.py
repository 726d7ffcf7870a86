"""Cut a stencil from a case that has a trail."""

import secrets
from functools import lru_cache
from typing import Any

from pydantic_core import to_json

from clausewise.cases.case import Case
from clausewise.cases.run import trail_of
from clausewise.catalogue.model import Method, Quantity
from clausewise.catalogue.values import read_value
from clausewise.plan.calculate import calculate
from clausewise.plan.inputs import Given
from clausewise.units import Unit, parse_unit
from clausewise.units.numbers import split_quantity
from clausewise.web.stencils.stencil import Stencil, opening_values
from clausewise.web.stencils.tape import Sealed, Tape, Unrepeatable

MAX_TRAIL_BYTES = 500_000

_split = lru_cache(maxsize=256)(split_quantity)


def cut(method: Method, case: Case, trail: bytes) -> Stencil:
    """`trail` is the case's JSON from an ordinary run, which the stencil must give again."""
    if len(trail) > MAX_TRAIL_BYTES:
        return Stencil(())
    tape = Tape(opening_values(case))
    try:
        pieces, holes = _trace(method, case, tape)
    except (Unrepeatable, Exception):  # the case has its answer, with a stencil or without
        return Stencil(tuple(tape.steps))
    stencil = Stencil(tuple(tape.steps), tuple(pieces), tuple(holes))
    again = stencil.filled(to_json(tape.values[place]) for place in holes)
    return stencil if again == trail else Stencil(stencil.steps)


def _trace(method: Method, case: Case, tape: Tape) -> tuple[list[bytes], list[int]]:
    header, *texts = tape.opening
    given = {
        name: _given(tape, method.quantities[name], text)
        for name, text in zip(case.inputs, texts, strict=True)
    }
    trail = trail_of(calculate(method, given, case.find, case.extrapolate, tape), case)
    trail["case"]["header"] = header
    mark, holes = secrets.token_hex(), []  # no text of a user's can pass for a hole

    def marked(node: Any) -> Any:
        if type(node) is Sealed:
            holes.append(node.place)
            return mark
        if isinstance(node, dict):
            return {key: marked(value) for key, value in node.items()}
        return list(map(marked, node)) if isinstance(node, list | tuple) else node

    return to_json(marked(trail)).split(to_json(mark)), holes


def _given(tape: Tape, quantity: Quantity, text: Any) -> Given:
    if quantity.series:
        raise Unrepeatable
    if quantity.type not in ("number", "integer"):
        return Given(tape.apply(read_value, quantity, text), text)
    # The unit is settled here: one that is new to a process would load pint into it.
    unit = parse_unit(tape.apply(_unit_spelling, text))
    return Given(tape.apply(_number, quantity, unit, text), text)


def _unit_spelling(text: str) -> str:
    return _split(text)[1]


def _number(quantity: Quantity, unit: Unit, text: str) -> Any:
    return read_value(quantity, text, lambda *_: unit.exact_si(_split(text)[0]))
