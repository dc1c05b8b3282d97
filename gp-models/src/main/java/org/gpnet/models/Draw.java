package org.gpnet.models;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * One value for every parameter of a {@link Model}, and the plain statement of the likelihood that
 * the tuned loops are tested against. Immutable.
 */
public final class Draw {
  private final Model model;
  private final double[][][] values;
  private final History history;
  private final CountLaw law;
  private final double[] asSource;
  private final double[] asTarget;
  private final double[] levels;

  /** By the place of the term; null for the other kinds. */
  private final @Nullable PairTerm[] pairTerms;

  private double[] carriedWeights = {};

  /** How many slices of the history are known to be the model's data. */
  private final int ownSlices;

  /** Covers as many slices as the history has. The last level does not use the last of them. */
  Draw(Model model, double[][][] values, History history) {
    this(model, values, history, history == model.history() ? history.length() : 0);
  }

  private Draw(Model model, double[][][] values, History history, int ownSlices) {
    this.ownSlices = ownSlices;
    this.model = model;
    this.values = values;
    this.history = history;
    this.law = model.dispersion().law(values[model.terms().size()]);
    this.asSource = new double[model.network().nodeCount()];
    this.asTarget = new double[asSource.length];
    this.levels = new double[history.length()];
    this.pairTerms = new PairTerm[model.terms().size()];
    for (int k = 0; k < model.terms().size(); k++) {
      if (model.terms().get(k) instanceof NodeTerm term) {
        term.addEffects(values[k], asSource, asTarget);
        if (term instanceof CarryoverTerm carrier) {
          carriedWeights = values[k][carrier.weightParameter()];
        }
      } else if (model.terms().get(k) instanceof SliceTerm term) {
        term.addLevels(values[k], history, levels);
      } else if (model.terms().get(k) instanceof PairTerm term) {
        pairTerms[k] = history == model.history() ? term : term.given(history);
      }
    }
  }

  /** The model whose parameters these are. */
  public Model model() {
    return model;
  }

  /** The law of a count given its log mean. */
  public CountLaw law() {
    return law;
  }

  /**
   * The law of the count of one cell given its log mean. It is {@link #law()} unless that is a
   * {@link CellLaw}.
   */
  public CountLaw law(int slice, int source, int target) {
    return CellLaw.of(law, history, slice, source, target);
  }

  /** The number of slices that have log means: the network's, and any that were added. */
  public int sliceCount() {
    return levels.length;
  }

  /** The counts that the log means were computed from. */
  public History history() {
    return history;
  }

  /** log μ, such as α_i + α_j + f_t, for a slice from {@link Model#firstSlice} on. */
  public double logMean(int slice, int source, int target) {
    double sum = asSource[source] + asTarget[target];
    for (int k = 0; k < pairTerms.length; k++) {
      PairTerm term = pairTerms[k];
      sum += term == null ? 0 : term.value(values[k], slice, source, target);
    }
    if (model.carried != null) {
      double carried = model.carried.sum(carriedWeights, history, ownSlices, slice, source, target);
      sum = carried > 0 ? Math.log(carried + Math.exp(sum)) : sum;
    }
    return sum + levels[slice];
  }

  /** The sum of the terms of a slice. */
  double level(int slice) {
    return levels[slice];
  }

  /** The sum of log p(count) over the observed cells of the modelled slices. */
  public double logLikelihood() {
    double[] sum = {0};
    for (int modelled = model.firstSlice(); modelled < model.network().sliceCount(); modelled++) {
      model
          .network()
          .forEachCell(
              modelled,
              (slice, source, target, count) -> {
                if (count != Network.MISSING) {
                  sum[0] +=
                      law(slice, source, target)
                          .logProbability(count, logMean(slice, source, target));
                }
              });
    }
    return sum[0];
  }

  /** The reported parameters and the derived quantities, by their names in the summary. */
  public Map<String, Double> variables() {
    return model.layout().variables(values, model.history());
  }

  /** A copy of the values of the parameter with this name, such as {@code alpha} or {@code x}. */
  public double[] values(String parameter) {
    return block(parameter).of(values).clone();
  }

  /** These parameters with other values for one of them. Its constraint is not enforced. */
  public Draw with(String parameter, double[] newValues) {
    Layout.Block block = block(parameter);
    if (newValues.length != block.of(values).length) {
      throw new IllegalArgumentException(
          parameter + " has " + block.of(values).length + " values, not " + newValues.length);
    }
    double[][][] changed = values.clone();
    changed[block.component()] = values[block.component()].clone();
    changed[block.component()][block.index()] = newValues.clone();
    return new Draw(model, changed, history, ownSlices);
  }

  private Layout.Block block(String parameter) {
    for (Layout.Block block : model.layout().blocks()) {
      if (block.parameter().name().equals(parameter)) {
        return block;
      }
    }
    throw new IllegalArgumentException("the model has no parameter " + parameter);
  }

  /** The unconstrained coordinates, the inverse of {@link Model#at}. */
  public double[] point() {
    return model.layout().toPoint(values);
  }

  /**
   * These parameters with one more slice, drawn from the dynamics: a step of a forecast.
   *
   * @param past the counts of all slices so far, seen or simulated
   */
  public Draw next(History past, UniformRandomProvider random) {
    if (past.length() != sliceCount()) {
      throw new IllegalArgumentException(
          "the history has " + past.length() + " slices, not " + sliceCount());
    }
    double[][][] longer = values.clone();
    for (int k = 0; k < model.terms().size(); k++) {
      longer[k] = model.terms().get(k).extend(values[k], random);
    }
    return new Draw(model, longer, past.append(0, 0), past == model.history() ? past.length() : 0);
  }

  /**
   * A new network from these parameters. Missing cells stay missing, the slices that the model
   * conditions on stay as they are, and terms that look back feed on the simulated counts.
   */
  public Network simulate(UniformRandomProvider random) {
    return new Simulation(model, values, random).run();
  }
}
