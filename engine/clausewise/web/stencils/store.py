"""The server's stencils. Those of one form make a tree, which forks where a step decides."""

import time
from collections.abc import Callable, Sequence
from math import isfinite
from operator import itemgetter
from typing import Any, NamedTuple

from pydantic_core import to_json

from clausewise.errors import InputError
from clausewise.expr.formula import load_code
from clausewise.web.reading import case_in
from clausewise.web.stencils.stencil import Stencil, form_of, opening_values
from clausewise.web.watch import Sighting

MAX_BODY_BYTES = 8000
MAX_STENCILS = 200
_SECONDS_WHILE_FULL = 60


def _picker(places: Sequence[int]) -> Callable[[Any], Sequence[Any]]:
    """`itemgetter` would give a single item bare."""
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1))


class _Branch:
    """A stencil made ready to run from its step `start`, which is where it leaves its parent."""

    def __init__(self, stencil: Stencil, opening: int, start: int) -> None:
        self.stencil = stencil
        self.forks: dict[tuple[int, Any], _Branch] = {}
        rest = stencil.steps[start:]
        self.blanks = [step.outcome if step.operation is None else None for step in rest]
        self.work = [
            (
                place,
                load_code(operation, False) if isinstance(operation, str) else operation,
                _picker(places),
                outcome,
            )
            for place, (operation, places, outcome) in enumerate(rest, opening + start)
            if operation
        ]
        self.shown = set(stencil.holes)

    def follow(self, values: list[Any]) -> "_Branch | None":
        """Adds to `values`. Returns this branch, the next one, or None where there is none yet."""
        values += self.blanks
        for place, operation, pick, expected in self.work:
            values[place] = result = operation(*pick(values))
            if isinstance(result, float):
                if not isfinite(result):
                    raise OverflowError
                result = float
            if result != expected:
                del values[place + 1 :]
                return self.forks.get((place, result))
        return self

    def graft(self, stencil: Stencil, opening: int) -> None:
        """A fork is the same step with another outcome. Any other stencil is dropped."""
        pairs = enumerate(zip(self.stencil.steps, stencil.steps, strict=False))
        at = next((at for at, (old, new) in pairs if old != new), None)
        if at is None:
            return
        old, new = self.stencil.steps[at], stencil.steps[at]
        if not new.operation or (new.operation, new.places) != (old.operation, old.places):
            return
        fork = (opening + at, new.outcome)
        if fork in self.forks:
            self.forks[fork].graft(stencil, opening)
        else:
            self.forks[fork] = _Branch(stencil, opening, at + 1)

    def fill(self, values: list[Any]) -> bytes:
        written = {place: to_json(values[place]) for place in self.shown}
        return self.stencil.filled(map(written.__getitem__, self.stencil.holes))


class Wanted(NamedTuple):
    form: str
    opening: int  # the number of its opening values


class Store:
    def __init__(self) -> None:
        self._rules: Sighting | None = None
        self._trees: dict[tuple[str, str], _Branch] = {}  # by the rules' digest and the form
        self._count = 0
        self._emptied = time.monotonic()

    def answer(self, body: bytes) -> tuple[bytes | None, Wanted | None]:
        """The trail; or else what to ask of a worker besides it. Only a worker words an error."""
        if len(body) > MAX_BODY_BYTES:
            return None, None
        try:
            case = case_in(body)
            form, values = form_of(case), opening_values(case)
        except InputError:
            return None, None
        wanted = Wanted(form, len(values))
        branch = self._trees.get((self._rules.digest, form)) if self._rules else None
        try:
            while branch and (reached := branch.follow(values)) is not branch:
                branch = reached
        except Exception:
            return None, None
        if branch is None:
            return None, wanted if self._has_room() else None
        is_usable = branch.stencil.pieces and self._rules and self._rules.stands()
        return branch.fill(values) if is_usable else None, None

    def learn(self, wanted: Wanted | None, rules: Sighting | None, stencil: Stencil | None) -> None:
        """From a worker's reply."""
        self._rules = rules or self._rules
        if not (wanted and rules and stencil and self._has_room()):
            return
        self._count += 1
        key = (rules.digest, wanted.form)
        if key in self._trees:
            self._trees[key].graft(stencil, wanted.opening)
        else:
            self._trees[key] = _Branch(stencil, wanted.opening, 0)

    def _has_room(self) -> bool:
        """Not emptied at once, or requests of endless variety would each pay for a stencil."""
        now = time.monotonic()
        if self._count >= MAX_STENCILS and now - self._emptied > _SECONDS_WHILE_FULL:
            self._trees, self._count, self._emptied = {}, 0, now
        return self._count < MAX_STENCILS
