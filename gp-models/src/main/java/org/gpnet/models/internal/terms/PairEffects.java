package org.gpnet.models.internal.terms;

import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.LastingPairTerm;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Structure;

/**
 * u_ij ~ N(0, σ²_pair), a lasting effect of each pair, with σ_pair ~ half-normal(1). In a directed
 * network u_ij and u_ji have the correlation {@code reciprocity}, which is uniform on (−1, 1). It
 * is the dyadic effect of the social relations model (Warner, Kenny and Stoto 1979; Hoff 2005).
 */
public final class PairEffects extends DeclaredPriors implements LastingPairTerm {
  private final Structure structure;
  private final int effects;

  public PairEffects(ModelContext context) {
    int variance =
        scalar(
            "sigma2_pair", Prior.halfNormalVariance(context.positivePrior("sigma2_pair.mean", 1)));
    int reciprocity =
        context.network().isDirected() ? scalar("reciprocity", Prior.correlation(1, 1)) : -1;
    this.structure =
        Structure.ofPairs(
            context.network(),
            values ->
                MarkovPrior.stationary(
                    Math.sqrt(values[variance][0]), reciprocity < 0 ? 0 : values[reciprocity][0]));
    this.effects = effects("pair", structure);
  }

  /** The place of the u_ij among the parameters. */
  public int effectsParameter() {
    return effects;
  }

  @Override
  public double value(double[][] values, int slice, int source, int target) {
    return values[effects][structure.placeOfPair(source, target)];
  }

  @Override
  public void addGradient(
      double[][] values, int slice, int source, int target, double slope, double[][] gradient) {
    gradient[effects][structure.placeOfPair(source, target)] += slope;
  }
}
