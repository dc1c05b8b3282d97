package org.gpnet.models.internal.terms;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/** f_t, a random walk with step variance σ²_f: from f₁ ~ N(0, 10²), or else with Σf = 0. */
public final class LevelWalk implements SliceTerm, StartingValues {
  private final Walk walk;
  private final List<Parameter> parameters;
  private final Structure structure;
  private final int first;
  private final boolean centred;
  private final Normal start;

  /** The walk begins in the slice {@code first}, and is zero before it. */
  public LevelWalk(ModelContext context, boolean centred, int first) {
    List<String> slices = context.network().slices();
    this.walk = new Walk(context, "f", 1, 0);
    this.first = first;
    this.centred = centred;
    this.start =
        centred
            ? new Normal(0, 1)
            : new Normal(context.prior("f.start-mean", 0), context.positivePrior("f.start-sd", 10));
    var constraint = centred ? Parameter.Constraint.SUM_TO_ZERO : Parameter.Constraint.NONE;
    this.parameters =
        walk.parameters(Parameter.vector("f", slices.subList(first, slices.size()), constraint));
    double startSd = centred ? Double.POSITIVE_INFINITY : start.sd();
    this.structure =
        Structure.ofSlices(context.network(), first, values -> walk.prior(values, startSd));
  }

  @Override
  public Optional<Structure> structure(int parameter) {
    return walk.structure(parameter, structure);
  }

  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    Arrays.setAll(walk.path(values), step -> history.logMeanCount(first + step));
    return !centred;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public double logPrior(double[][] values) {
    return walk.logPrior(values) + (centred ? 0 : start.logDensity(walk.path(values), 1));
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    walk.addPriorGradient(values, gradient);
    if (!centred) {
      start.addGradient(walk.path(values), 1, walk.path(gradient));
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    double[] drawn = walk.drawPrior(parameter, values, start, structure.length(), random);
    return centred && parameter == walk.pathIndex() ? Normal.centre(drawn) : drawn;
  }

  @Override
  public double[][] extend(double[][] values, UniformRandomProvider random) {
    return walk.extend(values, random);
  }

  @Override
  public void addLevels(double[][] values, History history, double[] levels) {
    double[] path = walk.path(values);
    for (int slice = first; slice < levels.length; slice++) {
      levels[slice] += path[slice - first];
    }
  }

  @Override
  public void addGradient(
      double[][] values, History history, double[] slopes, double[][] gradient) {
    for (int slice = first; slice < slopes.length; slice++) {
      walk.path(gradient)[slice - first] += slopes[slice];
    }
  }

  @Override
  public Map<String, Double> derived(double[][] values, History history) {
    return walk.fixed();
  }

  @Override
  public Set<String> fixedVariables() {
    Set<String> fixed = new HashSet<>(walk.fixed().keySet());
    // A sum of zero over one slice holds f at zero.
    if (centred && structure.length() == 1) {
      fixed.addAll(parameters.get(walk.pathIndex()).variables());
    }
    return fixed;
  }
}
