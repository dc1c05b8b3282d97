"""Fits one of gpnet's models with NumPyro's NUTS, writes its summary and prints its speed.

It is right for an undirected network without missing cells, and for theta >= 0 or large counts.
Four chains run side by side, and the time of compiling is taken off. It needs numpyro and scipy.
"""

import argparse
import csv
import functools
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
import numpy.typing as npt
import numpyro
import numpyro.distributions as dist
from numpyro.diagnostics import effective_sample_size, split_gelman_rubin
from scipy.special import gammaln, ndtri
from scipy.stats import rankdata

Table = npt.NDArray[np.float64]

CHAINS = 4
DISCOUNTS = (0, 0.5, 0.9)


@dataclass(frozen=True)
class Problem:
    """The counts are by modelled slice and pair, and the memories by discount before those."""

    terms: frozenset[str]
    family: str
    nodes: list[str]
    times: list[str]
    counts: Table
    memories: Table | None

    @property
    def is_latent(self) -> bool:
        return "latent-space" in self.terms


def read(edges: Path, dynamics: str, family: str) -> Problem:
    with edges.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    nodes = sorted({row[end] for row in rows for end in ("source", "target")})
    times = sorted({row["time"] for row in rows}, key=lambda label: (len(label), label))
    node_place = {label: place for place, label in enumerate(nodes)}
    time_place = {label: place for place, label in enumerate(times)}
    squares = np.zeros((len(times), len(nodes), len(nodes)))
    for row in rows:
        low, high = sorted((node_place[row["source"]], node_place[row["target"]]))
        squares[time_place[row["time"]], low, high] += float(row["count"])
    sources, targets = np.triu_indices(len(nodes), 1)
    counts = squares[:, sources, targets]
    terms = frozenset(dynamics.split("+"))
    if "memory" not in terms:
        return Problem(terms, family, nodes, times, counts, None)
    level = np.maximum(counts.mean(1), 0.5 / len(sources))
    lag = np.subtract.outer(np.arange(len(times) - 1), np.arange(len(times) - 1))
    weights = [np.where(lag >= 0, float(w) ** np.maximum(lag, 0), 0) for w in DISCOUNTS]
    memories = np.array([w @ counts[:-1] / (w @ level[:-1])[:, None] for w in weights])
    return Problem(terms, family, nodes, times[1:], counts[1:], memories)


def zero_sum(size: int) -> Table:
    """An orthonormal basis of the vectors that sum to zero."""
    return np.linalg.qr(np.eye(size) - 1 / size)[0][:, : size - 1]


def free(name: str, *shape: int) -> jax.Array:
    return numpyro.sample(name, dist.ImproperUniform(dist.constraints.real, (), shape))


def normal(name: str, values: jax.Array, sd: jax.Array | float) -> None:
    numpyro.factor(name, dist.Normal(0, sd).log_prob(values).sum())


def half_normal_sd(variance: str) -> jax.Array:
    sd = numpyro.sample("_sd_" + variance, dist.HalfNormal(1))
    numpyro.deterministic(variance, sd**2)
    return sd


def step_sd(variance: str) -> jax.Array:
    return jnp.sqrt(numpyro.sample(variance, dist.InverseGamma(1, 0.01)))


def means(problem: Problem) -> jax.Array:
    """By slice and pair. The names that begin with an underscore stay out of the summary."""
    nodes, slices, latent = len(problem.nodes), len(problem.times), problem.is_latent
    sources, targets = np.triu_indices(nodes, 1)
    alpha_prior = dist.Normal(0, 1 if "memory" in problem.terms else 3)
    alpha = numpyro.sample("_alpha", alpha_prior.expand([nodes if latent else nodes - 1]))
    alpha = numpyro.deterministic("alpha", alpha if latent else zero_sum(nodes) @ alpha)
    f = zero_sum(slices) @ free("_f", slices - 1) if latent else free("_f", slices)
    numpyro.deterministic("f", f)
    normal("_f_steps", jnp.diff(f), step_sd("sigma2_f"))
    if not latent:
        normal("_f_start", f[0], 10)
    eta = alpha[sources] + alpha[targets]
    if "pairs" in problem.terms:
        # The same posterior as eta + u, centred on what the data know well.
        total = free("_pair", len(sources))
        normal("_pair_prior", total - eta - f.mean(), half_normal_sd("sigma2_pair"))
        eta = total - f.mean()
    if "activity" in problem.terms:
        contrasts = zero_sum(slices) @ free("_activity", slices - 1, nodes - 1)
        normal("_activity_steps", jnp.diff(contrasts, axis=0), half_normal_sd("sigma2_activity"))
        activity = contrasts @ zero_sum(nodes).T
        eta += activity[:, sources] + activity[:, targets]
    if latent:
        x = free("_x", 2, slices, nodes)
        normal("_x_start", x[:, 0], 1)
        normal("_x_steps", jnp.diff(x, axis=1), step_sd("sigma2_x"))
        eta -= ((x[:, :, sources] - x[:, :, targets]) ** 2).sum(0)
    if problem.memories is None:
        return jnp.exp(f)[:, None] * jnp.exp(eta)
    shares = numpyro.sample("memory", dist.Dirichlet(jnp.ones(len(DISCOUNTS))))
    new = jnp.exp(eta + numpyro.sample("novelty", dist.Normal(-2, 2)))
    return jnp.exp(f)[:, None] * (jnp.tensordot(shares, problem.memories, 1) + new)


