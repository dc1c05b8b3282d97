import itertools
import warnings

import numpy as np
import pandas as pd
import pytest

import gpnet

QUICK = {"chains": 2, "draws": 100, "warmup": 100, "quiet": True}
NODES = ["NA", "081", "=1+1", "'=x", 'a, "b"', " Zoë $(ls) ", "line\nbreak]"]


@pytest.fixture(scope="session")
def quick():
    return QUICK


@pytest.fixture(scope="session")
def trips():
    """Awkward labels, dates, and one missing count."""
    weeks = pd.date_range("2021-01-04", periods=4, freq="7D")
    rows = [(week, *pair) for week in weeks for pair in itertools.combinations(NODES, 2)]
    frame = pd.DataFrame(rows, columns=["week", "origin", "destination"])
    for column in ("origin", "destination"):
        frame[column] = pd.Categorical(frame[column], categories=NODES)
    frame["trips"] = pd.array(
        np.random.default_rng(1).negative_binomial(5, 0.2, len(frame)), "Int64"
    )
    frame.loc[30, "trips"] = pd.NA
    return frame


@pytest.fixture(scope="session")
def fit(trips):
    km = pd.DataFrame(abs(np.subtract.outer(range(7), range(7))) / 2, NODES, NODES)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", gpnet.GpnetWarning)
        return gpnet.fit(trips, covariates={"km": km}, **QUICK)
