"""Find a value in a table: by key, by band, or by interpolation."""

import math
from typing import Any

from clausewise.catalogue.model import Axis, Cell, Lookup, Method, Row, Rule, Table
from clausewise.errors import LimitError
from clausewise.expr.scalar import at_least, at_most, equal
from clausewise.plan import wording
from clausewise.plan.records import Working

Weighted = list[tuple[Row, float]]


class EmptyCell(Exception):  # noqa: N818
    """The table has no value here. An input falls back to the user; otherwise raise `error`."""

    def __init__(self, error: LimitError) -> None:
        self.error = error


def search_order(table: Table) -> list[int]:
    """Keys and bands first: the grid to interpolate in may differ from one to the next."""
    ranks = [("key", "band", "linear", "log").index(axis.match) for axis in table.axes]
    return sorted(range(len(ranks)), key=ranks.__getitem__)


def look_up(
    method: Method, rule: Rule, lookup: Lookup, keys: list[Working]
) -> tuple[Any, Weighted]:
    table, quantity = lookup.table, method.quantities[rule.gives]
    rows: Weighted = [(row, 1.0) for row in table.rows]
    for index in search_order(table):
        cells = list(dict.fromkeys(row.keys[index] for row, _ in rows))
        weights = _weights(table.axes[index], cells, keys[index].result)
        if not weights:
            raise _outside(method, rule, lookup, index, cells, keys[index])
        rows = [
            (row, share * weights[row.keys[index]])
            for row, share in rows
            if row.keys[index] in weights
        ]
    found = [row.cells[lookup.column] for row, _ in rows]
    if not all(cell.text for cell in found):
        at = ", ".join(cell.text for cell in rows[0][0].keys)
        message = (
            f"table {table.name} has no value of {wording.labelled(method, rule.gives)} for {at}"
        )
        uk = (
            f"таблиця {table.name} не має значення {wording.labelled(method, rule.gives, 'uk')} "
            f"для {at}"
        )
        raise EmptyCell(LimitError(message + wording.cited(rule.citation), uk=uk, field=rule.gives))
    if quantity.type in ("number", "integer"):
        return sum(
            (cell.number or 0.0) * share for cell, (_, share) in zip(found, rows, strict=True)
        ), rows
    return found[0].text == "true" if quantity.type == "flag" else found[0].text, rows


def _weights(axis: Axis, cells: list[Cell], value: Any) -> dict[Cell, float]:
    """The cells of one axis that count, or none if the value is outside it."""
    if isinstance(value, str | bool):
        text = str(value).lower() if isinstance(value, bool) else value
        return {cell: 1.0 for cell in cells if cell.text == text}
    ticks = sorted({cell.number for cell in cells if cell.number is not None})
    lower = [tick for tick in ticks if at_least(value, tick)]
    shares: dict[float | None, float] = {}
    if lower and axis.match == "band":
        if axis.up_to is None or at_most(value, axis.up_to):
            shares = {lower[-1]: 1.0}
    elif lower and equal(value, lower[-1]):
        shares = {lower[-1]: 1.0}
    elif lower and len(lower) < len(ticks) and axis.match != "key":
        low, high = lower[-1], ticks[len(lower)]
        is_log = axis.match == "log"
        share = (
            math.log(value / low) / math.log(high / low) if is_log else (value - low) / (high - low)
        )
        shares = {low: 1 - share, high: share}
    return {cell: shares[cell.number] for cell in cells if cell.number in shares}


def _outside(
    method: Method, rule: Rule, lookup: Lookup, index: int, cells: list[Cell], key: Working
) -> LimitError:
    table, value = lookup.table, key.result
    axis = table.axes[index]
    unit = f" {axis.unit.text}".rstrip()
    found = (
        wording.number_text(axis.unit.shown(value), axis.unit)
        if isinstance(value, float)
        else str(value)
    )
    if axis.match == "key":
        covered = ", ".join(dict.fromkeys(cell.text for cell in cells)) + unit
    else:
        ticks = [cell.number or 0.0 for cell in cells]
        top = axis.up_to if axis.match == "band" else max(ticks)
        end = "∞" if top is None else f"{axis.unit.shown(top):g}"
        covered = f"{axis.unit.shown(min(ticks)):g} … {end}{unit}"
    return LimitError(
        f"{key.formula.text} = {found} is outside the limits of table {table.name}, which gives "
        f"{wording.labelled(method, rule.gives)} for {covered} and is never extrapolated"
        f"{wording.cited(rule.citation)}",
        uk=f"{key.formula.text} = {found} виходить за межі таблиці {table.name}, що дає "
        f"{wording.labelled(method, rule.gives, 'uk')} для {covered}"
        f"{wording.cited(rule.citation, 'uk')}",
        field=next(iter(key.arguments), None),
    )
