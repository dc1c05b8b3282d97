package org.gpnet.fit.internal.gibbs;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.MetropolisHastings;
import org.gpnet.mcmc.RandomWalk;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Transforms;
import org.gpnet.models.internal.math.Hessian;
import org.gpnet.models.spi.PairTerm;

/**
 * One multivariate random walk of the parameters of a component that have no moves of their own,
 * such as δ or ζ, on their unconstrained scale. It is shaped by the curvature at the start.
 */
final class ComponentMove implements Move {
  private final Cells cells;
  private final int component;
  private final List<Layout.Block> blocks;
  private final int[] coordinates;
  private final int size;
  private final double[] root;
  private final double[] point;

  /** The {@code root} is that of {@link #shape}. */
  ComponentMove(Cells cells, List<Layout.Block> blocks, double[] root) {
    this.cells = cells;
    this.component = blocks.get(0).component();
    this.blocks = blocks;
    this.coordinates = Layout.coordinates(blocks);
    this.size = coordinates.length;
    this.root = root;
    this.point = new double[cells.layout.dimension()];
  }

  /** A square root of the component's conditional covariance near the point, column by column. */
  static double[] shape(Model model, List<Layout.Block> blocks, double[] point) {
    int[] coordinates = Layout.coordinates(blocks);
    int size = coordinates.length;
    double[] curvature = Hessian.negative(coordinates, model.posterior(), List.of(point));
    double[][] matrix = new double[size][];
    Arrays.setAll(matrix, row -> Arrays.copyOfRange(curvature, row * size, (row + 1) * size));
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
    double[] root = new double[size * size];
    for (int k = 0; k < size; k++) {
      double sd = 1 / Math.sqrt(Math.max(Math.abs(eigen.getRealEigenvalue(k)), 1e-2));
      System.arraycopy(eigen.getEigenvector(k).mapMultiply(sd).toArray(), 0, root, k * size, size);
    }
    return root;
  }

  @Override
  public double targetAcceptance() {
    return RandomWalk.bestAcceptance(size);
  }

  @Override
  public double firstStep() {
    return 2.4 / Math.sqrt(size);
  }

  @Override
  public double apply(double step, UniformRandomProvider random) {
    double[][] kept = cells.values[component];
    for (Layout.Block block : blocks) {
      Transforms.toPoint(block, kept[block.index()], point);
    }
    double[][] proposed = kept.clone();
    blocks.forEach(block -> proposed[block.index()] = kept[block.index()].clone());
    double logPrior = logPrior(proposed);
    for (int column = 0; column < size; column++) {
      double shift = step * Streams.gaussian(random);
      for (int row = 0; row < size; row++) {
        point[coordinates[row]] += shift * root[column * size + row];
      }
    }
    double priorChange = logPrior(proposed) - logPrior;
    cells.values[component] = proposed;
    cells.refresh(component);
    cells.touchAll(cells.layout.components().get(component) instanceof PairTerm);

    double acceptance = MetropolisHastings.acceptance(cells.change() + priorChange);
    if (random.nextDouble() < acceptance) {
      cells.accept();
    } else {
      cells.values[component] = kept;
      cells.refresh(component);
      cells.reject();
    }
    return acceptance;
  }

  /** Of the point, Jacobian included. Writes its values. */
  private double logPrior(double[][] values) {
    double logJacobian = 0;
    for (Layout.Block block : blocks) {
      logJacobian += Transforms.toValues(block, point, values[block.index()]);
    }
    return logJacobian + cells.layout.components().get(component).logPrior(values);
  }
}
