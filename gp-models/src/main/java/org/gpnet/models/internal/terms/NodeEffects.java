package org.gpnet.models.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.Covariate;
import org.gpnet.models.internal.StartingValues;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * α_i + α_j with α_i ~ N(0, 3²), perhaps conditioned on Σα = 0. A directed or two-mode network has
 * sender_i + receiver_j instead, and its receivers always sum to zero. Beside covariates of nodes
 * the spread of the effects is learnt, since it alone says how well their coefficients are known.
 */
public final class NodeEffects implements NodeTerm, StartingValues {
  public static final double DEFAULT_SD = 3;

  private final List<Structure> structures = new ArrayList<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Normal prior;
  private final @Nullable PooledPrior pooled;

  public NodeEffects(ModelContext context, boolean centred, double defaultSd) {
    Network network = context.network();
    this.prior =
        centred
            ? new Normal(0, context.positivePrior("alpha.sd", defaultSd))
            : Normal.of(context, "alpha", defaultSd);
    MarkovPrior independent = MarkovPrior.independent(prior.sd());
    for (Structure.Role role : Structure.Role.of(network)) {
      Structure structure = Structure.ofNodes(network, role, values -> independent);
      structures.add(structure);
      parameters.add(
          Parameter.vector(
              switch (role) {
                case BOTH -> "alpha";
                case SOURCE -> "sender";
                case TARGET -> "receiver";
              },
              network
                  .nodes()
                  .subList(structure.firstNode(), structure.firstNode() + structure.size()),
              centred || role == Structure.Role.TARGET
                  ? Parameter.Constraint.SUM_TO_ZERO
                  : Parameter.Constraint.NONE));
    }
    this.pooled =
        hasRivals(context) && context.prior("alpha.sd").isEmpty()
            ? new PooledPrior(
                context.positivePrior("sigma2_alpha.shape", 1),
                context.positivePrior("sigma2_alpha.scale", 0.01),
                prior)
            : null;
  }

  /** Whether some covariate adds a constant to each node, as its effect does. */
  private static boolean hasRivals(ModelContext context) {
    for (Covariate covariate : context.spec().covariates()) {
      if (covariate.kind() == Covariate.Kind.NODE
          && covariate.slices().isEmpty()
          && covariate.levels().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Optional<Structure> structure(int parameter) {
    return Optional.of(structures.get(parameter));
  }

  @Override
  public List<Parameter> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  @Override
  public double logPrior(double[][] values) {
    double sum = 0;
    for (double[] effects : values) {
      sum +=
          pooled == null ? prior.logDensity(effects, effects.length) : pooled.logDensity(effects);
    }
    return sum;
  }

  @Override
  public void addPriorGradient(double[][] values, double[][] gradient) {
    for (int role = 0; role < values.length; role++) {
      if (pooled == null) {
        prior.addGradient(values[role], values[role].length, gradient[role]);
      } else {
        pooled.addGradient(values[role], gradient[role]);
      }
    }
  }

  @Override
  public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
    Parameter declared = parameters.get(parameter);
    double[] effects =
        pooled == null ? prior.draw(declared.size(), random) : pooled.draw(declared.size(), random);
    return declared.constraint() == Parameter.Constraint.NONE ? effects : Normal.centre(effects);
  }

  @Override
  public void addEffects(double[][] values, double[] asSource, double[] asTarget) {
    Vectors.addInto(asSource, 0, values[0]);
    Vectors.addInto(asTarget, firstTarget(), values[values.length - 1]);
  }

  @Override
  public void addGradient(
      double[][] values, double[] sourceSlopes, double[] targetSlopes, double[][] gradient) {
    Vectors.addFrom(gradient[0], sourceSlopes, 0);
    Vectors.addFrom(gradient[values.length - 1], targetSlopes, firstTarget());
  }

  private int firstTarget() {
    return structures.get(structures.size() - 1).firstNode();
  }

  /** The logarithms of the nodes' strengths. */
  @Override
  public boolean guess(double[][] values, Network network, History history, boolean levelIsSet) {
    double[] strengths = new double[network.nodeCount()];
    network.forEachEntry(
        (slice, source, target, count) -> {
          strengths[source] += Math.max(count, 0);
          strengths[target] += Math.max(count, 0);
        });
    boolean free = parameters.get(0).constraint() == Parameter.Constraint.NONE;
    for (int role = 0; role < values.length; role++) {
      double[] effects = values[role];
      int first = structures.get(role).firstNode();
      Arrays.setAll(effects, k -> Math.log(strengths[first + k] + 0.5));
      Normal.centre(effects);
      double shift = free ? StartingValues.level(history) / 2 : 0;
      Arrays.setAll(effects, k -> effects[k] + shift);
    }
    return free;
  }
}
