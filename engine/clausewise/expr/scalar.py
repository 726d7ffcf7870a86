"""The functions of the rule language on single values. None returns NaN or a complex number."""

import math
from collections.abc import Callable
from typing import Any

# Differences this small come from rounding, not from the case.
ALLOWANCE = 1e-12
_MAX_TRIALS = 100_000


class NoResult(ArithmeticError):  # noqa: N818
    """A formula has no real, finite value for these arguments."""

    def __init__(self, cause: str, uk: str = "", index: int | None = None) -> None:
        super().__init__(cause)
        self.uk = uk
        self.index = index  # of the element, in a series


class OutsideSeries(NoResult):
    """An interpolation would have to extrapolate."""


def explain(error: ArithmeticError) -> NoResult:
    if isinstance(error, NoResult):
        return error
    if isinstance(error, ZeroDivisionError):
        return NoResult("division by zero", "ділення на нуль")
    return NoResult("the result is too large (overflow)", "результат завеликий")


def finite(x: float) -> float:
    if not math.isfinite(x):
        raise OverflowError
    return x


def _within(function: Callable[[float], float], cause: str, uk: str) -> Callable[[float], float]:
    def guarded(x: float) -> float:
        try:
            return function(finite(x))
        except ValueError:
            raise NoResult(cause, uk) from None

    return guarded


def power(base: float, exponent: float) -> float:
    try:
        return math.pow(finite(base), finite(exponent))
    except ValueError:
        if base == 0:
            raise ZeroDivisionError from None
        raise NoResult("a root of a negative number", "корінь із від'ємного числа") from None


def at_most(a: float, b: float) -> bool:
    return finite(a) <= finite(b) + ALLOWANCE * abs(b)


def at_least(a: float, b: float) -> bool:
    return finite(a) >= finite(b) - ALLOWANCE * abs(b)


def equal(a: Any, b: Any) -> bool:
    if isinstance(a, str | bool):
        return bool(a == b)
    return at_most(a, b) and at_least(a, b)


def floor(x: float) -> float:
    return float(math.floor(finite(x) + min(ALLOWANCE * abs(x), 1e-6)))


def normal_cdf(x: float) -> float:
    return 0.5 * math.erfc(-finite(x) / math.sqrt(2))


def binomial_cdf(k: float, n: float, p: float) -> float:
    """The chance of at most k successes in n trials."""
    trials = round(finite(n))
    if not (0 <= p <= 1 and 0 <= trials <= _MAX_TRIALS and equal(n, trials)):
        raise NoResult(f"binomial_cdf needs p from 0 to 1 and a whole n up to {_MAX_TRIALS:,}")
    most = int(floor(k))
    if most < 0 or most >= trials:
        return float(most >= 0)
    if p in (0, 1):
        return float(p == 0)
    ways = math.lgamma(trials + 1)
    logs = (
        ways
        - math.lgamma(i + 1)
        - math.lgamma(trials - i + 1)
        + i * math.log(p)
        + (trials - i) * math.log1p(-p)
        for i in range(most + 1)
    )
    return min(1.0, math.fsum(map(math.exp, logs)))


_NOT_POSITIVE = ("a logarithm of zero or of a negative number", "логарифм недодатного числа")
_PAST_ONE = ("a sine or cosine beyond 1", "синус чи косинус понад 1")

FUNCTIONS: dict[str, Any] = {
    "pi": math.pi,
    "power": power,
    "sqrt": _within(math.sqrt, "a square root of a negative number", "корінь із від'ємного числа"),
    "ln": _within(math.log, *_NOT_POSITIVE),
    "log10": _within(math.log10, *_NOT_POSITIVE),
    "asin": _within(math.asin, *_PAST_ONE),
    "acos": _within(math.acos, *_PAST_ONE),
    **{
        name: _within(getattr(math, name), "", "")
        for name in ["cbrt", "exp", "sin", "cos", "tan", "atan"]
    },
    "abs": abs,
    "min": lambda *values: min(map(finite, values)),
    "max": lambda *values: max(map(finite, values)),
    "floor": floor,
    "ceil": lambda x: -floor(-x),
    "normal_cdf": normal_cdf,
    "binomial_cdf": binomial_cdf,
    "concat": lambda *parts: "".join(parts),
    "at_most": at_most,
    "at_least": at_least,
    "below": lambda a, b: not at_least(a, b),
    "above": lambda a, b: not at_most(a, b),
    "equal": equal,
    "unequal": lambda a, b: not equal(a, b),
    "one_of": lambda value, *options: any(equal(value, option) for option in options),
    "negate": lambda flag: not flag,
}
# Their time grows with an argument. All others take microseconds.
SLOW_FUNCTIONS = ("binomial_cdf",)
# The function that carries out each operator which is not arithmetic.
OPERATORS = {
    "<=": "at_most",
    ">=": "at_least",
    "<": "below",
    ">": "above",
    "==": "equal",
    "!=": "unequal",
    "in": "one_of",
    "not": "negate",
    "and": "both",
    "or": "either",
}
