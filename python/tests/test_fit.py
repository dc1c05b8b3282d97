import html
import json

import arviz
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import gpnet

pytestmark = pytest.mark.filterwarnings("ignore::gpnet.GpnetWarning")


def cells(frame, columns):
    return {(t, frozenset((a, b))): n for t, a, b, n in frame[columns].itertuples(index=False)}


def test_labels_dates_categories_and_missing_counts_come_back(fit, trips):
    fitted = fit.fitted()
    assert cells(fitted, ["time", "source", "target", "count"]) == cells(
        trips.dropna(), list(trips)
    )
    assert fitted["source"].dtype == fitted["target"].dtype == trips["origin"].dtype
    imputed = fit.table("imputed")
    assert cells(imputed, ["time", "source", "target", "mean"]).keys() == (
        cells(trips.loc[[30]], list(trips)).keys()
    )
    nodes = trips["origin"].cat.categories
    assert {"beta[km]", *(f"alpha[{node}]" for node in nodes)} <= set(fit.summary().index)


def test_a_forecast_goes_on_in_dates_and_leaves_the_fit_alone(fit):
    forecast = fit.forecast(2)
    assert list(forecast["time"].unique()) == list(pd.to_datetime(["2021-02-01", "2021-02-08"]))
    assert len(forecast) == 2 * 21
    assert "forecast" not in fit.tables()


def test_a_forecast_from_data_goes_on_in_dates(trips, quick):
    results = gpnet.forecast(trips, dynamics="factor", family="gp", origins=1, **quick)
    assert set(results.table("forecast")["time"]) == {pd.Timestamp("2021-02-01")}


def test_arviz_has_labelled_draws_and_the_loo_of_compare(fit, trips):
    data = fit.to_arviz()
    alpha = data.posterior["alpha"].sel(node="=1+1")
    assert float(alpha.mean()) == pytest.approx(fit.summary().loc["alpha[=1+1]", "mean"])
    level = data.posterior["f"].sel(time="2021-01-11")
    assert float(level.mean()) == pytest.approx(fit.summary().loc["f[2021-01-11]", "mean"])
    ours = gpnet.compare([fit], quiet=True).table("comparison").iloc[0]
    theirs = arviz.loo(data, pointwise=True, reff=1)
    assert theirs.n_data_points == ours["cells"] == len(trips) - 1
    elpd = theirs.elpd if hasattr(theirs, "elpd") else theirs.elpd_loo
    assert elpd == pytest.approx(ours["elpd_loo"], abs=0.01)


def test_thinned_groups_hold_the_same_draws(fit):
    data = fit.to_arviz(draws=60)
    np.testing.assert_allclose(
        data.log_likelihood["count"].sum("cell"),
        data.sample_stats["total_log_likelihood"],
        rtol=1e-5,
    )
    assert data.posterior.sizes["draw"] == 30


def test_positions_and_their_draws_agree(quick):
    network, truth = gpnet.simulate(dynamics="latent-space", nodes=6, slices=3, set={"rho": 2})
    assert truth.set_index("variable").loc["rho", "value"] == pytest.approx(2)
    fit = gpnet.fit(network, dynamics="latent-space", searches=1, **quick)
    whole = fit.to_arviz(pointwise=False).posterior["x"]
    draws = whole.mean(("chain", "draw"))
    for row in fit.positions().itertuples():
        place = draws.sel(time=row.time, node=row.node, dimension=row.dimension)
        assert float(place) == pytest.approx(row.mean, abs=1e-4)

    # As in the folder of a large fit.
    np.save(fit.folder / "positions.npy", np.array(fit.array("positions")[:, ::4]))
    (fit.folder / "run.json").write_text(json.dumps(fit.info | {"positions_step": 4}))
    thinned = fit.to_arviz(pointwise=False)
    assert "x" not in thinned.posterior
    xr.testing.assert_equal(thinned.positions["x"], whole.isel(draw=slice(None, None, 4)))


def test_a_folder_opens_again_and_takes_more_draws(trips, quick, tmp_path):
    first = gpnet.fit(trips, out=tmp_path / "my fit", prior={"alpha.sd": 2}, **quick)
    again = gpnet.open(tmp_path / "my fit", quiet=True)
    pd.testing.assert_frame_equal(again.summary(), first.summary())
    assert again.info["model"]["priors"] == {"alpha.sd": 2}
    assert len(again.resume(draws=120).draws()) == 240


def test_the_report_shows_in_a_notebook(fit):
    report = fit.report()
    page = report._repr_html_().split('"')[1]
    before, after = html.unescape(page).split('<base href="about:srcdoc">')
    assert before + after == report.path.read_text(encoding="utf-8")


def test_explore_compare_and_validate_give_their_tables(trips, quick):
    strengths = gpnet.explore(trips).table("strengths")
    assert strengths["total"].sum() == 2 * trips["trips"].sum()
    models = {"dynamics": "factor", "family": ["poisson", "gp"], **quick}
    assert list(gpnet.compare(trips, **models).table("comparison")["family"]) == ["gp", "poisson"]
    scores = gpnet.validate(trips, cells=5, repeats=1, **models).table("scores")
    assert list(scores["cells"]) == [5, 5, 5]
