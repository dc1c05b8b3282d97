package org.gpnet.fit.internal.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.Thinning;
import org.gpnet.fit.internal.metric.BlockCholesky;
import org.gpnet.fit.internal.metric.EffectLikelihoods;
import org.gpnet.fit.internal.metric.GlobalPrecision;
import org.gpnet.fit.internal.metric.NodePrecision;
import org.gpnet.fit.internal.metric.SiteCurvature;
import org.gpnet.mcmc.Chart;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.likelihood.Posterior;
import org.gpnet.models.internal.math.Chebyshev;
import org.gpnet.models.internal.math.Hessian;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Symmetry;
import org.jspecify.annotations.Nullable;

/** What is known of the posterior's shape around a centre, and the charts that follow from it. */
public final class Geometry {
  private static final int OWN_ARRAYS = 4;
  private static final int POINTS_FOR_EFFECTS = 40;
  private static final int POINTS_FOR_NODES = 12;
  private static final int POINTS_FOR_GLOBALS = 4;

  public final ParameterBlocks parameters;

  /** In the coordinates before the charts of the effects. */
  private final double[] centre;

  private final double[] blocks;
  private final double[] bends;
  private final EffectLikelihoods effects;
  private final NodePrecision precision;
  private final BlockCholesky nodes;
  private final @Nullable Chebyshev scaleJacobian;
  private final boolean climbing;
  private final int[] held;
  private final double[] globalMatrix;
  private final BlockCholesky globals;

  private Geometry(
      ParameterBlocks parameters,
      List<double[]> centreBlocksAndBends,
      EffectLikelihoods effects,
      int @Nullable [] heldInClimb,
      Function<Geometry, double[]> globalMatrix) {
    this.parameters = parameters;
    this.centre = centreBlocksAndBends.get(0);
    this.blocks = centreBlocksAndBends.get(1);
    this.bends = centreBlocksAndBends.get(2);
    this.effects = effects;
    this.climbing = heldInClimb != null;
    this.held = heldInClimb == null ? new int[0] : heldInClimb;
    this.precision = new NodePrecision(parameters, blocks, centre);
    double stepPrecision = parameters.hasPositions() ? parameters.stepPrecision(centre) : 0;
    this.nodes = new BlockCholesky(precision.withSteps(stepPrecision), parameters.nodeCoordinates);
    this.scaleJacobian =
        parameters.variance < 0 || climbing
            ? null
            : ScaleChart.logJacobian(precision, stepPrecision);
    this.globalMatrix = globalMatrix.apply(this);
    this.globals = GlobalPrecision.factor(parameters.globalCoordinates, held, this.globalMatrix);
  }

  /** From the curvature at some posterior draws, around their mean. */
  public static Geometry forSampling(
      ParameterBlocks parameters, List<double[]> draws, Posterior posterior) {
    return measure(parameters, draws, posterior, null);
  }

  /** Around one point, with some global coordinates held where they are. */
  public static Geometry forClimbing(
      ParameterBlocks parameters, double[] point, int[] held, Posterior posterior) {
    return measure(parameters, List.of(point), posterior, held);
  }

  private static Geometry measure(
      ParameterBlocks parameters,
      List<double[]> draws,
      Posterior posterior,
      int @Nullable [] heldInClimb) {
    EffectLikelihoods effects =
        EffectLikelihoods.at(parameters, Thinning.evenly(draws, POINTS_FOR_EFFECTS), posterior);
    ChartedPosterior ofEffects =
        new ChartedPosterior(parameters, posterior, effectCharts(parameters, effects, posterior));
    double[] centre = Vectors.mean(positions(ofEffects, draws));
    List<double[]> points = Thinning.evenly(draws, POINTS_FOR_NODES);
    SiteCurvature sites = SiteCurvature.of(parameters, points, centre, effects, posterior);
    // Far from the mode the paths follow badly, and a climb with loose effects would run away.
    if (parameters.hasPositions() && heldInClimb == null) {
      sites.allowForFreePaths(centre, effects);
    }
    return new Geometry(
        parameters,
        List.of(centre, sites.blocks, sites.bends),
        effects,
        heldInClimb,
        geometry -> {
          ChartedPosterior density =
              new ChartedPosterior(parameters, posterior, geometry.innerCharts(posterior));
          return Hessian.negative(
              parameters.globalCoordinates,
              density,
              positions(density, Thinning.evenly(points, POINTS_FOR_GLOBALS)));
        });
  }

