package org.gpnet.fit.internal.jumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Designs;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.MarkovPrior;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shifts of two nodes in two slices, against a sum over all their paths on the lattice. */
class LatticeDrawTest {
  private static final int SIDE = 16;
  private static final double RADIUS = 1.5;
  private static final int DRAWS = 4000;

  private ParameterBlocks parameters;
  private PositionPaths space;
  private Draw draw;
  private Group group;
  private Frame frame;

  /** Within 4.5 standard errors: a false alarm has a chance of 1e-4 over all cases. */
  @ParameterizedTest
  @CsvSource({"1, over, false, 0", "2, poisson, false, 1", "3, over, true, 2"})
  void haveTheMeansOfThePosterior(int dimensions, String family, boolean directed, int first) {
    Model model =
        Model.of(
            Designs.ragged(5, 4, directed),
            Designs.tame("squared-euclidean", family)
                .withDimensions(dimensions)
                .withPrior("sigma2_x.scale", 0.5));
    UniformRandomProvider random = Streams.of(1).next();
    parameters = new ParameterBlocks(model);
    space = parameters.space();
    draw = model.drawPrior(random);
    double[][][] values = parameters.values(draw.point());
    double[] start = space.block().of(values);
    MarkovPrior prior = space.block().prior(values);
    group = new Group(new int[] {1, 3}, first, first + 1);
    frame = new Frame(space, start, group, new Groups(model.network()), true, random);
    double[][] exact = exactMoments(start, prior);

    double[] path = start.clone();
    GroupCells cells = new GroupCells(parameters, values);
    LatticeLikelihood likelihood = new LatticeLikelihood(space, path, cells, cells.plain, SIDE);
    double[] means = new double[path.length];
    for (int k = 0; k < DRAWS; k++) {
      System.arraycopy(start, 0, path, 0, path.length);
      new LatticeDraw(space, path, prior, group, frame, RADIUS, likelihood).apply(random);
      IntStream.range(0, path.length).forEach(at -> means[at] += path[at] / DRAWS);
    }
    for (int slice = first; slice <= first + 1; slice++) {
      for (int at = space.index(slice, 1); at < space.index(slice, 2); at++) {
        double sd = Math.sqrt(exact[1][at] - exact[0][at] * exact[0][at]);
        assertThat(means[at]).isCloseTo(exact[0][at], within(4.5 * sd / Math.sqrt(DRAWS) + 1e-6));
      }
    }
    assertThat(path).isNotEqualTo(start);
  }

  /** The means of the positions, and of their squares. */
  private double[][] exactMoments(double[] start, MarkovPrior prior) {
    double[][][] paths = new double[2][SIDE * SIDE][];
    double[][] gains = new double[2][SIDE * SIDE];
    for (int step = 0; step < 2; step++) {
      Lattice lattice = new Lattice(group, frame, group.first + step, RADIUS, SIDE);
      assertThat(lattice.isInside).isTrue();
      for (int place = 0; place < SIDE * SIDE; place++) {
        paths[step][place] = shifted(start, group.first + step, lattice, place);
        gains[step][place] = logLikelihood(paths[step][place]) - draw.logLikelihood();
      }
    }
    double[][] moments = new double[2][start.length];
    double total = 0;
    for (int earlier = 0; earlier < SIDE * SIDE; earlier++) {
      for (int later = 0; later < SIDE * SIDE; later++) {
        double[] path = paths[1][later].clone();
        System.arraycopy(paths[0][earlier], 0, path, 0, space.index(group.last, 0));
        double weight = Math.exp(gains[0][earlier] + gains[1][later] + logPrior(path, prior));
        total += weight;
        for (int at = 0; at < path.length; at++) {
          moments[0][at] += weight * path[at];
          moments[1][at] += weight * path[at] * path[at];
        }
      }
    }
    for (int at = 0; at < start.length; at++) {
      moments[0][at] /= total;
      moments[1][at] /= total;
    }
    return moments;
  }

  private double[] shifted(double[] start, int slice, Lattice lattice, int place) {
    double[] path = start.clone();
    for (int member : group.members) {
      for (int k = 0; k < space.dimensions(); k++) {
        path[space.index(slice, member) + k] +=
            lattice.shifts[0][place % SIDE] * frame.along[k]
                + lattice.shifts[1][place / SIDE] * frame.across[k];
      }
    }
    return path;
  }

  private double logLikelihood(double[] path) {
    double[][][] values = parameters.values(draw.point());
    System.arraycopy(path, 0, space.block().of(values), 0, path.length);
    return parameters.model.at(parameters.layout.toPoint(values)).logLikelihood();
  }

  private double logPrior(double[] path, MarkovPrior prior) {
    int width = space.nodes() * space.dimensions();
    double squares = 0;
    for (int at = 0; at < path.length; at++) {
      double z =
          at < width ? path[at] / prior.startSd() : (path[at] - path[at - width]) / prior.stepSd();
      squares += z * z;
    }
    return -squares / 2;
  }
}
