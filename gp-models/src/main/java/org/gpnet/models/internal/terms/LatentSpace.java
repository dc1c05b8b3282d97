package org.gpnet.models.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * −d(x_it, x_jt), where x_i1 ~ N(0, I) and x_it is a random walk with step variance σ²_x I. The sd
 * of the start may be learnt. The positions lie in one array, by slice, then node, then dimension.
 */
public final class LatentSpace implements PairTerm {
  private final int nodes;
  private final int slices;
  private final int dimensions;
  private final Distance distance;
  private final Structure structure;
  private final Walk walk;
  private final double fixedStartSd;

  /** The prior of the variance of the start, if that is learnt. It is then the first parameter. */
  private final @Nullable Prior startPrior;

  public LatentSpace(ModelContext context) {
    this.nodes = context.network().nodeCount();
    this.slices = context.network().sliceCount();
    this.dimensions = context.spec().dimensions();
    if (dimensions >= nodes) {
      throw new BadInputException(
          "%s nodes span at most %s dimensions, not %s".formatted(nodes, nodes - 1, dimensions));
    }
    if ((long) nodes * slices * dimensions > Integer.MAX_VALUE / 2) {
      throw new BadInputException(
          "%s nodes, %s slices and %s dimensions make over a billion positions"
              .formatted(nodes, slices, dimensions));
    }
    this.distance = context.distance();

    boolean learnt = context.prior("x.start-sd.scale").isPresent();
    if (learnt && context.prior("x.start-sd").isPresent()) {
      throw new BadInputException(
          "x.start-sd fixes the sd that x.start-sd.scale would learn; set one of them");
    }
    this.walk = new Walk(context, "x", nodes * dimensions, learnt ? 1 : 0);
    this.fixedStartSd = learnt ? Double.NaN : context.positivePrior("x.start-sd", 1);
    this.startPrior =
        learnt
            ? Prior.halfNormalVariance(Math.pow(context.positivePrior("x.start-sd.scale", 1), 2))
            : null;
    this.structure =
        Structure.ofNodesAndSlices(
                context.network(),
                Structure.Role.BOTH,
                values -> walk.prior(values, start(values).sd()))
            .asPositions(distance, dimensions);
  }

  @Override
  public Optional<Structure> structure(int parameter) {
    return walk.structure(parameter, structure);
  }

  private Normal start(double[][] values) {
    return new Normal(0, startPrior == null ? fixedStartSd : Math.sqrt(values[0][0]));
  }

  /** The place of the first coordinate of x_it. */
  private int index(int slice, int node) {
    return (slice * nodes + node) * dimensions;
  }

  @Override
  public List<Parameter> parameters() {
    List<Parameter> parameters =
        new ArrayList<>(walk.parameters(Parameter.latent("x", slices * nodes * dimensions)));
    if (startPrior != null) {
      parameters.add(0, Parameter.scalar("sigma2_x_start", Parameter.Constraint.POSITIVE));
    }
    return List.copyOf(parameters);
  }

  @Override
  public double logPrior(double[][] values) {
    double sum =
        walk.logPrior(values) + start(values).logDensity(walk.path(values), nodes * dimensions);
    return startPrior == null
        ? sum
        : sum
            + startPrior.logDensity(values[0][0])
            - nodes * dimensions * Math.log(values[0][0]) / 2;
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    walk.addPriorGradient(values, gradient);
    start(values).addGradient(walk.path(values), nodes * dimensions, walk.path(gradient));
    if (startPrior != null) {
      double energy = -start(values).logDensity(walk.path(values), nodes * dimensions);
      gradient[0][0] +=
          startPrior.slope(values[0][0]) + (energy - nodes * dimensions / 2.0) / values[0][0];
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    return startPrior != null && parameter == 0
        ? new double[] {startPrior.draw(random)}
        : walk.drawPrior(
            parameter,
            values,
            parameter == walk.pathIndex() ? start(values) : new Normal(0, 1),
            slices,
            random);
  }

  @Override
  public double[][] extend(double[][] values, UniformRandomProvider random) {
    return walk.extend(values, random);
  }

  @Override
  public double value(double[][] values, int slice, int source, int target) {
    if (distance instanceof StandardDistance standard) {
      double[] path = walk.path(values);
      return -standard.between(path, index(slice, source), path, index(slice, target), dimensions);
    }
    return -distance.between(position(values, slice, source), position(values, slice, target));
  }

  @Override
  public void addGradient(
      double[][] values, int slice, int source, int target, double slope, double[][] gradient) {
    double[] ofSource = new double[dimensions];
    double[] ofTarget = new double[dimensions];
    distance.gradient(position(values, slice, source), position(values, slice, target), ofSource);
    distance.gradient(position(values, slice, target), position(values, slice, source), ofTarget);
    for (int k = 0; k < dimensions; k++) {
      walk.path(gradient)[index(slice, source) + k] -= slope * ofSource[k];
      walk.path(gradient)[index(slice, target) + k] -= slope * ofTarget[k];
    }
  }

  /** A copy of x_it. */
  private double[] position(double[][] values, int slice, int node) {
    return Arrays.copyOfRange(walk.path(values), index(slice, node), index(slice, node + 1));
  }

  @Override
  public Map<String, Double> derived(double[][] values, History history) {
    return walk.fixed();
  }

  @Override
  public Set<String> fixedVariables() {
    return walk.fixed().keySet();
  }
}
