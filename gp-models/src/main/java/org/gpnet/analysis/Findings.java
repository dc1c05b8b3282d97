package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Draw;
import org.gpnet.network.Network;

/**
 * Where a fit is wrong, and what it says happened in the network. Its time does not grow with the
 * number of zeros, and its results depend on the seed but not on the threads. Immutable.
 *
 * <pre>{@code
 * Findings findings = Findings.of(fit);
 * findings.verdict().forEach(System.out::println);
 * }</pre>
 */
public final class Findings {
  private static final int MOST_CELLS = 300_000;
  private static final double CELL_DRAWS = 6e5;
  private static final int FEWEST_DRAWS = 40;
  private static final int MOST_DRAWS = 200;

  private record Events(
      Criticism criticism, List<Surprise> surprises, Changes changes, Optional<Groups> groups) {}

  private final Fit fit;
  private final List<CovariateRatio> ratios;
  private final Expectations expectations;

  private final Events events;

  private Findings(Fit fit, AnalysisOptions options, int mostCells) {
    this.fit = fit;
    this.ratios = CovariateRatio.of(fit);
    Panel panel = new Panel(fit.model(), mostCells);
    double affordable = CELL_DRAWS / Math.max(1, panel.counts.length);
    List<Draw> draws =
        List.copyOf(
            fit.someDraws(
                AnalysisOptions.defaults()
                    .draws(fit.model(), affordable, FEWEST_DRAWS, MOST_DRAWS)));
    UniformRandomProvider random = options.streams(fit.options()).next();
    options.monitor.begin("criticising", 2);
    Expectations[] expected = new Expectations[1];
    Events[] found = new Events[1];
    Parallel.forEach(
        2,
        half -> {
          if (half == 0) {
            found[0] = events(fit, panel, draws, random);
          } else {
            expected[0] = new Expectations(panel, draws, options.monitor);
          }
          options.monitor.advance();
        });
    this.expectations = expected[0];
    this.events = found[0];
  }

  /** The findings of a fit. */
  public static Findings of(Fit fit) {
    return of(fit, AnalysisOptions.defaults());
  }

  /** The findings of a fit, with the seed and the monitor of these options. */
  public static Findings of(Fit fit, AnalysisOptions options) {
    return of(fit, options, MOST_CELLS);
  }

  static Findings of(Fit fit, AnalysisOptions options, int mostCells) {
    return Parallel.withThreads(
        fit.options().threads(), () -> new Findings(fit, options, mostCells));
  }

  private static Events events(
      Fit fit, Panel panel, List<Draw> draws, UniformRandomProvider random) {
    Criticism criticism = new Criticism(panel, draws, random);
    NodeRates rates = new NodeRates(fit.model(), draws, criticism.overTime());
    Optional<Trajectories> paths =
        fit.positions().map(positions -> new Trajectories(fit, positions, rates.strengths));
    return new Events(
        criticism,
        Surprises.of(rates, draws, criticism.overTime(), paths),
        new Changes(fit.model().network(), rates, paths),
        paths.map(Groups::new));
  }

  /** The fit that they are of. */
  public Fit fit() {
    return fit;
  }

  /** What the fit expects of each cell, node and slice. */
  public Expectations expectations() {
    return expectations;
  }

  /** What the model leaves unexplained. */
  public Criticism criticism() {
    return events.criticism();
  }

  /**
   * Those of slices, then of nodes, then of cells, the least probable first. Within each kind the
   * false discovery rate is 5%.
   */
  public List<Surprise> surprises() {
    return events.surprises();
  }

  /** The nodes that rose, fell or moved. */
  public Changes changes() {
    return events.changes();
  }

  /** The communities, if the model has latent positions. */
  public Optional<Groups> groups() {
    return events.groups();
  }

  /** The effects of the covariates. */
  public List<CovariateRatio> ratios() {
    return ratios;
  }

  /** In plain words: the criticism, the covariates, the surprises, the changes and the groups. */
  public List<String> verdict() {
    List<String> sentences = new ArrayList<>(criticism().verdict());
    for (CovariateRatio ratio : ratios) {
      sentences.add("All else being equal, " + ratio.phrase() + ".");
    }
    Network network = fit.model().network();
    if (network.sliceCount() > 1) {
      sentences.add(Surprises.verdict(network, surprises()));
    }
    sentences.addAll(changes().verdict());
    if (groups().isPresent()) {
      sentences.addAll(groups().get().verdict());
    }
    return sentences;
  }
}
