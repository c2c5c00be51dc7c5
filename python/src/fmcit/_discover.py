"""Finding a graph."""

import csv
import functools
import io
import json
import os
import re
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import for_python, warn, warnings_among
from ._knowledge import Knowledge, knowledge_file
from ._names import Names
from ._options import flags
from ._process import run
from ._results import Result, as_frame, notes_among, read_files
from ._table import Data, Table

_FILES = (
    *("report.html", "settings.json", "edges.csv", "evidence.csv", "tests.csv", "graph-names.csv"),
    *(f"graph.{end}" for end in ("svg", "json", "txt", "dot", "graphml", "dagitty")),
    *(f"matrix-{coding}.csv" for coding in ("causal-learn", "pcalg-cpdag", "pcalg-pag")),
)
_EDGE_COLUMNS = (
    *("from", "to", "edge", "strength", "shape", "basis", "lean_to", "doubts", "p_value", "given"),
    *("statistic", "rows", "test", "gain", "margin", "from_mark", "to_mark"),
)
_SHOWN = ["from", "edge", "to", "strength", "shape", "basis", "p_value"]

# The apostrophe that keeps a spreadsheet from running a name as a formula.
_GUARD = re.compile(r"\A'(?=['\s]*[-=+@])")


class DiscoveryResult(Result):
    """The graph that `discover` found.

    Attributes:
        kind: What its marks stand for, such as "cpdag", "dag" or "pag".
        settings: All the settings, the counts of queries, and the scores against `truth`.
    """

    _PICTURE = "graph.svg"
    _REPORT = "report.html"

    def __init__(
        self, files: Mapping[str, str], names: Names, warnings: Sequence[str], notes: Sequence[str]
    ) -> None:
        graph = json.loads(files["graph.json"])
        self._names = names
        self.files = files
        self.warnings = tuple(warnings)
        self.notes = tuple(notes)
        self.kind: str = graph["kind"]
        self.settings: dict[str, Any] = json.loads(files["settings.json"])
        self.nodes = names.all_labels(graph["nodes"])
        for edge in graph["edges"]:
            edge.update(edge.pop("evidence", {}), doubts=edge.get("doubts", []))
        self.edges = as_frame(graph["edges"], _EDGE_COLUMNS, names)

    @functools.cached_property
    def evidence(self) -> pd.DataFrame:
        """A row for each pair of columns: why it has an edge, or why not."""
        return self._table("evidence.csv")

    @functools.cached_property
    def tests(self) -> pd.DataFrame:
        """A row for each query of the search."""
        return self._table("tests.csv")

    def __repr__(self) -> str:
        title = f"<{self.kind.upper()} of {len(self.nodes)} columns and {len(self.edges)} edges>"
        return title if self.edges.empty else f"{title}\n{self.edges[_SHOWN]!r}"

    def _table(self, file: str) -> pd.DataFrame:
        reader = csv.DictReader(io.StringIO(self.files[file], newline=""))
        records = []
        for row in reader:
            record: dict[str, Any] = {key: cell or None for key, cell in row.items()}
            record["x"], record["y"] = _GUARD.sub("", row["x"]), _GUARD.sub("", row["y"])
            if row["test"]:
                record["given"] = next(csv.reader([_GUARD.sub("", row["given"])]))
                record["independent"] = row["independent"] == "true"
            records.append(record)
        return as_frame(records, reader.fieldnames or (), self._names)


def discover(
    data: Data,
    *,
    search: str | None = None,
    test: str | None = None,
    alpha: float | None = None,
    dag: bool = False,
    knowledge: Knowledge | str | os.PathLike[str] | None = None,
    bootstrap: int | None = None,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
    **options: Any,
) -> DiscoveryResult:
    """Finds a causal graph, as `fmcit discover` does. None stands for the command's default.

    Args:
        data: A DataFrame or an array, with a row for each case. An index is not used.
        search: "order" (the default), "gpc", "pc", or "fci" if there may be hidden causes.
        test: The main test, "fmcit-latent" by default.
        alpha: Its level. By default it follows the search and the data.
        dag: Whether to direct every edge, even where that is arbitrary.
        knowledge: A `Knowledge`, or a file in Tetrad's format or its text.
        bootstrap: The number of subsamples to search too, for the stability of each edge.
        seed: The seed of all randomness, 1 by default.
        out: A folder that keeps the output, and from which an interrupted search resumes.
        **options: Any other option of the command, with `_` for `-`; `settings`, a dict for the
            test; and `names`, `columns`, `drop`, `types` and `levels` for the columns.

    Raises:
        InputError: If the data or an option is refused.
        JavaNotFoundError: If there is no Java 17 or later.
    """
    table = Table(data, options)
    options.update(
        search=search, test=test, alpha=alpha, dag=dag or None, bootstrap=bootstrap, seed=seed
    )
    with tempfile.TemporaryDirectory(prefix="fmcit-") as scratch:
        if knowledge is not None:
            options["knowledge"] = knowledge_file(knowledge, table.names, scratch)
        folder = Path(scratch, "out") if out is None else Path(out)
        arguments = ["discover", "-", "--format=json", *flags({**options, "out": folder})]
        messages = run(arguments, table.encode(), scratch)
        files = read_files(folder, _FILES)
    warnings = warnings_among(messages) + _left_out(files, table)
    warn(warnings)
    return DiscoveryResult(files, table.names, warnings, notes_among(messages, scratch))


def _left_out(files: Mapping[str, str], table: Table) -> list[str]:
    """A terminal shows this in its summary of the table, which nobody sees here."""
    reasons = json.loads(files["settings.json"])["data"]["left_out"]
    unasked = [
        f"{table.names.label(name)!r} ({for_python(reason)})"
        for name, reason in reasons.items()
        if name not in table.dropped
    ]
    if not unasked:
        return []
    return [
        f"Left out of the graph: {', '.join(unasked)}. Name a column in types={{name: type}} to "
        "use it, or in drop=[...] to silence this."
    ]
