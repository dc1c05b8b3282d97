package org.gpnet.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;
import org.gpnet.theory.internal.OutOfReach;
import org.gpnet.theory.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of the observed cells' log means in the natural values, free of any restriction.
 * Random effects have no columns: their declared prior is what tells them from other terms.
 */
final class Jacobian {
  private static final double STEP = 1e-5;
  private static final long MOST_ENTRIES = 20_000_000;

  /**
   * The columns of one parameter, from {@code first} on.
   *
   * @param skipped its first values that have none: the positions in slices without a likelihood
   */
  record Block(Parameter parameter, @Nullable Structure structure, int first, int skipped) {
    int end() {
      return first + parameter.size() - skipped;
    }
  }

  private record Cell(int slice, int source, int target) {}

  private final Draw draw;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<double[]> columns = new ArrayList<>();

  Jacobian(Draw draw) {
    this.draw = draw;
    Model model = draw.model();
    model
        .network()
        .forEachCell(
            (slice, source, target, count) -> {
              if (slice >= model.firstSlice() && count != Network.MISSING) {
                cells.add(new Cell(slice, source, target));
              }
            });
    if ((long) cells.size() * model.dimension() > MOST_ENTRIES) {
      throw new OutOfReach(
          "a Jacobian of %s cells and %s values is too large"
              .formatted(cells.size(), model.dimension()));
    }
    for (Term term : model.terms()) {
      for (int index = 0; index < term.parameters().size(); index++) {
        add(term.parameters().get(index), term.structure(index).orElse(null));
      }
    }
  }

  int width() {
    return columns.size();
  }

  /** One row for each cell. */
  List<double[]> rows() {
    return IntStream.range(0, cells.size())
        .mapToObj(cell -> columns.stream().mapToDouble(column -> column[cell]).toArray())
        .toList();
  }

  double[] values(Block block) {
    return draw.values(block.parameter().name());
  }

  List<Block> blocks() {
    return blocks;
  }

  /** How the log means change when one number is added to all values of the parameter. */
  double[] changeByShift(Block block) {
    double[] change = new double[cells.size()];
    for (double[] column : columns.subList(block.first(), block.end())) {
      Vectors.addScaled(change, 1, column);
    }
    return change;
  }

  private void add(Parameter parameter, @Nullable Structure structure) {
    int skipped = 0;
    if (structure != null && structure.distance().isPresent()) {
      skipped = structure.placeOfNode(draw.model().firstSlice(), structure.firstNode());
    } else if (structure != null && !parameter.reported()) {
      return;
    }
    List<double[]> slopes = new ArrayList<>();
    for (int place = skipped; place < parameter.size(); place++) {
      double[] above = logMeans(parameter, place, STEP);
      double[] below = logMeans(parameter, place, -STEP);
      slopes.add(MathArrays.scale(0.5 / STEP, MathArrays.ebeSubtract(above, below)));
    }
    if (slopes.stream().anyMatch(column -> MathArrays.safeNorm(column) != 0)) {
      blocks.add(new Block(parameter, structure, columns.size(), skipped));
      columns.addAll(slopes);
    }
  }

  private double[] logMeans(Parameter parameter, int place, double step) {
    double[] values = draw.values(parameter.name());
    values[place] += step;
    Draw moved = draw.with(parameter.name(), values);
    return cells.stream()
        .mapToDouble(cell -> moved.logMean(cell.slice(), cell.source(), cell.target()))
        .toArray();
  }
}
