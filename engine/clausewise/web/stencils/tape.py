"""Record a run of the engine, with numbers that it can pass around but cannot look at."""

from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from clausewise.expr.formula import Formula
from clausewise.expr.scalar import SLOW_FUNCTIONS
from clausewise.plan.arithmetic import Arithmetic
from clausewise.web.stencils.stencil import Step

# These bound the time that the server spends on a stencil, where no time limit can stop it.
MAX_STEPS = 2000
MAX_CODE = 100_000  # characters


class Unrepeatable(BaseException):
    """The run did something that a tape cannot repeat. No handler of the engine catches this."""


class Sealed:
    """A value of the case. Any use of it outside the tape ends the recording."""

    __slots__ = ("place",)

    def __init__(self, place: int) -> None:
        self.place = place

    def _refuse(self, *_: object) -> NoReturn:
        raise Unrepeatable

    # So that a test of its type takes the branch that a real number would.
    __class__ = float  # type: ignore[assignment]


_USES = "bool hash str repr format float int index round abs neg pos eq ne lt le gt ge".split()
_OPERATORS = "add sub mul truediv floordiv mod pow".split()
for _name in (*_USES, *_OPERATORS, *(f"r{each}" for each in _OPERATORS)):
    setattr(Sealed, f"__{_name}__", Sealed._refuse)


class Tape(Arithmetic):
    def __init__(self, opening: Sequence[Any]) -> None:
        self.values = list(opening)
        self.opening = [Sealed(place) for place in range(len(opening))]
        self.steps: list[Step] = []
        self._places: dict[object, int] = {}  # so that nothing is worked out twice
        self._code = 0

    def call(self, formula: Formula, arguments: Sequence[Any]) -> Any:
        self._code += len(formula.code)
        is_slow = any(f"{name}(" in formula.code for name in SLOW_FUNCTIONS)
        if formula.on_arrays or is_slow or self._code > MAX_CODE:
            raise Unrepeatable
        return self._do(formula.code, lambda *values: formula.call(values), arguments)

    def apply(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return self._do(function, function, arguments)

    def enter_hook(self) -> None:
        raise Unrepeatable

    def _do(self, operation: Any, function: Callable[..., Any], arguments: Sequence[Any]) -> Any:
        if not any(type(each) is Sealed for each in arguments):
            return function(*arguments)
        places = tuple(map(self._place_of, arguments))
        if (operation, places) not in self._places:
            try:
                result = function(*[self.values[place] for place in places])
            except Exception:  # the engine may go on without it, but another case might not fail
                raise Unrepeatable from None
            if not isinstance(result, float | int | str | None):
                raise Unrepeatable
            outcome = float if isinstance(result, float) else result
            self._add((operation, places), Step(operation, places, outcome), result)
        place = self._places[operation, places]
        return Sealed(place) if isinstance(self.values[place], float) else self.values[place]

    def _place_of(self, value: Any) -> int:
        if type(value) is Sealed:
            return value.place
        key = repr(value)  # equality would take 0.0, -0.0 and False for one
        if key not in self._places:
            self._add(key, Step(None, (), value), value)
        return self._places[key]

    def _add(self, key: object, step: Step, value: Any) -> None:
        if len(self.steps) >= MAX_STEPS:
            raise Unrepeatable
        self._places[key] = len(self.values)
        self.steps.append(step)
        self.values.append(value)
