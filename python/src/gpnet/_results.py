"""What a command leaves: its words, its tables and its report."""

import html
import os
import shutil
import webbrowser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

from . import _csv
from ._command import GpnetError
from ._labels import Labels


class Report:
    """An HTML page. It shows in a notebook when it is the last value of a cell."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def open(self) -> None:
        """Shows the page in a browser."""
        webbrowser.open(self.path.as_uri())

    def save(self, path: "str | os.PathLike[str]") -> Path:
        """Copies the page, which needs no other file."""
        return Path(shutil.copy(self.path, path))

    def _repr_html_(self) -> str:
        # Without a base, the links to sections would load the notebook into the frame.
        page = self.path.read_text(encoding="utf-8")
        page = html.escape(page.replace("<head>", '<head><base href="about:srcdoc">', 1))
        return (
            f'<iframe srcdoc="{page}" sandbox="allow-scripts allow-downloads"'
            ' style="width:100%;height:700px;border:0"></iframe>'
        )

    def __repr__(self) -> str:
        return f"Report({str(self.path)!r})"


def slices_in(folder: Path) -> list[str]:
    """The slices of the network that was fitted there, if any was."""
    file = folder / "network.csv"
    return list(_csv.read(file)["time"].dropna().unique()) if file.is_file() else []


class Results:
    """The folder that a command wrote. It prints as the command does."""

    def __init__(self, folder: Path, text: str, labels: Labels, slices: Iterable[str] = ()) -> None:
        self.folder = folder
        self.text = text
        self._labels = labels
        self._earlier_slices = list(slices)

    def tables(self) -> list[str]:
        """The names that :meth:`table` takes."""
        return sorted(file.stem for file in self.folder.glob("*.csv"))

    def table(self, name: str) -> pd.DataFrame:
        """One of the CSV files, such as ``"comparison"``, with labels typed as in the data."""
        return self._labels.restore(_csv.read(self._file(name + ".csv")), self._earlier_slices)

    def array(self, name: str) -> npt.NDArray[Any]:
        """One of the NumPy files, such as ``"forecast-count"``. It is read as it is needed."""
        array: npt.NDArray[Any] = np.load(self._file(name + ".npy"), mmap_mode="r")
        return array

    def report(self) -> Report:
        """The page with the pictures."""
        return Report(self._file("report.html"))

    def _file(self, name: str) -> Path:
        if not (self.folder / name).is_file():
            held = ", ".join(sorted(file.name for file in self.folder.glob("[!.]*.*")))
            raise GpnetError(f"{self.folder} has no {name}; it has {held}")
        return self.folder / name

    def __fspath__(self) -> str:
        return str(self.folder)

    def __repr__(self) -> str:
        return self.text.rstrip()
