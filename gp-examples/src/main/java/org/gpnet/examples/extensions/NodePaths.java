package org.gpnet.examples.extensions;

import java.util.List;
import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;
import org.gpnet.models.spi.Terms;

/** a_it + a_jt, where each node's a_i is a stationary AR(1) with step variance σ²_path. */
public final class NodePaths extends DeclaredPriors implements NodeSliceTerm {
  private final int variance = scalar("sigma2_path", Prior.halfNormalVariance(0.5));
  private final int phi = scalar("path_persistence", Prior.correlation(2, 2));
  private final Structure paths;
  private final int a;

  private NodePaths(ModelContext context) {
    paths = Structure.ofNodesAndSlices(context.network(), Structure.Role.BOTH, this::prior);
    a = effects("path", paths);
  }

  private MarkovPrior prior(double[][] values) {
    double stationary = values[variance][0] / (1 - values[phi][0] * values[phi][0]);
    return MarkovPrior.stationary(Math.sqrt(stationary), values[phi][0]);
  }

  /** The dynamics: the factor model and the paths. */
  public static List<Term> terms(ModelContext context) {
    return List.of(
        Terms.centredNodeEffects(context), Terms.freeWalk(context), new NodePaths(context));
  }

  @Override
  public double effect(double[][] values, int slice, int node, boolean asSource) {
    return values[a][paths.placeOfNode(slice, node)];
  }

  @Override
  public void addEffectGradient(
      double[][] values, int slice, int node, boolean asSource, double slope, double[][] gradient) {
    gradient[a][paths.placeOfNode(slice, node)] += slope;
  }
}
