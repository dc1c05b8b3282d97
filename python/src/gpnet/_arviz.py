"""The files of a fit as ArviZ's groups."""

from typing import Any

import arviz
import numpy as np
import numpy.typing as npt
import pandas as pd
import xarray as xr

from . import _csv
from ._labels import Labels
from ._results import Results

_SAMPLE = ("chain", "draw")
_OF_NODES = ("alpha", "sender", "receiver")


def convert(
    fit: Results, labels: Labels, kept: npt.NDArray[Any], cells: Results | None, step: int
) -> Any:
    """``kept`` are the draws of each chain to take, and ``cells`` has the fitted values of them.

    The folder has the positions of one draw in ``step``.
    """
    table = _csv.read(fit.folder / "draws.csv")
    coordinates = {"chain": np.arange(table[".chain"].max()), "draw": kept}
    x = _positions(fit)
    arrays = {"x": x.isel(draw=kept)} if x is not None and step == 1 else {}
    posterior = _labelled(arrays | _variables(table, kept), labels).assign_coords(coordinates)
    # Under the name log_lik, ArviZ would score the total as one observation.
    totals = posterior[["log_lik"]].rename(log_lik="total_log_likelihood")
    groups = {"posterior": posterior.drop_vars("log_lik"), "sample_stats": totals}
    if x is not None and step > 1:
        own = {"draw": step * np.arange(x.sizes["draw"])}
        groups["positions"] = _labelled({"x": x}, labels).assign_coords(coordinates | own)
    if cells is not None:
        rows = cells.table("fitted")
        places: dict[str, Any] = {"cell": np.arange(len(rows))}
        places |= {name: ("cell", _plain(rows[name])) for name in ("time", "source", "target")}
        groups["observed_data"] = xr.Dataset({"count": ("cell", rows["count"].to_numpy())}, places)
        for group, file in (("log_likelihood", "log-lik"), ("posterior_predictive", "count")):
            values = cells.array("fitted-" + file)
            # Sums over many cells would lose digits in single precision.
            values = values.astype(float) if group == "log_likelihood" else np.array(values)
            groups[group] = xr.Dataset(
                {"count": ((*_SAMPLE, "cell"), values)}, coordinates | places
            )
    if arviz.__version__.startswith("0."):
        return arviz.InferenceData(**groups)
    return xr.DataTree.from_dict(groups)


def _positions(fit: Results) -> xr.DataArray | None:
    if "positions" not in fit.tables():
        return None
    places = _csv.read(fit.folder / "positions.csv")
    axes = {name: list(places[name].unique()) for name in ("time", "node", "dimension")}
    return xr.DataArray(fit.array("positions"), axes, (*_SAMPLE, *axes))


def _variables(table: pd.DataFrame, kept: npt.NDArray[Any]) -> dict[str, xr.DataArray]:
    parameters: dict[str, list[str]] = {}
    for variable in table.columns[3:]:
        parameters.setdefault(variable.partition("[")[0], []).append(variable)
    arrays: dict[str, xr.DataArray] = {}
    for name, variables in parameters.items():
        values = table[variables].to_numpy().reshape(table[".chain"].max(), -1, len(variables))
        if variables == [name]:
            arrays[name] = xr.DataArray(values[:, kept, 0], dims=_SAMPLE)
        else:
            axis = "node" if name in _OF_NODES else "time" if name == "f" else f"{name}_dim"
            texts = [variable[len(name) + 1 : -1] for variable in variables]
            arrays[name] = xr.DataArray(values[:, kept], {axis: texts}, (*_SAMPLE, axis))
    return arrays


def _labelled(arrays: dict[str, xr.DataArray], labels: Labels) -> xr.Dataset:
    # A parameter may cover only some nodes or slices. A merge of those would sort the labels.
    shared: dict[str, list[str]] = {}
    for axis in ("node", "time"):
        own = (array[axis].values.tolist() for array in arrays.values() if axis in array.dims)
        shared[axis] = list(dict.fromkeys(text for texts in own for text in texts))
    posterior = xr.Dataset(
        {
            name: array.reindex({axis: shared[axis] for axis in shared if axis in array.dims})
            for name, array in arrays.items()
        }
    )
    typed = {"node": labels.nodes(shared["node"]), "time": labels.times(shared["time"])}
    return posterior.assign_coords({axis: _plain(typed[axis]) for axis in typed if shared[axis]})


def _plain(labels: "pd.Index[Any] | pd.Series[Any]") -> npt.NDArray[Any]:
    """Without categories and time zones, which netCDF cannot store."""
    index = pd.Index(labels)
    return np.asarray(index.tz_localize(None) if isinstance(index, pd.DatetimeIndex) else index)
