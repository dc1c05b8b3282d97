package org.gpnet.fit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.families.NegativeBinomialDispersion;
import org.gpnet.models.internal.families.PowerDispersion;
import org.jspecify.annotations.Nullable;

/** The posterior of a model, as draws. It reads them from its store, which must stay open. */
public final class Fit {
  private final Model model;
  private final FitOptions options;
  private final Columns columns;
  private final DrawStore store;
  private final Checkpoint checkpoint;
  private final Map<String, Integer> places = new HashMap<>();

  /** By variable, chain and draw. */
  private final double[][][] table;

  private final List<Summary> summaries;
  private @Nullable Convergence convergence;
  private @Nullable List<EffectTable> effects;
  private @Nullable Positions positions;
  private @Nullable Double deviancePenalty;
  private @Nullable List<String> priorWarnings;

  Fit(Model model, FitOptions options, Columns columns, DrawStore store, Checkpoint checkpoint) {
    this.model = model;
    this.options = options;
    this.columns = columns;
    this.store = store;
    this.checkpoint = checkpoint;
    this.table = new double[columns.names.size()][options.chains()][checkpoint.drawsPerChain()];
    for (String name : columns.names) {
      places.put(name, places.size());
    }
    Parallel.forEach(options.chains(), this::readChain);
    this.summaries = Parallel.map(table.length, variable -> Summary.of(table[variable]));
  }

  /** Fits the model with the default options. */
  public static Fit of(Model model) {
    return of(model, FitOptions.defaults());
  }

  /** Fits the model. {@link Fitter} adds progress, cancellation and storage. */
  public static Fit of(Model model, FitOptions options) {
    return Fitter.of(model, options).run();
  }

  /** The model that was fitted. */
  public Model model() {
    return model;
  }

  /** The options that it was fitted with. */
  public FitOptions options() {
    return options;
  }

  /** The kept draws of each chain. */
  public int drawsPerChain() {
    return checkpoint.drawsPerChain();
  }

  /** The warm-up iterations that each chain took. */
  public int warmup() {
    return checkpoint.warmup;
  }

  /** The names of the variables, such as {@code alpha[NODE]}, {@code rho} and {@code log_lik}. */
  public List<String> variables() {
    return columns.names;
  }

  /** Whether the model holds the variable constant, which leaves it out of the verdict. */
  public boolean isFixed(String variable) {
    return columns.fixed.contains(variable);
  }

  /** The mean, quantiles and diagnostics of a variable. */
  public Summary summary(String variable) {
    return summaries.get(place(variable));
  }

  /** A copy of the draws of a variable, by chain and then by draw. */
  public double[][] draws(String variable) {
    double[][] copy = table[place(variable)].clone();
    Arrays.setAll(copy, chain -> copy[chain].clone());
    return copy;
  }

  /** The values of all {@link #variables} in one draw. Chains and draws count from zero. */
  public double[] row(int chain, int draw) {
    double[] row = new double[table.length];
    for (int variable = 0; variable < row.length; variable++) {
      row[variable] = table[variable][chain][draw];
    }
    return row;
  }

  /**
   * All parameters of one draw, for its log means and predictions. Positions are not aligned. Where
   * a results folder has kept the positions of only some draws, it is the last of those up to this
   * one.
   */
  public Draw draw(int chain, int draw) {
    return columns.draw(values(chain, draw));
  }

  /** Those of one draw, by component, parameter and element. */
  double[][][] values(int chain, int draw) {
    double[] variables = new double[table.length];
    float[] latent = new float[columns.latentSize];
    store.read(chain, Objects.checkIndex(draw, drawsPerChain()), variables, latent);
    return columns.unpack(variables, latent);
  }

