"""A fit, and the questions that can be put to it."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _csv
from ._call import call
from ._command import BadInputError, new_folder, warn
from ._labels import Labels
from ._results import Results, slices_in


class Fit(Results):
    """A results folder. :func:`gpnet.fit` and :func:`gpnet.open` give one."""

    def __init__(self, folder: Path, text: str, labels: Labels, shared: dict[str, Any]) -> None:
        super().__init__(folder, text, labels)
        self._shared = shared
        if not (folder / "run.json").is_file():
            raise BadInputError(
                f"{folder} holds no finished fit; gpnet.run('resume', folder) finishes one"
            )
        self.text = text or "\n".join(self.info["verdict"])

    @property
    def info(self) -> dict[str, Any]:
        """The record of the run, with ``converged``, ``verdict``, ``model`` and ``options``."""
        record: dict[str, Any] = json.loads(self._file("run.json").read_text(encoding="utf-8"))
        return record

    def summary(self) -> pd.DataFrame:
        """The mean, interval and diagnostics of each variable."""
        return self.table("summary").set_index("variable")

    def draws(self) -> pd.DataFrame:
        """The draws of the variables, by chain and iteration."""
        table = _csv.read(self._file("draws.csv"))
        return table.drop(columns=".draw").set_index([".chain", ".iteration"])

    def positions(self) -> pd.DataFrame:
        """The mean and sd of the latent positions. :meth:`to_arviz` has their draws."""
        return self.table("positions")

    def fitted(self, **options: Any) -> pd.DataFrame:
        """Each observed count beside its mean, predictive interval and tail probability."""
        return self.run("fitted", **options).table("fitted")

    def forecast(self, horizon: int = 1, **options: Any) -> pd.DataFrame:
        """The predictive mean and quantiles of each pair in the next slices."""
        return self.run("forecast", horizon=horizon, **options).table("forecast")

    def resume(self, **options: Any) -> "Fit":
        """Adds draws, up to ``draws`` a chain in all. It changes this fit, and returns it."""
        output = call("resume", self.folder, self._shared | options).output
        self.text = output.text
        warn([*output.warnings, *self.info["warnings"]])
        return self

    def run(self, command: str, **options: Any) -> Results:
        """Runs ``forecast``, ``fitted``, ``export`` or ``report``, and gives all that it wrote."""
        folder = self.folder
        if command != "report":
            folder = options["out"] = output_folder(options)
        output = call(command, self.folder, self._shared | options).output
        warn(output.warnings)
        return Results(folder, output.text, self._labels, slices_in(self.folder))

    def to_arviz(self, draws: int | None = None, pointwise: bool = True, **options: Any) -> Any:
        """The draws for ArviZ, with nodes and times as coordinates.

        With ``pointwise`` it adds each cell's log-likelihood, for ``arviz.loo``, and its observed
        and predictive counts. All groups are then thinned to ``draws`` of all chains together, by
        default 400 to 4,000 according to the number of cells. If the folder keeps the positions of
        only some draws, ``x`` is in the group ``positions`` and not in ``posterior``.
        """
        from . import _arviz

        cells = None
        if pointwise:
            cells = self.run("fitted", save=["count", "log-lik"], draws=draws, **options)
        total = self.info["draws_per_chain"]
        chains = self.info["options"]["chains"]
        each = total if draws is None else min(total, -(-draws // chains))
        each = each if cells is None else cells.array("fitted-log-lik").shape[1]
        kept = np.arange(each) * total // each
        if cells is not None:
            kept -= kept % self.info.get("latent_step", 1)
        return _arviz.convert(self, self._labels, kept, cells, self.info.get("positions_step", 1))


def output_folder(options: dict[str, Any]) -> Path:
    """The user's ``out``, or else a temporary folder."""
    out = options.get("out")
    return new_folder() if out is None else Path(out).expanduser().absolute()
