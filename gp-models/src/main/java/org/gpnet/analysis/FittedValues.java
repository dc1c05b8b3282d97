package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/**
 * The observed cells of the modelled slices, each beside its posterior predictive distribution.
 * They are computed as they are handed out, and never kept. Immutable.
 *
 * <pre>{@code
 * FittedValues.of(fit).forEach(cell -> System.out.println(cell.predicted().mean()));
 * }</pre>
 */
public final class FittedValues {
  private static final double CELL_DRAWS = 1e7;

  /** The cells that are worked on at once hold about so many draws together. */
  private static final int DRAWS_OF_A_BATCH = 1 << 20;

  private static final int BLOCK = 32;

  /** A tail probability is first averaged over so many draws, and over all if it is small. */
  private static final int DRAWS_OF_A_TAIL = 64;

  private static final double SMALL_TAIL = 0.01;
  private static final double OUTSIDE = 0.025;

  /**
   * A zero with a mean under 1/2 has a probability over 1/2, whatever the family. If that holds in
   * so many draws, it is outside its interval with a chance under 1e-5.
   */
  private static final int SCREENING_DRAWS = 4;

  private static final double LOG_HALF = Math.log(0.5);

  private final Fit fit;
  private final AnalysisOptions options;
  private final boolean skipsZeros;

  private FittedValues(Fit fit, AnalysisOptions options, boolean skipsZeros) {
    this.fit = fit;
    this.options = options;
    this.skipsZeros = skipsZeros;
  }

  /** All cells, from 400 to 4,000 draws. */
  public static FittedValues of(Fit fit) {
    return of(fit, AnalysisOptions.defaults());
  }

  /** All cells, with these options. The draws are shared among the chains, and are at most all. */
  public static FittedValues of(Fit fit, AnalysisOptions options) {
    return new FittedValues(fit, options, false);
  }

  /** Without the zeros that lie inside their 95% intervals. */
  public FittedValues withoutUnremarkableZeros() {
    return new FittedValues(fit, options, true);
  }

  /** The fit that the values come from. */
  public Fit fit() {
    return fit;
  }

  /** The observed cells of the modelled slices, with any zeros that are left out. */
  public long cells() {
    return Cells.observed(fit.model().network(), fit.model().firstSlice());
  }

  /** The draws that are used of each chain, evenly spread. */
  public int drawsPerChain() {
    int all = options.draws(fit.model(), CELL_DRAWS / (double) cells(), 400, 4000);
    int chains = fit.options().chains();
    return Math.min(fit.drawsPerChain(), (all + chains - 1) / chains);
  }

  /** Hands out the cells, by slice, then source, then target. */
  public void forEach(Consumer<FittedValue> sink) {
    forEachWithDraws((value, draws) -> sink.accept(value));
  }

  /** Hands out the cells in that order, each with the draws that it sums up. */
  public void forEachWithDraws(BiConsumer<FittedValue, CellDraws> sink) {
    Parallel.withThreads(
        fit.options().threads(),
        () -> {
          new Pass(sink).run();
          return this;
        });
  }

  /** One observed cell, from one simulated count for each of the draws. */
  static FittedValue summarise(List<Draw> draws, CellDraws cell, int count) {
    double[] sorted = new double[draws.size()];
    for (int k = 0; k < sorted.length; k++) {
      sorted[k] = cell.counts()[k];
    }
    Arrays.sort(sorted);
    double tail = tail(draws, cell, count, count == 0 ? draws.size() : DRAWS_OF_A_TAIL);
    return new FittedValue(
        cell.slice(),
        cell.source(),
        cell.target(),
        count,
        Interval.ofSorted(Moments.mean(cell.means()), sorted),
        tail < SMALL_TAIL && count > 0 ? tail(draws, cell, count, draws.size()) : tail);
  }

