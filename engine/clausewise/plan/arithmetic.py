"""The one door through which a run works on its numbers, so that a subclass can record it."""

import operator
from collections.abc import Callable
from typing import Any

from clausewise.expr.formula import Formula


class Arithmetic:
    call = staticmethod(Formula.call)
    # For what is no formula: `apply(min, a, b)`. The function must depend on its arguments alone.
    apply: Callable[..., Any] = operator.call

    def enter_hook(self) -> None:
        """A solver hook is about to work on them in its own way."""


DIRECT = Arithmetic()
