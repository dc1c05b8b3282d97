"""Turns arrays, graphs and data frames into the tables that gpnet reads."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._command import BadInputError

CLEAN_FORM = ["time", "source", "target", "count"]
# Where a frame of cells keeps all slices and nodes, those without a count included.
_AXES = "gpnet axes"
_KEYS = ("time", "source", "target", "node")


def as_frame(data: Any, two_mode: bool) -> tuple[pd.DataFrame, dict[str, Any]]:
    """The data as a list of cells or events, and the options that they imply."""
    if isinstance(data, pd.DataFrame):
        if _is_matrix(data):
            nodes = list(data.index)
            return _from_array(data.to_numpy(float)[np.newaxis], [[1], nodes, nodes], two_mode), {}
        return _with_named_index(data), {}
    if hasattr(data, "ndim"):
        return _from_labelled_array(data, two_mode), {}
    slices = data if isinstance(data, Mapping | list | tuple) else [data]
    graphs = dict(slices) if isinstance(slices, Mapping) else dict(enumerate(slices, 1))
    if not graphs or not all(hasattr(graph, "is_directed") for graph in graphs.values()):
        raise BadInputError(
            "the data must be a data frame, an array, networkx graphs in a list or a dict, or"
            f" paths, not this {type(data).__name__}"
        )
    return _from_graphs(graphs, two_mode)


def _is_matrix(frame: pd.DataFrame) -> bool:
    return len(frame) > 1 and list(frame.index) == list(frame.columns)


def _with_named_index(frame: pd.DataFrame) -> pd.DataFrame:
    named = [name for name in frame.index.names if name is not None and name not in frame]
    return frame.reset_index(named) if named else frame


def _from_labelled_array(data: Any, two_mode: bool) -> pd.DataFrame:
    counts = np.ma.filled(np.ma.asarray(getattr(data, "values", data), dtype=float), np.nan)
    labels = [
        list(data.indexes[data.dims[axis]])
        if hasattr(data, "indexes") and data.dims[axis] in data.indexes
        else list(range(1, size + 1))
        for axis, size in enumerate(counts.shape)
    ]
    if counts.ndim == 2:
        counts, labels = counts[np.newaxis], [[1], *labels]
    if counts.ndim != 3 or (labels[1] != labels[2] and not two_mode):
        raise BadInputError(
            "an array must be [slices, nodes, nodes], with the same nodes along its last two axes"
            f" unless two_mode is set; this one has the shape {counts.shape}"
        )
    return _from_array(counts, labels, two_mode)


def _from_array(counts: Any, labels: list[list[Any]], two_mode: bool) -> pd.DataFrame:
    listed = counts != 0
    if not two_mode:
        below = np.tri(len(labels[1]), k=-1, dtype=bool)
        listed &= ~(np.isnan(counts) & np.eye(len(below), dtype=bool))
        for triangle in (below, below.T):
            if np.isnan(counts[:, triangle]).all():
                listed &= ~triangle
                break
    places = zip(CLEAN_FORM, labels, np.nonzero(listed), strict=False)
    cells = pd.DataFrame({role: _index(axis)[at] for role, axis, at in places})
    cells["count"] = counts[listed]
    cells.attrs[_AXES] = (labels[0], labels[1], labels[2] if two_mode else [])
    return cells


def _index(labels: Sequence[Any]) -> "pd.Index[Any]":
    index: pd.Index[Any] = pd.Index(labels, tupleize_cols=False)
    return index


def _from_graphs(graphs: Mapping[Any, Any], two_mode: bool) -> tuple[pd.DataFrame, dict[str, Any]]:
    directed = {graph.is_directed() for graph in graphs.values()}
    if len(directed) > 1:
        raise BadInputError("some of the graphs are directed and some are not")
    kinds = {n: kind for graph in graphs.values() for n, kind in graph.nodes(data="bipartite")}
    if two_mode and set(kinds.values()) != {0, 1}:
        raise BadInputError("with two_mode, every node needs the attribute bipartite, as 0 or 1")
    targets = dict.fromkeys(node for node in kinds if two_mode and kinds[node])
    cells = pd.DataFrame(
        [
            (
                time,
                *sorted(ends, key=targets.__contains__),
                edge.get("count", edge.get("weight", 1)),
            )
            for time, graph in graphs.items()
            for *ends, edge in graph.edges(data=True)
        ],
        columns=CLEAN_FORM,
    )
    cells.attrs[_AXES] = (list(graphs), [n for n in kinds if n not in targets], list(targets))
    return cells, {} if two_mode else {"directed": True} if directed.pop() else {"pairs": "sum"}


def in_order(frame: pd.DataFrame, options: dict[str, Any]) -> pd.DataFrame:
    """Keeps the order of the slices, and empty slices and nodes, where the data state them.

    A table that can be is put in the clean form, and the options that named its columns go.
    """
    roles = [options.get(role) or role for role in CLEAN_FORM]
    times, nodes, targets = frame.attrs.get(_AXES, ([], [], []))
    if roles[0] in frame and isinstance(frame[roles[0]].dtype, pd.CategoricalDtype):
        levels = frame[roles[0]].cat
        used = levels.codes[levels.codes >= 0]
        times = list(levels.categories[used.min() : used.max() + 1]) if len(used) else []
    if not times:
        return frame
    if set(frame.columns) != set(roles) or options.get("period") is not None:
        return frame.sort_values(roles[0], kind="stable")
    for role in CLEAN_FORM:
        options.pop(role, None)
    declared = [(time, None, None, 0) for time in times] + [(None, n, None, 0) for n in nodes]
    declared += [(None, None, n, 0) for n in targets]
    cells = frame[roles].set_axis(CLEAN_FORM, axis=1).astype(object)
    return pd.concat([pd.DataFrame(declared, columns=CLEAN_FORM, dtype=object), cells])


def side_table(table: "pd.DataFrame | pd.Series[Any]", option: str, name: str) -> pd.DataFrame:
    """Covariates and their like. A square frame is one covariate of pairs, called ``name``."""
    frame = table.to_frame(table.name or name) if isinstance(table, pd.Series) else table
    if _is_matrix(frame):
        pairs = pd.MultiIndex.from_product([frame.index, frame.columns], names=_KEYS[1:3])
        cells = pd.DataFrame({name: frame.to_numpy().ravel()}, index=pairs).reset_index()
        return cells[cells["source"] != cells["target"]]
    frame = _with_named_index(frame)
    return frame.rename(
        columns={
            column: f"category:{column}"
            for column, dtype in frame.dtypes.items()
            if option == "covariates"
            and column not in _KEYS
            and isinstance(dtype, pd.CategoricalDtype)
        }
    )
