"""How many digits a number is printed with. A figure is text such as `0.002330` or `9.05e-7`."""

import math

DIGITS = 4
ALL_DIGITS = 17
# A calculated value is printed whole if it ends this soon; a typed one may be longer.
SHORT, TYPED = 5, 10
# A sum this much smaller than its terms is the rounding of binary arithmetic.
NOISE = 1e-13


def figure(value: float, digits: int = DIGITS, whole: int = SHORT) -> str:
    """Rounded to significant digits. Only a rounded figure keeps its trailing zeros."""
    if value == 0:
        return "0"
    if digits >= ALL_DIGITS:
        return repr(float(value)).removesuffix(".0").replace("e-0", "e-").replace("e+", "e")
    longest = max(digits, whole)
    is_exact = math.isclose(float(f"{value:.{longest - 1}e}"), value, rel_tol=1e-14)
    digits = longest if is_exact else digits
    mantissa, _, written = f"{value:.{digits - 1}e}".partition("e")
    exponent, suffix = int(written), f"e{int(written)}"
    if -4 <= exponent < (7 if is_exact else max(5, digits)):
        mantissa, suffix = f"{value:.{max(digits - 1 - exponent, 0)}f}", ""
    if is_exact and "." in mantissa:
        mantissa = mantissa.rstrip("0").rstrip(".")
    return mantissa + suffix


def last_place(text: str) -> float:
    """One unit of a figure's last digit, taking it to have at least the usual digits."""
    mantissa, _, exponent = text.partition("e")
    place = int(exponent or 0) - len(mantissa.partition(".")[2])
    if value := abs(float(text)):
        place = min(place, math.floor(math.log10(value)) - DIGITS + 1)
    return float(f"1e{place}")


def utilisation_figure(value: float, passed: bool) -> str:
    """Three decimals, and more where a value past 1 would read as 1 or a small one as 0."""
    if not 0.01 <= abs(value) < 1000:
        return figure(value, 3, 3)
    decimals = 3
    while not passed and value != 1 and float(f"{value:.{decimals}f}") == 1:
        decimals += 1
    return f"{value + 0.0:.{decimals}f}"
