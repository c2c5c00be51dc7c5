"""Writes a DataFrame or an array in the format fmcit-table."""

import datetime
import decimal
import difflib
import json
import math
import numbers
import os
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from ._errors import InputError
from ._names import Names, distinct, listed

Data: TypeAlias = pd.DataFrame | ArrayLike

_DAY = datetime.timedelta(days=1)


class Table:
    """The data, and the options about its columns, which it takes out of `options`.

    Those travel with the table, since no separator in an argument is safe from every name.
    """

    def __init__(self, data: Data, options: dict[str, Any]) -> None:
        self._frame, positional = _as_frame(data, options.pop("names", None))
        self.names = Names(self._frame.columns, positional)
        chosen = self._known(options.pop("columns", None))
        self.dropped = set(self._known(options.pop("drop", None)))
        self._kept = set(chosen)
        others = [text for text in self.names.texts if text not in self._kept]
        self._order = [*dict.fromkeys(chosen), *others]
        self.dropped.update(others if chosen else [])
        self._types = self._by_column("types", options)
        self._levels = self._by_column("levels", options)

    def encode(self, keep: Iterable[str] = ()) -> bytes:
        """One line of JSON. The columns to keep stay even if constant or like an identifier."""
        kept = self._kept.union(keep)
        positions = {text: position for position, text in enumerate(self.names.texts)}
        columns, cells = [], []
        for text in self._order:
            column: dict[str, Any] = {"name": text}
            if text in self.dropped:
                column["drop"] = True
                cells.append([None] * len(self._frame))
            else:
                column["keep"] = text in kept
                cells.append(self._cells(self._frame.iloc[:, positions[text]], column))
            columns.append(column)
        rows = list(zip(*cells, strict=True))
        table = {"format": "fmcit-table", "version": 1, "columns": columns, "rows": rows}
        return json.dumps(table, separators=(",", ":"), allow_nan=False).encode()

    def _cells(self, series: "pd.Series[Any]", column: dict[str, Any]) -> list[Any]:
        """Returns the cells, and adds to the column what is known of its type."""
        name = column["name"]
        chosen = self._types.get(name)
        if name in self._levels:
            series, chosen = _with_levels(series, listed(self._levels[name])), "ordinal"
        if isinstance(series.dtype, pd.CategoricalDtype) and chosen != "numeric":
            ordinal = chosen == "ordinal" or (chosen is None and bool(series.cat.ordered))
            column["type"] = chosen or ("ordinal" if ordinal else "categorical")
            column["levels"], cells = _categories(series, ordinal)
            return cells
        if chosen is not None:
            column["type"] = chosen
        if isinstance(series.dtype, np.dtype) and series.dtype.kind == "f":
            values = series.to_numpy(np.float64)
            floats: list[Any] = values.tolist()
            for row in np.flatnonzero(~np.isfinite(values)):
                floats[row] = _number(floats[row])
            return floats
        return [
            None if missing else _cell(value, name)
            for value, missing in zip(series.tolist(), series.isna().tolist(), strict=True)
        ]

    def _known(self, labels: Any) -> list[str]:
        texts = self.names.several(labels)
        for text in set(texts).difference(self.names.texts):
            nearest = difflib.get_close_matches(text, self.names.texts, 1, 0)
            raise InputError(f"Unknown column {text!r}. Did you mean {nearest[0]!r}?")
        return texts

    def _by_column(self, option: str, options: dict[str, Any]) -> dict[str, Any]:
        given = options.pop(option, None) or {}
        if not hasattr(given, "items"):
            raise InputError(f"{option} takes a dict whose keys are columns, not {given!r}.")
        return dict(zip(self._known(list(given)), given.values(), strict=True))


def _as_frame(data: Data, names: Sequence[Hashable] | None) -> tuple[pd.DataFrame, bool]:
    if isinstance(data, str | bytes | os.PathLike):
        raise InputError("The data must be a DataFrame or an array. Read a file with pandas first.")
    labelled = isinstance(data, pd.DataFrame | dict) or bool(
        isinstance(data, np.ndarray) and data.dtype.names
    )
    source: Any = data
    if not labelled and hasattr(data, "to_pandas"):
        source, labelled = source.to_pandas(), True
    if not labelled and np.ndim(source) != 2:
        raise InputError(
            f"The data must have rows and columns, but their shape is {np.shape(source)}."
        )
    frame = pd.DataFrame(source)
    if frame.empty:
        raise InputError(f"The table is empty: its shape is {frame.shape}.")
    if names is None and not labelled:
        names = [f"X{position + 1}" for position in range(frame.shape[1])]
    if names is not None:
        if len(names) != frame.shape[1]:
            raise InputError(f"There are {len(names)} names for {frame.shape[1]} columns.")
        frame = frame.set_axis(list(names), axis="columns")
    return frame, not labelled


def _with_levels(series: "pd.Series[Any]", levels: list[Any]) -> "pd.Series[Any]":
    if len(set(levels)) < len(levels):
        raise InputError(f"The levels of {series.name!r} name one level twice: {levels}.")
    values = series.astype(object)
    strays = values[values.notna() & ~values.isin(levels)]
    if len(strays) > 0:
        raise InputError(
            f"Column {series.name!r} has the value {strays.iloc[0]!r}, which is not one of its "
            f"levels {levels}. Add it to them, or correct the cell."
        )
    return values.astype(pd.CategoricalDtype(levels, ordered=True))


def _categories(series: "pd.Series[Any]", ordinal: bool) -> tuple[list[str], list[str | None]]:
    if not ordinal:
        series = series.cat.remove_unused_categories()
    categories = series.cat.categories.tolist()
    # A cell loses invisible marks at its ends, and would then differ from its level.
    texts = distinct(
        label.replace("\u200b", "\\u200b").replace("\ufeff", "\\ufeff")
        if isinstance(label, str)
        else label
        for label in categories
    )
    cells = [None if code < 0 else texts[code] for code in series.cat.codes.tolist()]
    if ordinal:
        return texts, cells
    # In the order that a file's levels get, so that both give the same answers.
    if all(isinstance(label, numbers.Real) for label in categories):
        return [text for _, text in sorted(zip(categories, texts, strict=True))], cells
    return sorted(texts), cells


def _number(value: float) -> float | str | None:
    """An infinity goes as text, which the command refuses with its row."""
    return value if math.isfinite(value) else None if math.isnan(value) else str(value)


def _cell(value: Any, column: str) -> Any:
    if isinstance(value, np.datetime64):
        value = pd.Timestamp(value)
    elif isinstance(value, np.timedelta64):
        value = pd.Timedelta(value)
    elif isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, str | int):
        return value
    if isinstance(value, numbers.Real | decimal.Decimal):
        return _number(float(value))
    if isinstance(value, datetime.timedelta):
        return value / _DAY
    if isinstance(value, datetime.datetime):
        if value.tzinfo is not None:
            value = value.astimezone(datetime.timezone.utc).replace(tzinfo=None)
        return value.isoformat(sep=" ")
    if isinstance(value, complex | list | tuple | dict | set | np.ndarray):
        raise InputError(
            f"Column {column!r} holds a {type(value).__name__}, which is neither a real number nor "
            "a label. Convert the column, or leave it out with drop=[...]."
        )
    return str(value)
