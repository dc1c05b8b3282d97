package org.gpnet.models.internal.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.math.Loops;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SmoothCountLaw;
import org.jspecify.annotations.Nullable;

/** The cell loop of any family, cell by cell. Without derivatives it takes central differences. */
final class AnyFamilyLoop implements CountLoop {
  private record Difference(
      int parameter, int element, CountLaw above, CountLaw below, double width) {}

  private final Dispersion dispersion;
  private final History history;
  private final Tiles window;
  private final Loops loops;
  private final double[] means = new double[Tiles.CAPACITY];
  private final List<Difference> differences = new ArrayList<>();
  private double[] slopes = {};
  private double[][] givenSlopes = {};
  private @Nullable CountLaw law;

  AnyFamilyLoop(ModelParts model, Tiles window, Loops loops) {
    this.dispersion = model.dispersion();
    this.history = model.history();
    this.window = window;
    this.loops = loops;
  }

  @Override
  public double start(double[][] values) {
    law = dispersion.law(values);
    givenSlopes = Vectors.zerosLike(values);
    differences.clear();
    if (!(law instanceof SmoothCountLaw) || law instanceof CellLaw) {
      prepareDifferences(values);
    }
    slopes = new double[differences.size()];
    return 0;
  }

  private void prepareDifferences(double[][] values) {
    for (int parameter = 0; parameter < values.length; parameter++) {
      boolean positive =
          dispersion.parameters().get(parameter).constraint() == Parameter.Constraint.POSITIVE;
      for (int element = 0; element < values[parameter].length; element++) {
        double step = 1e-5 * (positive ? values[parameter][element] : 1);
        differences.add(
            new Difference(
                parameter,
                element,
                movedLaw(values, parameter, element, step),
                movedLaw(values, parameter, element, -step),
                2 * step));
      }
    }
  }

  private CountLaw movedLaw(double[][] values, int parameter, int element, double step) {
    double[][] moved = values.clone();
    moved[parameter] = values[parameter].clone();
    moved[parameter][element] += step;
    return dispersion.law(moved);
  }

  @Override
  public boolean takesRates() {
    return false;
  }

  @Override
  public double run(Tiles.Tile tile, double[] logMeans, double[] scores, boolean withValue) {
    CountLaw current = Objects.requireNonNull(law);
    double[] counts = tile.counts;
    if (!(current instanceof SmoothCountLaw smooth) || current instanceof CellLaw) {
      return takeDifferences(current, tile, logMeans, scores, withValue);
    }
    System.arraycopy(logMeans, 0, means, 0, counts.length);
    loops.exp(means, counts.length);
    writeScores(smooth, counts, logMeans, scores);
    double value = 0;
    for (int k = 0; withValue && k < counts.length; k++) {
      value += counts[k] < 0 ? 0 : current.logProbability((int) counts[k], logMeans[k]);
    }
    return value;
  }

  private void writeScores(
      SmoothCountLaw smooth, double[] counts, double[] logMeans, double[] scores) {
    double[] means = this.means;
    double[][] givenSlopes = this.givenSlopes;
    for (int k = 0; k < counts.length; k++) {
      int count = (int) counts[k];
      scores[k] = count < 0 ? 0 : smooth.score(count, logMeans[k], means[k], givenSlopes);
    }
  }

  private double takeDifferences(
      CountLaw current, Tiles.Tile tile, double[] logMeans, double[] scores, boolean withValue) {
    Arrays.fill(scores, 0, tile.counts.length, 0);
    double value = 0;
    for (Band band : tile.observed()) {
      for (int k = 0; k < band.length(); k++) {
        int cell = band.cell() + k;
        int count = (int) tile.counts[cell];
        CountLaw own = inCell(current, band, k);
        scores[cell] = own.score(count, logMeans[cell]);
        value += withValue ? own.logProbability(count, logMeans[cell]) : 0;
        for (int which = 0; which < slopes.length; which++) {
          Difference difference = differences.get(which);
          slopes[which] +=
              inCell(difference.above(), band, k).logProbability(count, logMeans[cell])
                  - inCell(difference.below(), band, k).logProbability(count, logMeans[cell]);
        }
      }
    }
    return value;
  }

  private CountLaw inCell(CountLaw any, Band band, int k) {
    return any instanceof CellLaw byCell
        ? byCell.in(
            history,
            window.firstSlice + (band.source() + k) % window.slices,
            (band.source() + k) / window.slices,
            (band.target() + k) / window.slices)
        : any;
  }

  @Override
  public void addGradient(double scoreSum, double[][] gradient) {
    for (int parameter = 0; parameter < givenSlopes.length; parameter++) {
      Vectors.addScaled(gradient[parameter], 1, givenSlopes[parameter]);
    }
    for (int which = 0; which < slopes.length; which++) {
      Difference difference = differences.get(which);
      gradient[difference.parameter()][difference.element()] += slopes[which] / difference.width();
    }
  }
}