  /** At most so many draws, evenly spread over the chains. Each is read when it is asked for. */
  public List<Draw> someDraws(int most) {
    long total = (long) options.chains() * drawsPerChain();
    int count = (int) Math.min(most, total);
    return new AbstractList<>() {
      @Override
      public Draw get(int index) {
        long place = Objects.checkIndex(index, count) * total / count;
        return draw((int) (place / drawsPerChain()), (int) (place % drawsPerChain()));
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  /** The aligned latent positions, if the model has any. */
  public synchronized Optional<Positions> positions() {
    Optional<Layout.Block> block = Models.layout(model).positions();
    if (positions == null && block.isPresent()) {
      positions =
          Parallel.withThreads(
              options.threads(),
              () -> new Positions(this, new PositionPaths(block.get()), checkpoint.format > 1));
    }
    return Optional.ofNullable(positions);
  }

  /**
   * The effects that stay out of the summary, such as those of {@code pairs} and {@code activity}.
   */
  public synchronized List<EffectTable> effects() {
    if (effects == null) {
      effects =
          columns.effectBlocks().isEmpty()
              ? List.of()
              : Parallel.withThreads(
                  options.threads(),
                  () ->
                      EffectTable.of(
                          model.network(), columns, store, options.chains(), drawsPerChain()));
    }
    return effects;
  }

  /** The deviance information criterion: the mean deviance plus {@link #effectiveParameters}. */
  public double dic() {
    return -2 * summary(Columns.LOG_LIKELIHOOD).mean() + effectiveParameters();
  }

  /**
   * The p_D of the DIC: the mean deviance, less the deviance at the posterior means of the cells'
   * log means and of ζ. Unlike means of positions, those do not depend on an alignment.
   */
  public synchronized double effectiveParameters() {
    if (deviancePenalty == null) {
      // Asked for here, since a thread of the pool would wait for this one's lock.
      Optional<Positions> aligned = positions();
      double plugIn =
          Parallel.withThreads(
              options.threads(),
              () -> DevianceAtMeans.logLikelihood(this, columns, aligned.orElse(null)));
      deviancePenalty = 2 * (plugIn - summary(Columns.LOG_LIKELIHOOD).mean());
    }
    return deviancePenalty;
  }

  /**
   * Whether every variable that is not fixed has a bulk and a tail ESS of 400 and an R-hat under
   * 1.01; and whether the {@link #effects} and the distances between latent positions come as near
   * to that as chance allows among so many.
   */
  public boolean hasConverged() {
    return convergence().isReached();
  }

  /** In plain words: whether the chains converged and what to do if not; then what ρ says. */
  public List<String> verdict() {
    List<String> sentences = new ArrayList<>(List.of(convergence().verdict(this)));
    sentences.addAll(checkpoint.tuning.notes());
    Remarks.onRareDivergences(this).ifPresent(sentences::add);
    if (places.containsKey("rho")) {
      sentences.add(Remarks.onDispersion(summary("rho"), isFixed("rho")));
    } else if (model.dispersion() instanceof PowerDispersion) {
      sentences.add(Remarks.onPower(this));
    } else if (model.dispersion() instanceof NegativeBinomialDispersion) {
      sentences.add(Remarks.onNegativeBinomial(summary("phi")));
    }
    return sentences;
  }

  /**
   * The nodes on whose latent positions the chains do not agree, the worst first. They count from
   * zero.
   */
  public List<Integer> nodesInDoubt() {
    return List.copyOf(convergence().nodesInDoubt());
  }

  /** All that should give the user pause, a failure to converge first. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!hasConverged()) {
      warnings.add(convergence().verdict(this));
    }
    warnings.addAll(DataChecks.warnings(model));
    warnings.addAll(checkpoint.tuning.warnings());
    Remarks.onDivergences(this).ifPresent(warnings::add);
    Remarks.onSteepPower(this).ifPresent(warnings::add);
    warnings.addAll(priorWarnings());
    return warnings;
  }

  private synchronized List<String> priorWarnings() {
    if (priorWarnings == null) {
      priorWarnings = hasConverged() ? PriorSensitivity.warnings(this) : List.of();
    }
    return priorWarnings;
  }

  /** The wall time from the start of the search for starting values to the last draw. */
  public double samplingSeconds() {
    return checkpoint.seconds;
  }

  /** The trajectories after warm-up that blew up or left the support, and were rejected. */
  public long divergences() {
    long sum = 0;
    for (Checkpoint.Progress chain : checkpoint.progress) {
      sum += chain.divergences();
    }
    return sum;
  }

  /** The gradients that were evaluated after warm-up. */
  public long gradients() {
    long sum = 0;
    for (Checkpoint.Progress chain : checkpoint.progress) {
      sum += chain.gradients();
    }
    return sum;
  }

  synchronized Convergence convergence() {
    if (convergence == null) {
      convergence = new Convergence(this);
    }
    return convergence;
  }

  private int place(String variable) {
    Integer place = places.get(variable);
    if (place == null) {
      throw new IllegalArgumentException("the fit has no variable " + variable);
    }
    return place;
  }

  private void readChain(int chain) {
    double[] variables = new double[table.length];
    float[] noLatent = {};
    for (int draw = 0; draw < table[0][chain].length; draw++) {
      store.read(chain, draw, variables, noLatent);
      for (int variable = 0; variable < variables.length; variable++) {
        table[variable][chain][draw] = variables[variable];
      }
    }
  }
}