  private static List<double[]> positions(ChartedPosterior density, List<double[]> points) {
    List<double[]> positions = new ArrayList<>();
    for (double[] point : points) {
      positions.add(density.toPosition(point));
    }
    return positions;
  }

  /** How many arrays {@link #save} gives. */
  public static int savedArrays(ParameterBlocks parameters) {
    return OWN_ARRAYS + EffectLikelihoods.savedArrays(parameters);
  }

  public List<double[]> save() {
    List<double[]> saved = new ArrayList<>(List.of(centre, blocks, bends, globalMatrix));
    saved.addAll(effects.save());
    return saved;
  }

  public static Geometry restore(
      ParameterBlocks parameters, List<double[]> saved, Posterior posterior) {
    EffectLikelihoods effects =
        EffectLikelihoods.restore(
            parameters, saved.subList(OWN_ARRAYS, saved.size()), posterior.cells());
    return new Geometry(parameters, saved, effects, null, geometry -> saved.get(3));
  }

  /** The posterior in whitened coordinates, whose origin is the centre. */
  public ChartedPosterior density(Posterior posterior) {
    List<Chart> charts = new ArrayList<>();
    charts.add(new WhiteningChart(centre, nodes, globals, held));
    charts.addAll(innerCharts(posterior));
    return new ChartedPosterior(parameters, posterior, charts);
  }

  /** The number of steps of the walks that the prior rather than the data decides: tr B⁻¹Q. */
  public double priorSteps() {
    double stepPrecision = parameters.stepPrecision(centre);
    return (precision.withSteps(stepPrecision * 1.01).logDeterminant()
            - precision.withSteps(stepPrecision / 1.01).logDeterminant())
        / (2 * Math.log(1.01));
  }

  /** All but the whitening. */
  private List<Chart> innerCharts(Posterior posterior) {
    List<Chart> charts = parameters.hasPositions() ? positionCharts() : new ArrayList<>();
    for (Layout.Block shares : parameters.layout.effectsOf(Structure.Index.SHARE)) {
      if (!climbing) {
        charts.add(new SharesChart(shares, centre));
      }
    }
    charts.addAll(effectCharts(parameters, effects, posterior));
    return charts;
  }

  private List<Chart> positionCharts() {
    Symmetry symmetry = parameters.space().symmetry();
    List<Chart> charts = new ArrayList<>();
    if (scaleJacobian != null) {
      charts.add(new ScaleChart(parameters, centre, precision, nodes, scaleJacobian));
    }
    charts.add(new BendChart(parameters, centre, bends));
    if (symmetry.rotation()) {
      charts.addAll(TurnChart.whereNeeded(parameters, centre, precision));
    }
    // Rotation comes first, since a turn about the origin moves the centroids.
    if (parameters.dimensions > 1 && symmetry.rotation() && !climbing) {
      charts.add(new RotationGauge(parameters, centre, precision));
    }
    if (symmetry.translation()) {
      charts.add(new TranslationGauge(parameters, centre, precision));
    }
    if (climbing && parameters.zeta >= 0) {
      charts.add(new DispersionFloor(parameters));
    }
    return charts;
  }

  /** The pairs come last, since they follow all other terms. */
  private static List<Chart> effectCharts(
      ParameterBlocks parameters, EffectLikelihoods effects, Posterior posterior) {
    List<Chart> charts = new ArrayList<>();
    for (int k = 0; k < effects.paths.size(); k++) {
      EffectLikelihoods.Gaussian paths = effects.paths.get(k);
      charts.add(
          paths.block().structure().isCentred()
              ? new CentredPathsChart(parameters, paths, parameters.firstAuxiliary(k))
              : EffectsChart.ofPaths(parameters, paths));
    }
    for (EffectLikelihoods.Gaussian pairs : effects.pairs) {
      charts.add(
          EffectsChart.ofPairs(
              parameters.layout, pairs, effects.otherTerms(pairs, posterior.cells())));
    }
    return charts;
  }
}
