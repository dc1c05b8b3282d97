"""Tables as the CSV files that gpnet reads and writes."""

import datetime
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

NODE_COLUMNS = ("source", "target", "node")
TIME_COLUMNS = ("time", "from", "to")
_TEXT_COLUMNS = (*NODE_COLUMNS, *TIME_COLUMNS, "variable", "note", "model", "label")

# gpnet puts an apostrophe before text that is blank, or that a spreadsheet would run.
_GUARDED = re.compile("'*([=+\\-@\t\r]|[\\s\u200b\ufeff]*\\Z)")
_BLOCK_ROWS = 100_000


def spell(value: Any) -> str:
    """A label or number as text: 100000.0 is 100000, and a time is as its own clock shows it."""
    if isinstance(value, bool | np.bool_):
        return "TRUE" if value else "FALSE"
    if isinstance(value, float | np.floating):
        return str(int(value)) if float(value).is_integer() else repr(float(value))
    if isinstance(value, datetime.datetime | np.datetime64):
        return pd.Timestamp(value).tz_localize(None).isoformat().removesuffix("T00:00:00")
    return str(value)


def _quote(text: str) -> str:
    return '"' + ("'" if _GUARDED.match(text) else "") + text.replace('"', '""') + '"'


def _fields(column: "pd.Series[Any]") -> list[str]:
    codes, values = pd.factorize(column)
    texts = [_quote(value) if isinstance(value, str) else _plain(value) for value in values]
    # A missing value has the code -1.
    return list(np.array([*texts, ""], dtype=object)[codes])


def _plain(value: Any) -> str:
    return spell(value) if isinstance(value, int | float | np.number) else _quote(spell(value))


def write(frame: pd.DataFrame, path: Path) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(_quote(spell(name)) for name in frame.columns) + "\n")
        for start in range(0, len(frame), _BLOCK_ROWS):
            columns = [
                _fields(column) for _, column in frame.iloc[start : start + _BLOCK_ROWS].items()
            ]
            file.writelines(",".join(row) + "\n" for row in zip(*columns, strict=True))
    return path


def read(path: Path) -> pd.DataFrame:
    """The table with its labels as text. In them NA is a label, and only nothing is missing."""
    names = pd.read_csv(path, nrows=0).columns
    frame = pd.read_csv(
        path,
        dtype={name: str for name in names if name in _TEXT_COLUMNS},
        keep_default_na=False,
        na_values={name: [""] if name in _TEXT_COLUMNS else ["", "NA", "NaN"] for name in names},
        float_precision="round_trip",
    )
    for name in names:
        if pd.api.types.is_string_dtype(frame[name].dtype):
            guarded = {text: text[1:] for text in frame[name].unique() if _is_guarded(text)}
            frame[name] = frame[name].replace(guarded) if guarded else frame[name]
    return frame


def _is_guarded(text: object) -> bool:
    return isinstance(text, str) and text.startswith("'") and bool(_GUARDED.match(text))
