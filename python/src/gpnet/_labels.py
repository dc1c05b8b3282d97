"""Gives the labels in gpnet's tables the types that they had in the user's data."""

import re
from collections.abc import Iterable
from typing import Any

import pandas as pd

from ._csv import NODE_COLUMNS, TIME_COLUMNS, spell

# A column with more different values holds no labels, and is not worth the memory.
_MOST_LABELS = 100_000
_INTEGER = re.compile(r"0|-?[1-9]\d{0,17}")
_DATE = re.compile(r"\d{4}-\d\d(-\d\d(T[\d:.]+)?)?")


class _Column:
    def __init__(self, dtype: Any, values: Iterable[Any]) -> None:
        self.dtype = dtype
        self.by_text = {spell(value): value for value in values}

    def restore(self, texts: list[str]) -> "pd.Index[Any]":
        """Labels that the data lacked, such as those of a forecast, get the type if they can."""
        values = [self.by_text.get(text, text) for text in texts]
        if isinstance(self.dtype, pd.CategoricalDtype):
            levels = list(dict.fromkeys([*self.dtype.categories, *values]))
            return pd.CategoricalIndex(values, categories=levels, ordered=self.dtype.ordered)
        if all(text in self.by_text for text in texts):
            return pd.Index(pd.Series(values, dtype=self.dtype))
        if any(isinstance(value, str) for value in self.by_text.values()):
            return pd.Index(texts)
        return _by_spelling(texts, getattr(self.dtype, "tz", None))


def _by_spelling(texts: list[str], zone: Any) -> "pd.Index[Any]":
    if all(_INTEGER.fullmatch(text) for text in texts):
        return pd.Index([int(text) for text in texts])
    if all(_DATE.fullmatch(text) for text in texts):
        times = pd.to_datetime(texts, format="ISO8601", errors="coerce")
        if not times.hasnans:
            return times.tz_localize(zone, ambiguous=True, nonexistent="shift_forward")
    return pd.Index(texts)


class Labels:
    """The columns of the data. The one that holds most of the nodes, or slices, sets their type."""

    def __init__(self, data: pd.DataFrame | None = None) -> None:
        self._columns: dict[str, _Column] = {}
        self._zone = None
        for name, column in () if data is None else data.items():
            self._zone = self._zone or getattr(column.dtype, "tz", None)
            values = column.dropna().unique()
            if len(values) <= _MOST_LABELS:
                self._columns[str(name)] = _Column(column.dtype, values)

    def nodes(self, texts: list[str], usual_name: str = "source") -> "pd.Index[Any]":
        column = self._holder(texts, usual_name)
        return pd.Index(texts) if column is None else column.restore(texts)

    def times(self, texts: list[str], slices: Iterable[str] = ()) -> "pd.Index[Any]":
        column = self._holder([*texts, *slices], "time")
        return _by_spelling(texts, self._zone) if column is None else column.restore(texts)

    def _holder(self, texts: list[str], usual_name: str) -> _Column | None:
        wanted = set(texts)
        shared = {name: len(wanted & own.by_text.keys()) for name, own in self._columns.items()}
        best = max(
            (name for name in shared if shared[name] > 0),
            key=lambda name: (name == usual_name, shared[name]),
            default=None,
        )
        return None if best is None else self._columns[best]

    def restore(self, table: pd.DataFrame, slices: Iterable[str] = ()) -> pd.DataFrame:
        """The table with typed labels. ``slices`` are the data's, if the table has later ones."""
        table = table.copy()
        # The two kinds of node of a two-mode network may have different types.
        ends = [set(table[name].dropna().unique()) for name in NODE_COLUMNS[:2] if name in table]
        apart = len(ends) == 2 and ends[0].isdisjoint(ends[1])
        node_groups = [(name,) for name in NODE_COLUMNS] if apart else [NODE_COLUMNS]
        for group in (*node_groups, TIME_COLUMNS):
            names = [name for name in group if name in table]
            texts = list(dict.fromkeys(t for name in names for t in table[name].dropna().unique()))
            if texts:
                is_time = group is TIME_COLUMNS
                typed = self.times(texts, slices) if is_time else self.nodes(texts, group[0])
                lookup = pd.Series(typed, index=texts)
                for name in names:
                    table[name] = lookup.reindex(table[name]).set_axis(table.index)
        return table