def inverse_root(family: str, mean: jax.Array) -> jax.Array:
    """1 - theta, of all cells or of each."""
    if family == "poisson":
        return jnp.ones(())
    zeta = numpyro.sample("zeta", dist.Normal(0, 5))
    if family == "gp-power":
        kappa = numpyro.sample("kappa", dist.Normal(0, 1))
        return (0.25 + jnp.exp(zeta + kappa * jnp.log1p(mean))) ** -0.5
    root = numpyro.deterministic("rho", 0.25 + jnp.exp(zeta)) ** -0.5
    numpyro.deterministic("theta", 1 - root)
    return root


def model(problem: Problem) -> None:
    mean = means(problem)
    root = inverse_root(problem.family, mean)
    rate = mean * root
    positive = np.nonzero(problem.counts)
    y, seen = problem.counts[positive], rate[positive]
    theta = 1 - (root[positive] if jnp.ndim(root) else root)
    of_counts = jnp.log(seen) + (y - 1) * jnp.log(seen + theta * y) - theta * y
    log_lik = of_counts.sum() - rate.sum() - gammaln(y + 1).sum()
    numpyro.factor("_likelihood", numpyro.deterministic("log_lik", log_lik))


def start(problem: Problem, site: dict[str, Any]) -> jax.Array:
    """A good start, with the same positions in every chain."""
    nodes, slices, latent = len(problem.nodes), len(problem.times), problem.is_latent
    random = np.random.default_rng(1)
    level = np.log(np.maximum(problem.counts.mean(1), 0.01))
    values = {
        "zeta": 3.0,
        "kappa": 0.0,
        "sigma2_x": 0.05,
        "_f": zero_sum(slices).T @ level if latent else level,
        "_alpha": np.full(nodes, level.mean() / 2) if latent else np.zeros(nodes - 1),
        "_pair": np.log(problem.counts.mean(0) + 0.1),
        "_activity": random.normal(0, 0.1, (slices - 1, nodes - 1)),
        "_x": random.normal(0, 0.3, (2, 1, nodes)) + random.normal(0, 0.1, (2, slices, nodes)),
    }
    if site["type"] == "sample" and site["name"] in values:
        return jnp.asarray(values[site["name"]])
    return numpyro.infer.init_to_uniform(site, radius=0.5)


def run(problem: Problem, warmup: int, draws: int) -> tuple[numpyro.infer.MCMC, float]:
    kernel = numpyro.infer.NUTS(
        functools.partial(model, problem), init_strategy=functools.partial(start, problem)
    )
    mcmc = numpyro.infer.MCMC(
        kernel, num_warmup=warmup, num_samples=draws, num_chains=CHAINS, progress_bar=False
    )
    began = time.monotonic()
    mcmc.run(jax.random.PRNGKey(1), extra_fields=("num_steps", "diverging"))
    jax.block_until_ready(mcmc.get_samples())
    return mcmc, time.monotonic() - began


def summarise(variable: str, chains: Table) -> dict[str, Any]:
    scores = ndtri((rankdata(chains).reshape(chains.shape) - 0.375) / (chains.size + 0.25))
    sd = chains.std(ddof=1)
    return {
        "variable": variable,
        "mean": chains.mean(),
        "sd": sd,
        "q2.5": np.quantile(chains, 0.025),
        "q97.5": np.quantile(chains, 0.975),
        "mcse_mean": sd / np.sqrt(effective_sample_size(chains.reshape(2 * CHAINS, -1))),
        "ess_bulk": effective_sample_size(scores.reshape(2 * CHAINS, -1)),
        "rhat": split_gelman_rubin(scores),
    }


def summary(problem: Problem, mcmc: numpyro.infer.MCMC) -> list[dict[str, Any]]:
    labels = {"alpha": problem.nodes, "f": problem.times, "memory": [str(w) for w in DISCOUNTS]}
    rows = []
    for name, samples in mcmc.get_samples(group_by_chain=True).items():
        draws = np.asarray(samples)
        if name in labels:
            for place, label in enumerate(labels[name]):
                rows.append(summarise(f"{name}[{label}]", draws[:, :, place]))
        elif not name.startswith("_"):
            rows.append(summarise(name, draws))
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("edges", type=Path, help="a CSV with time,source,target,count")
    parser.add_argument("dynamics", help="factor or latent-space, +pairs, +activity, +memory")
    parser.add_argument("family", choices=["gp", "gp-power", "poisson"])
    parser.add_argument("out", type=Path, help="the summary to write")
    parser.add_argument("--draws", type=int, default=1000, help="of each chain; an even number")
    parser.add_argument("--warmup", type=int, default=1000)
    arguments = parser.parse_args()
    numpyro.set_host_device_count(CHAINS)
    numpyro.enable_x64()
    problem = read(arguments.edges, arguments.dynamics, arguments.family)
    run(problem, 2, 2)
    compiling = run(problem, 2, 2)[1]
    mcmc, seconds = run(problem, arguments.warmup, arguments.draws)
    if seconds <= compiling:
        raise SystemExit("the run took no longer than compiling does; take more --draws")
    seconds -= compiling
    rows = summary(problem, mcmc)
    with arguments.out.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    worst, extra = min(rows, key=lambda row: row["ess_bulk"]), mcmc.get_extra_fields()
    print(
        f"version={numpyro.__version__} seconds={seconds:.1f}",
        f"min_ess={worst['ess_bulk']:.0f} ({worst['variable']})",
        f"min_ess_per_second={worst['ess_bulk'] / seconds:.3f}",
        f"max_rhat={max(row['rhat'] for row in rows):.3f}",
        f"gradients={extra['num_steps'].sum()} divergent={extra['diverging'].sum()}",
    )


if __name__ == "__main__":
    main()