  /** The cells from one place on, draw by draw, which keeps each draw in the cache. */
  static List<CellDraws> simulate(
      List<Draw> draws, int chains, Cells cells, int from, int to, UniformRandomProvider random) {
    List<CellDraws> all = new ArrayList<>();
    for (int cell = from; cell < to; cell++) {
      all.add(
          new CellDraws(
              cells.slice(cell),
              cells.source(cell),
              cells.target(cell),
              chains,
              draws.size(),
              true));
    }
    for (int k = 0; k < draws.size(); k++) {
      for (int cell = from; cell < to; cell++) {
        CellDraws own = all.get(cell - from);
        DiscreteDistribution law = Laws.of(draws.get(k), own.slice(), own.source(), own.target());
        own.means()[k] = law.getMean();
        own.counts()[k] = law.createSampler(random).sample();
        own.logLikelihoods()[k] = law.logProbability(cells.count(cell));
      }
    }
    return all;
  }

  /** Exact for each draw, so that it can be far smaller than one over their number. */
  private static double tail(List<Draw> draws, CellDraws cell, int count, int most) {
    int used = Math.min(most, draws.size());
    boolean high = count > Moments.mean(cell.means());
    double beyond = 0;
    double equal = 0;
    for (int k = 0; k < used; k++) {
      int index = (int) ((long) k * draws.size() / used);
      equal += Math.exp(cell.logLikelihoods()[index]) / used;
      if (count > 0) {
        DiscreteDistribution law =
            Laws.of(draws.get(index), cell.slice(), cell.source(), cell.target());
        beyond +=
            (high ? law.survivalProbability(count) : law.cumulativeProbability(count - 1)) / used;
      }
    }
    return Math.min(beyond + equal, 1 - beyond);
  }

  private record Finished(FittedValue value, CellDraws draws) {}

  /** One walk over the cells, in batches. */
  private final class Pass implements CellVisitor {
    private final BiConsumer<FittedValue, CellDraws> sink;
    private final List<Draw> draws = new ArrayList<>();
    private final Streams streams = options.streams(fit.options());
    private final Cells waiting = new Cells();
    private final int batch;

    Pass(BiConsumer<FittedValue, CellDraws> sink) {
      this.sink = sink;
      int each = drawsPerChain();
      for (int chain = 0; chain < fit.options().chains(); chain++) {
        for (int k = 0; k < each; k++) {
          draws.add(fit.draw(chain, (int) ((long) k * fit.drawsPerChain() / each)));
        }
      }
      this.batch = Math.max(2 * BLOCK, DRAWS_OF_A_BATCH / draws.size());
    }

    void run() {
      Network network = fit.model().network();
      options.monitor.begin("fitted values", network.sliceCount() - fit.model().firstSlice());
      for (int slice = fit.model().firstSlice(); slice < network.sliceCount(); slice++) {
        options.monitor.checkCancelled();
        network.forEachCell(slice, this);
        options.monitor.advance();
      }
      flush();
    }

    @Override
    public void visit(int slice, int source, int target, int count) {
      if (count > 0 || (count == 0 && !(skipsZeros && isPlainlyLikely(slice, source, target)))) {
        waiting.visit(slice, source, target, count);
        if (waiting.size() == batch) {
          flush();
        }
      }
    }

    private boolean isPlainlyLikely(int slice, int source, int target) {
      for (int k = 0; k < SCREENING_DRAWS; k++) {
        Draw draw = draws.get(k * draws.size() / SCREENING_DRAWS);
        if (!(draw.logMean(slice, source, target) < LOG_HALF)) {
          return false;
        }
      }
      return true;
    }

    private void flush() {
      List<UniformRandomProvider> randoms = streams.next((waiting.size() + BLOCK - 1) / BLOCK);
      for (List<Finished> block :
          Parallel.map(randoms.size(), k -> finish(k * BLOCK, randoms.get(k)))) {
        for (Finished cell : block) {
          if (!skipsZeros || cell.value().count() > 0 || cell.value().tail() < OUTSIDE) {
            sink.accept(cell.value(), cell.draws());
          }
        }
      }
      waiting.clear();
    }

    private List<Finished> finish(int first, UniformRandomProvider random) {
      options.monitor.checkCancelled();
      int end = Math.min(waiting.size(), first + BLOCK);
      List<Finished> block = new ArrayList<>();
      for (CellDraws cell : simulate(draws, fit.options().chains(), waiting, first, end, random)) {
        block.add(new Finished(summarise(draws, cell, waiting.count(first + block.size())), cell));
      }
      return block;
    }
  }
}
