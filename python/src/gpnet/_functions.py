"""The commands as functions."""

import os
import shutil
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from . import _csv
from ._call import call
from ._command import new_folder, warn
from ._fit import Fit, output_folder
from ._labels import Labels
from ._results import Results, slices_in

# What a fit hands on to the commands that are later run on it.
_SHARED = ("plugin", "threads", "quiet")


def fit(data: Any, **options: Any) -> Fit:
    """Fits a model, such as ``dynamics="factor+pairs"``, to a network.

    ``data`` is a data frame of counts or events; an array [slices, nodes, nodes]; networkx graphs
    in a list, or in a dict by time; or one or more paths. The results last until Python ends,
    unless ``out`` names a folder for them.
    """
    folder = output_folder(options)
    output, labels = call("fit", data, options | {"out": folder})
    result = Fit(folder, output.text, labels, {k: v for k, v in options.items() if k in _SHARED})
    warn([*output.warnings, *(() if result.info["converged"] else result.info["verdict"][:1])])
    return result


def open(folder: "str | os.PathLike[str]", **options: Any) -> Fit:
    """Opens a results folder. ``plugin``, ``threads`` and ``quiet`` hold for later commands."""
    return Fit(Path(folder).expanduser().absolute(), "", Labels(), options)


def explore(data: Any, **options: Any) -> Results:
    """Describes the counts. The tables are ``pairs`` and ``strengths``."""
    return _analyse("explore", data, options)


def compare(data: Any, **options: Any) -> Results:
    """Ranks a list of fits, or the models that it fits to data. The table is ``comparison``."""
    return _analyse("compare", data, options)


def validate(data: Any, **options: Any) -> Results:
    """Hides counts, refits, and scores the predictions. The table is ``scores``."""
    return _analyse("validate", data, options)


def forecast(data: Any, horizon: int = 1, **options: Any) -> Results:
    """Forecasts with the model that wins a backtest. The table is ``forecast``."""
    return _analyse("forecast", data, options | {"horizon": horizon})


def _analyse(command: str, data: Any, options: dict[str, Any]) -> Results:
    folder = output_folder(options)
    output, labels = call(command, data, options | {"out": folder})
    warn(output.warnings)
    return Results(folder, output.text, labels, slices_in(folder))


class Simulation(NamedTuple):
    """A simulated network, and the true value of each variable."""

    network: pd.DataFrame
    truth: pd.DataFrame


def simulate(**options: Any) -> Simulation:
    """Draws a network from a model, as in ``simulate(nodes=20, set={"rho": 5})``."""
    folder = new_folder()
    try:
        file = Path(options.get("out") or folder / "network.csv").expanduser()
        warn(call("simulate", None, options | {"out": file}).output.warnings)
        network = _csv.read(file).dropna(subset=["time", "source", "target"])
        truth = _csv.read(file.with_name(file.stem + "-truth.csv"))
        return Simulation(Labels().restore(network.reset_index(drop=True)), truth)
    finally:
        shutil.rmtree(folder)


def run(command: str, data: Any = None, **options: Any) -> str:
    """Runs any command, such as ``convert``, ``study`` or ``resume``, and gives what it prints."""
    output = call(command, data, options).output
    warn(output.warnings)
    return output.text
