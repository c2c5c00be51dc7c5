"""Graphs on their way to the command and back."""

import json
import os
import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

import pandas as pd

from ._errors import InputError
from ._names import Names
from ._options import as_file

if TYPE_CHECKING:
    import networkx

    from ._results import Result

Graph: TypeAlias = (
    "str | os.PathLike[str] | Iterable[Sequence[Hashable]] | pd.DataFrame | networkx.Graph | Result"
)
Edge: TypeAlias = tuple[Hashable, Hashable, str]

_ARROW = "-->"
_LINE = "---"
_MARKS = re.compile(r"[-<o]-[->o]")
_GRAPH_SYNTAX = re.compile(r"[\n{]|->|<-|\s--|→|←")


def graph_file(graph: Any, names: Names, folder: str) -> Path:
    """The caller's file, or one that is written into the folder."""
    if isinstance(graph, str) and not os.path.exists(graph) and _GRAPH_SYNTAX.search(graph):
        return as_file(graph, folder, "graph")
    if isinstance(graph, str | os.PathLike):
        return Path(graph)
    labels, labelled_edges = _parts(graph)
    edges = list(dict.fromkeys((names.text(a), names.text(b), m) for a, b, m in labelled_edges))
    nodes = list(dict.fromkeys([*map(names.text, labels), *(n for e in edges for n in e[:2])]))
    listing = [{"from": a, "to": b, "edge": marks} for a, b, marks in edges]
    return as_file(json.dumps({"nodes": nodes, "edges": listing}, indent=1), folder, "graph")


def to_networkx(nodes: Iterable[Hashable], edges: pd.DataFrame) -> "networkx.DiGraph":
    try:
        import networkx
    except ImportError as error:
        raise ImportError("to_networkx() needs networkx. Install it with pip or conda.") from error
    graph = networkx.DiGraph()
    graph.add_nodes_from(nodes)
    for row in edges.to_dict("records"):
        a, b = row.pop("from"), row.pop("to")
        known = {str(k): v for k, v in row.items() if isinstance(v, tuple) or not pd.isna(v)}
        marks = known["edge"]
        if marks[0] != "<" or marks[2] == ">":
            graph.add_edges_from([(a, b, known)])
        if marks[2] != ">" or marks[0] == "<":
            turned = {**known, "edge": _reverse(marks)}
            if "from_mark" in known:
                turned.update(from_mark=known["to_mark"], to_mark=known["from_mark"])
            graph.add_edges_from([(b, a, turned)])
    return graph


def _reverse(marks: str) -> str:
    return marks[::-1].translate(str.maketrans("<>", "><"))


def _parts(graph: Any) -> tuple[Iterable[Hashable], list[Edge]]:
    if hasattr(graph, "is_directed"):
        return graph.nodes, _networkx_edges(graph)
    if isinstance(getattr(graph, "edges", None), pd.DataFrame):
        return graph.nodes, _frame_edges(graph.edges)
    if isinstance(graph, pd.DataFrame):
        return (), _frame_edges(graph)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping):
        return (), [_edge(edge) for edge in graph]
    raise InputError(
        "A graph is a file, its text, a list of edges, a networkx graph or a result, "
        f"not a {type(graph).__name__}."
    )


def _edge(edge: Any) -> Edge:
    parts = [] if isinstance(edge, str) or not isinstance(edge, Iterable) else list(edge)
    if len(parts) == 2:
        return parts[0], parts[1], _ARROW
    if len(parts) == 3 and _MARKS.fullmatch(str(parts[2])):
        return parts[0], parts[1], parts[2]
    raise InputError(f"An edge is (cause, effect), or (a, b, '---') if undirected, not {edge!r}.")


def _frame_edges(edges: pd.DataFrame) -> list[Edge]:
    if not {"from", "to"}.issubset(edges.columns):
        raise InputError("A DataFrame of edges needs the columns 'from' and 'to'.")
    used = [column for column in ("from", "to", "edge") if column in edges.columns]
    return [_edge(row) for row in edges[used].itertuples(index=False)]


def _networkx_edges(graph: Any) -> list[Edge]:
    edges: dict[Edge, None] = {}
    for a, b, marks in graph.edges(data="edge", default=_ARROW if graph.is_directed() else _LINE):
        # to_networkx() holds an edge without a direction once each way.
        if (b, a, _reverse(str(marks))) not in edges:
            edges[_edge((a, b, marks))] = None
    return list(edges)
