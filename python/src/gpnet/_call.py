"""One call of a command: its data and options as files and words."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from . import _csv
from ._command import BadInputError, Output, execute, new_folder
from ._data import as_frame, in_order, side_table
from ._labels import Labels


class Call(NamedTuple):
    output: Output
    labels: Labels


def call(command: str, data: Any, options: Mapping[str, Any]) -> Call:
    """``data`` is a path, a list of them, data in memory, or None."""
    settings = dict(options)
    quiet = bool(settings.pop("quiet", False))
    inputs = new_folder()
    try:
        items = list(data) if isinstance(data, list | tuple) else [] if data is None else [data]
        if all(isinstance(item, str | os.PathLike) for item in items):
            files, labels = [_path(item) for item in items], Labels()
        else:
            frame, implied = as_frame(data, bool(settings.get("two_mode")))
            settings = implied | settings
            labels = Labels(frame)
            files = [str(_csv.write(in_order(frame, settings), inputs / "data.csv"))]
        words = [word for key, value in settings.items() for word in _words(key, value, inputs)]
        arguments = [command, *words, *(["--", *files] if files else [])]
        return Call(execute(arguments, inputs, quiet), labels)
    finally:
        shutil.rmtree(inputs, ignore_errors=True)


def _path(path: "str | os.PathLike[str]") -> str:
    return str(Path(path).expanduser())


def _words(key: str, value: Any, inputs: Path, name: str | None = None) -> list[str]:
    flag = "--" + key.rstrip("_").replace("_", "-")
    if value is None or isinstance(value, bool | np.bool_):
        return [flag] if value else []
    if isinstance(value, pd.DataFrame | pd.Series):
        file = inputs / f"{key}-{len(list(inputs.iterdir()))}.csv"
        return [f"{flag}={_csv.write(side_table(value, key, name or key), file)}"]
    if isinstance(value, Mapping):
        return [
            word
            for own, item in value.items()
            for word in (
                _words(key, item, inputs, str(own))
                if isinstance(item, pd.DataFrame | pd.Series)
                else [f"{flag}={own}={_csv.spell(item)}"]
            )
        ]
    if isinstance(value, np.ndarray) and value.ndim > 1:
        raise BadInputError(f"{key} needs the labels of its nodes, so give it as a data frame")
    if isinstance(value, list | tuple | range | np.ndarray):
        return [word for item in value for word in _words(key, item, inputs)]
    return [f"{flag}={_path(value) if isinstance(value, os.PathLike) else _csv.spell(value)}"]
