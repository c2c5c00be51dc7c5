"""What is known about a graph before the data are seen."""

import os
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from ._errors import InputError
from ._names import Names, listed
from ._options import as_file


@dataclass(frozen=True)
class Knowledge:
    """Limits on the arrows. In a name, `*` stands for any text.

    Attributes:
        tiers: Groups of columns, earliest first. No arrow runs from a later to an earlier one.
        forbidden: Arrows that the graph will not have, as (cause, effect).
        required: Arrows that it will have.
    """

    tiers: Sequence[Iterable[Hashable]] = ()
    forbidden: Sequence[tuple[Hashable, Hashable]] = ()
    required: Sequence[tuple[Hashable, Hashable]] = ()


def knowledge_file(
    knowledge: Knowledge | str | os.PathLike[str], names: Names, folder: str
) -> Path:
    """The caller's file in Tetrad's format, or one that is written into the folder."""
    if isinstance(knowledge, Knowledge):
        knowledge = _as_tetrad(knowledge, names)
    if isinstance(knowledge, str) and "\n" in knowledge:
        return as_file(knowledge, folder, "knowledge")
    if isinstance(knowledge, str | os.PathLike):
        return Path(knowledge)
    raise InputError(f"knowledge takes a fmcit.Knowledge, a file or its text, not {knowledge!r}.")


def _as_tetrad(knowledge: Knowledge, names: Names) -> str:
    def quoted(labels: object) -> str:
        return " ".join('"' + text.replace('"', '""') + '"' for text in names.several(labels))

    lines = ["/knowledge", "addtemporal"]
    lines += [f"{number} {quoted(tier)}" for number, tier in enumerate(listed(knowledge.tiers), 1)]
    lines += ["forbiddirect", *map(quoted, knowledge.forbidden)]
    lines += ["requiredirect", *map(quoted, knowledge.required)]
    return "\n".join(lines)
