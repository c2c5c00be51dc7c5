"""Asking about independence, through one process that fits the test once."""

import json
import math
import threading
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, overload

import pandas as pd

from ._errors import FmcitError, InputError, for_python, warn, warnings_among
from ._names import listed
from ._options import flags
from ._process import Process
from ._results import as_frame
from ._table import Data, Table

Given: TypeAlias = Hashable | Iterable[Hashable]
Queries: TypeAlias = Iterable[Sequence[Any]] | pd.DataFrame

_PROTOCOL = ("fmcit-serve", 1)
_COLUMNS = ("x", "y", "given", "statistic", "p_value", "rows", "status")


@dataclass(frozen=True)
class TestResult:
    """The answer to one query. A small p-value speaks against independence.

    `rows` counts those that were complete for the query. If they were too few, `status` is
    "undecided" and not "complete", and both numbers are NaN.
    """

    __test__ = False  # For pytest, which goes by the name.

    x: Hashable
    y: Hashable
    given: tuple[Hashable, ...]
    statistic: float
    p_value: float
    rows: int
    status: str


class Tester:
    """A test that is fitted to a table once, and then answers any number of queries.

    Java starts with the first query, and again after an interruption. It ends with `close`, with
    the `with` block, or when the tester is no longer used. Threads may share a tester.

    Args:
        data: A DataFrame or an array, which is copied at once.
        test: The test, "fmcit-latent" by default.
        seed: The seed of all randomness, 1 by default.
        **options: Any other option of `fmcit test`, with `_` for `-`; `settings`, a dict for the
            test; and `names`, `columns`, `drop`, `types` and `levels` for the columns.

    Attributes:
        queries: The number of queries answered so far.
        seconds: The time that the test itself spent on them.
    """

    __test__ = False

    def __init__(
        self, data: Data, *, test: str | None = None, seed: int | None = None, **options: Any
    ) -> None:
        table = Table(data, options)
        self._prepare(table, table.names.texts, {**options, "test": test, "seed": seed})

    def test(self, x: Hashable, y: Hashable, given: Given = ()) -> TestResult:
        """Tests whether x is independent of y, given no, one or several other columns."""
        [answer] = self._ask([(x, y, given)])
        return TestResult(
            self._names.label(answer["x"]),
            self._names.label(answer["y"]),
            self._names.all_labels(answer["given"]),
            float(answer.get("statistic", math.nan)),
            float(answer.get("p_value", math.nan)),
            answer["rows"],
            answer["status"],
        )

    def test_all(self, queries: Queries) -> pd.DataFrame:
        """Answers (x, y, given) triples, or a DataFrame with those columns, on all cores.

        "fmcit-latent" shares training between them, so a p-value can differ from that of `test`.
        """
        return as_frame(self._ask(_triples(queries)), _COLUMNS, self._names)

    def close(self) -> None:
        """Ends Java, and with it what was trained."""
        with self._lock:
            if self._process is not None:
                self._process.close()

    def __enter__(self) -> "Tester":
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def __getstate__(self) -> dict[str, Any]:
        """A copy starts a process of its own."""
        return {**vars(self), "_process": None, "_lock": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=threading.RLock())

    def _prepare(self, table: Table, kept: Iterable[str], options: dict[str, Any]) -> None:
        self.queries = 0
        self.seconds = 0.0
        self._names = table.names
        self._arguments = ["serve", "-", *flags(options)]
        self._table = table.encode(kept)
        self._process: Process | None = None
        self._lock = threading.RLock()

    def _ask(self, triples: Iterable[Sequence[Any]]) -> list[dict[str, Any]]:
        names = self._names
        queries = [
            {"x": names.text(x), "y": names.text(y), "given": names.several(given)}
            for x, y, given in triples
        ]
        with self._lock:
            try:
                process = self._running()
                answer = json.loads(process.exchange(json.dumps({"queries": queries}).encode()))
            except BaseException:
                # Else the next query would read the answer to this one.
                self.close()
                raise
            if "error" in answer:
                raise InputError(for_python(answer["error"]))
            self.queries += len(queries)
            self.seconds += answer["seconds"]
            messages = process.messages()
        warn(warnings_among(messages))
        return [query | result for query, result in zip(queries, answer["results"], strict=True)]

    def _running(self) -> Process:
        if self._process is None or not self._process.is_usable:
            self._process = Process(self._arguments)
            greeting = json.loads(self._process.exchange(self._table))
            if (greeting["format"], greeting["version"]) != _PROTOCOL:
                raise FmcitError("The package and its jars do not match. Install fmcit again.")
        return self._process


class _OneOffTester(Tester):
    """Like the command, it keeps a constant or an identifier only if a query names it."""

    def __init__(self, data: Data, triples: list[Sequence[Any]], options: dict[str, Any]) -> None:
        table = Table(data, options)
        asked = [[x, y, *table.names.several(given)] for x, y, given in triples]
        self._prepare(table, [table.names.text(name) for row in asked for name in row], options)


@overload
def test(data: Data, x: Hashable, y: Hashable, given: Given = (), **options: Any) -> TestResult: ...


@overload
def test(data: Data, *, queries: Queries, **options: Any) -> pd.DataFrame: ...


def test(
    data: Data,
    x: Hashable = None,
    y: Hashable = None,
    given: Given = (),
    *,
    queries: Queries | None = None,
    **options: Any,
) -> TestResult | pd.DataFrame:
    """Tests whether x is independent of y given other columns, as `fmcit test` does.

    Each call starts Java. For many queries use `queries`, or a `Tester`.

    Args:
        data: A DataFrame or an array, with a row for each case. An index is not used.
        x: A column's label or, in an array, its position.
        y: Another.
        given: No, one or several other columns.
        queries: In place of those three, a list of (x, y, given) or a DataFrame with these columns.
            The answers are then a DataFrame.
        **options: As for `Tester`, such as `test`, `seed` and `settings`.

    Raises:
        InputError: If the data, a query or an option is refused.
        JavaNotFoundError: If there is no Java 17 or later.
    """
    if queries is None and x is not None and y is not None:
        triples = _triples([(x, y, given)])
        with _OneOffTester(data, triples, options) as tester:
            return tester.test(*triples[0])
    if queries is None or x is not None or y is not None or listed(given):
        raise InputError("Give either x and y, with or without given, or else queries.")
    triples = _triples(queries)
    with _OneOffTester(data, triples, options) as tester:
        return tester.test_all(triples)


setattr(test, "__test__", False)  # noqa: B010


def _triples(queries: Queries) -> list[Sequence[Any]]:
    if isinstance(queries, pd.DataFrame):
        if not {"x", "y", "given"}.issubset(queries.columns):
            raise InputError("A DataFrame of queries needs the columns 'x', 'y' and 'given'.")
        sets = [() if _is_blank(cell) else cell for cell in queries["given"]]
        return list(zip(queries["x"], queries["y"], sets, strict=True))
    triples: list[Sequence[Any]] = []
    for query in queries:
        parts = listed(query)
        if len(parts) not in (2, 3):
            raise InputError(f"A query is (x, y) or (x, y, given), not {query!r}.")
        given = parts[2] if len(parts) == 3 else ()
        triples.append((*parts[:2], given if isinstance(given, str | tuple) else listed(given)))
    return triples


def _is_blank(cell: Any) -> bool:
    return cell == "" if isinstance(cell, str) else pd.isna(cell) is True
