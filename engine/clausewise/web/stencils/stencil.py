"""A trail with holes, and the steps that fill them."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from clausewise.cases.case import Case
from clausewise.cases.run import stored_header
from clausewise.catalogue.values import as_text


class Step(NamedTuple):
    """Adds one value to a list that begins as `opening_values`."""

    operation: str | Callable[..., Any] | None  # a formula's code, a function, or a constant
    places: tuple[int, ...]  # of its arguments in that list
    outcome: Any  # `float` for any finite number; otherwise the very value


class Stencil(NamedTuple):
    """With no pieces, its steps lead to work that only a worker may do."""

    steps: tuple[Step, ...]
    pieces: tuple[bytes, ...] = ()  # of JSON, before, between and after the holes
    holes: tuple[int, ...] = ()  # the place of each one's value

    def filled(self, contents: Iterable[bytes]) -> bytes:
        parts = [b""] * (2 * len(self.holes) + 1)
        parts[::2], parts[1::2] = self.pieces, contents
        return b"".join(parts)


def opening_values(case: Case) -> list[Any]:
    return [stored_header(case), *map(as_text, case.inputs.values())]


def form_of(case: Case) -> str:
    """All of a case but its `opening_values`. Cases of one form can share stencils."""
    return repr(case._replace(header={}, inputs=dict.fromkeys(case.inputs)))
