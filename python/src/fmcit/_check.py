"""Checking a graph against the data."""

import json
import os
import tempfile
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import warn, warnings_among
from ._graphs import Graph, graph_file
from ._names import Names
from ._options import flags
from ._process import run
from ._results import Result, as_frame, notes_among, read_files
from ._table import Data, Table

_FILES = ("check.tsv", "check.json", "check.svg", "check.html")
_CLAIM_COLUMNS = ("x", "y", "given", "p_value", "verdict", "claim", "p_adjusted", "rank")


class CheckResult(Result):
    """Your graph, and what the data say to it.

    Attributes:
        claims: A row for each claim of the graph that was tested, the objections first.
        summary: The outcome in a few sentences.
    """

    _PICTURE = "check.svg"
    _REPORT = "check.html"

    def __init__(
        self, files: Mapping[str, str], names: Names, warnings: Sequence[str], notes: Sequence[str]
    ) -> None:
        check = json.loads(files["check.json"])
        self.files = files
        self.warnings = tuple(warnings)
        self.notes = tuple(notes)
        self.nodes = names.all_labels(check["graph"]["nodes"])
        self.edges = as_frame(check["graph"]["edges"], ("from", "to", "edge"), names)
        self.claims: pd.DataFrame = as_frame(check["claims"], _CLAIM_COLUMNS, names)
        self.summary: str = "\n".join(check["summary"])

    @property
    def evidence(self) -> pd.DataFrame:
        """The same as `claims`, under the name that a result of `discover` has for it."""
        return self.claims

    @property
    def objections(self) -> pd.DataFrame:
        """The claims whose verdict is "missing-edge" or "unsupported-edge", the gravest first."""
        return self.claims[self.claims["verdict"].isin(["missing-edge", "unsupported-edge"])]

    def __repr__(self) -> str:
        return self.summary


def check(
    data: Data,
    graph: Graph,
    *,
    test: str | None = None,
    alpha: float | None = None,
    latent: Iterable[Hashable] = (),
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> CheckResult:
    """Tests the independences that a graph claims and the edges that it draws, as `fmcit check`.

    Args:
        data: A DataFrame or an array, with a row for each case. An index is not used.
        graph: A file or its text (dagitty, Tetrad, DOT, JSON or a list of edges); pairs of
            (cause, effect), with (a, b, "---") for an undirected edge; a DataFrame with the columns
            `from` and `to`; a networkx graph; or a result of `discover`.
        test: The test, "fmcit-latent" by default.
        alpha: The level, 0.05 by default, which is corrected for the number of claims.
        latent: The nodes of the graph that were not measured.
        seed: The seed of all randomness, 1 by default.
        out: A folder that keeps the output.
        **options: As for `discover`.

    Raises:
        InputError: If the data or an option is refused, or the graph has a cycle or unknown names.
        JavaNotFoundError: If there is no Java 17 or later.
    """
    table = Table(data, options)
    options.update(test=test, alpha=alpha, seed=seed, latent=table.names.several(latent) or None)
    with tempfile.TemporaryDirectory(prefix="fmcit-") as scratch:
        folder = Path(scratch, "out") if out is None else Path(out)
        options.update(graph=graph_file(graph, table.names, scratch), out=folder)
        messages = run(["check", "-", *flags(options)], table.encode(), scratch)
        files = read_files(folder, _FILES)
    warnings = warnings_among(messages)
    warn(warnings)
    return CheckResult(files, table.names, warnings, notes_among(messages, scratch))
