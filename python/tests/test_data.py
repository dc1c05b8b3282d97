import networkx as nx
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import gpnet

pytestmark = pytest.mark.filterwarnings("ignore::gpnet.GpnetWarning")


def read(data, **options):
    """The rows of the clean form that have a count."""
    lines = gpnet.run("convert", data, quiet=True, **options).splitlines()[1:]
    return [line for line in lines if not line.endswith(",0")]


def test_a_symmetric_array_counts_each_pair_once_and_nan_is_missing():
    counts = np.zeros((2, 3, 3))
    counts[0, 0, 1] = counts[0, 1, 0] = 100_000
    counts[1, 1, 2] = counts[1, 2, 1] = np.nan
    assert read(counts) == ["1,1,2,100000", "2,2,3,NA"]


def test_an_empty_triangle_is_no_missing_count():
    counts = np.array([[np.nan, 1, 2], [np.nan, np.nan, 3], [np.nan] * 3])
    assert read(counts) == ["1,1,2,1", "1,1,3,2", "1,2,3,3"]


def test_a_labelled_array_keeps_its_labels_and_their_order():
    axes = {"t": ["late", "early"], "i": ["z", "a"], "j": ["z", "a"]}
    counts = xr.DataArray([[[0, 1], [2, 0]], [[0, 3], [0, 0]]], axes)
    assert read(counts, directed=True) == ["late,z,a,1", "late,a,z,2", "early,z,a,3"]


def test_graphs_keep_direction_weights_parallel_edges_and_empty_slices():
    graph = nx.DiGraph([("a", "b", {"weight": 3}), ("b", "a", {"weight": 3})])
    assert read([graph, nx.DiGraph(), graph])[1:3] == ["1,b,a,3", "3,a,b,3"]
    assert read({"May": nx.MultiGraph([("a", "b"), ("b", "a")])}) == ["May,a,b,2"]


def test_two_modes_come_from_rectangular_arrays_and_bipartite_graphs():
    counts = np.array([[5, 0, 0], [0, 0, 7]])
    assert read(counts, two_mode=True) == ["1,source:1,target:1,5", "1,source:2,target:3,7"]
    graph = nx.Graph([("bee", "rose"), ("iris", "bee")])
    nx.set_node_attributes(graph, {"bee": 1, "rose": 0, "iris": 0}, "bipartite")
    assert read([graph], two_mode=True) == ["1,rose,bee,1", "1,iris,bee,1"]


def test_each_of_two_modes_keeps_its_type():
    frame = pd.DataFrame({"time": [1, 2], "source": [7, 8], "target": ["a", "b"], "count": 2})
    pairs = gpnet.explore(frame, two_mode=True).table("pairs")
    assert list(zip(pairs["source"], pairs["target"], strict=True)) == [(7, "a"), (8, "b")]


def test_numbers_as_nodes_come_back_as_numbers():
    graphs = {year: nx.complete_graph([0, 10, 100_000]) for year in (2001, 2002, 2003)}
    pairs = gpnet.explore(graphs, quiet=True).table("pairs")
    assert set(pairs["source"]) | set(pairs["target"]) == {0, 10, 100_000}
    assert set(pairs["from"]) == {2001}


def test_the_categories_of_time_set_the_order_of_the_slices():
    season = pd.Categorical(["Jan", "Mar"], categories=["Dec", "Mar", "Feb", "Jan"])
    frame = pd.DataFrame({"season": season, "source": "a", "target": "b", "count": [1, 2]})
    assert read(frame, time="season") == ["Mar,a,b,2", "Jan,a,b,1"]


def test_events_fall_on_the_day_of_their_own_time_zone():
    times = pd.to_datetime(["2021-03-01 23:30", "2021-03-02 00:00"]).tz_localize("America/Denver")
    events = pd.DataFrame({"time": times, "source": "a", "target": "b"})
    assert read(events, period="day") == ["2021-03-01,a,b,1", "2021-03-02,a,b,1"]
    assert read(events, period="day", from_=times[1]) == ["2021-03-02,a,b,1"]


def test_the_result_of_a_groupby_is_read_with_its_index():
    events = pd.DataFrame({"time": 1, "source": ["a", "a"], "target": "b"})
    assert read(events.value_counts().to_frame()) == ["1,a,b,2"]


def test_paths_are_passed_as_they_are(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "--a $b *.csv").write_text("time,source,target,count\n1,a,b,2\n")
    assert read("--a $b *.csv") == ["1,a,b,2"]


def test_categories_of_numbers_are_not_taken_for_numbers(trips, quick):
    nodes = trips["origin"].cat.categories
    floors = pd.DataFrame({"node": nodes, "floor": pd.Categorical([1, 1, 2, 2, 3, 3, 3])})
    assert "beta[same floor]" in gpnet.fit(trips, covariates=floors, **quick).summary().index


@pytest.mark.parametrize("data", [np.zeros((2, 3, 4)), 5, [nx.Graph(), nx.DiGraph()]])
def test_other_data_are_refused(data):
    with pytest.raises(gpnet.BadInputError):
        gpnet.fit(data)
