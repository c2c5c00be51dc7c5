"""What the results of `discover` and `check` share."""

import os
import uuid
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from . import _graphs
from ._names import Names

if TYPE_CHECKING:
    import networkx

_LABELS = {"from", "to", "x", "y", "lean_to", "strength_to"}
_SETS = {"given", "strength_given"}
_COUNTS = {"rows", "strength_rows", "rank", "explained_by"}
_NUMBERS = {
    *("statistic", "p_value", "p_adjusted", "alpha", "strength"),
    *("stability", "mark_stability", "gain", "margin"),
}


class Result:
    """A graph with its evidence. A notebook shows its picture.

    Attributes:
        nodes: The labels of the graph's columns.
        edges: A row for each edge, which starts with `from`, `to` and `edge`, such as "-->".
        warnings: What may spoil the result. Each was also issued as a `FmcitWarning`.
        notes: How the table was read, and what else the command had to say.
        files: The text of each file of the command's output folder, by its name.
    """

    nodes: tuple[Hashable, ...]
    edges: pd.DataFrame
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    files: Mapping[str, str]

    _PICTURE: str
    _REPORT: str

    @property
    def svg(self) -> str:
        """The picture."""
        return self.files[self._PICTURE]

    def to_networkx(self) -> "networkx.DiGraph":
        """The graph, with the columns of `edges` as attributes.

        An edge with one arrowhead is held in that direction, and any other edge in both.
        """
        return _graphs.to_networkx(self.nodes, self.edges)

    def save_report(self, path: str | os.PathLike[str]) -> None:
        """Writes the report, one HTML file that needs no network, whole or not at all."""
        target = Path(path)
        draft = target.with_name(f".{target.name}.{uuid.uuid4().hex}")
        try:
            draft.write_bytes(self.files[self._REPORT].encode())
            draft.replace(target)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(target)) from None
        finally:
            draft.unlink(missing_ok=True)

    def _repr_svg_(self) -> str:
        return self.svg


def read_files(folder: Path, patterns: Iterable[str]) -> dict[str, str]:
    files = sorted(file for pattern in patterns for file in folder.glob(pattern))
    return {file.name: file.read_bytes().decode("utf-8-sig") for file in files}


def notes_among(lines: Iterable[str], scratch: str) -> tuple[str, ...]:
    """Standard error without the warnings, and without word of a folder that is gone."""
    return tuple(line for line in lines if not line.startswith("Warning: ") and scratch not in line)


def as_frame(
    records: Sequence[Mapping[str, Any]], first: Sequence[str], names: Names
) -> pd.DataFrame:
    """A table with the caller's labels for names. It has the `first` columns even if empty."""
    columns: dict[str, Any] = {}
    for field in dict.fromkeys([*first, *(field for record in records for field in record)]):
        cells = [record.get(field) for record in records]
        if field in _LABELS:
            labels = [None if cell is None else names.label(cell) for cell in cells]
            columns[field] = pd.Series(labels, dtype=object)
        elif field in _SETS:
            sets = [None if cell is None else names.all_labels(cell) for cell in cells]
            columns[field] = pd.Series(sets, dtype=object)
        elif field in _COUNTS:
            counts = [None if cell is None else int(cell) for cell in cells]
            columns[field] = pd.Series(counts, dtype="Int64")
        elif field in _NUMBERS:
            numbers = [None if cell is None else float(cell) for cell in cells]
            columns[field] = pd.Series(numbers, dtype="float64")
        else:
            others = [tuple(cell) if isinstance(cell, list) else cell for cell in cells]
            columns[field] = pd.Series(
                others, dtype="boolean" if field == "independent" else object
            )
    return pd.DataFrame(columns)
