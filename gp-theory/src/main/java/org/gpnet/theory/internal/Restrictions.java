package org.gpnet.theory.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.terms.LatentSpace;
import org.gpnet.models.spi.Parameter;
import org.gpnet.theory.Identifiability.Restriction;

/** The linear equations that identify a model, as rows to put under its {@link Jacobian}. */
public final class Restrictions {
  private Restrictions() {}

  public static Map<Restriction, List<double[]>> of(Jacobian jacobian) {
    Map<Restriction, List<double[]>> equations = new LinkedHashMap<>();
    boolean levelIsFree =
        jacobian.blocks().stream()
            .anyMatch(block -> !sumsToZero(block) && jacobian.setsTheLevel(block));
    for (Jacobian.Block block : jacobian.blocks()) {
      String name = block.parameter().name();
      if (sumsToZero(block)) {
        double[] row = new double[jacobian.width()];
        Arrays.fill(row, block.first(), block.first() + block.parameter().size(), 1);
        int symmetries = levelIsFree && jacobian.setsTheLevel(block) ? 1 : 0;
        equations.put(new Restriction("sum(" + name + ") = 0", symmetries), List.of(row));
      } else if (block.term() instanceof LatentSpace) {
        PositionPaths space =
            new PositionPaths(
                new Layout(List.of(block.term()), GpDispersion.poisson())
                    .positions()
                    .orElseThrow());
        if (space.symmetry().translation()) {
          List<double[]> rows = centring(space, block, jacobian.width());
          equations.put(new Restriction("centring " + name, rows.size()), rows);
        }
        if (space.symmetry().rotation() && space.dimensions() > 1) {
          List<double[]> rows = orientation(space, block, jacobian);
          equations.put(new Restriction("rotating " + name, rows.size()), rows);
        }
      }
    }
    return equations;
  }

  private static boolean sumsToZero(Jacobian.Block block) {
    return block.parameter().constraint() == Parameter.Constraint.SUM_TO_ZERO;
  }

  private static List<double[]> centring(PositionPaths space, Jacobian.Block block, int width) {
    List<double[]> rows = new ArrayList<>();
    for (int slice = 0; slice < space.slices(); slice++) {
      for (int axis = 0; axis < space.dimensions(); axis++) {
        double[] row = new double[width];
        for (int node = 0; node < space.nodes(); node++) {
          row[block.first() + space.index(slice, node) + axis] = 1;
        }
        rows.add(row);
      }
    }
    return rows;
  }

  /** A Procrustes rotation onto the positions R themselves leaves R′X symmetric. */
  private static List<double[]> orientation(
      PositionPaths space, Jacobian.Block block, Jacobian jacobian) {
    double[] positions = jacobian.values(block);
    List<double[]> rows = new ArrayList<>();
    for (int slice = 0; slice < space.slices(); slice++) {
      for (int axis = 0; axis < space.dimensions(); axis++) {
        for (int other = 0; other < axis; other++) {
          double[] row = new double[jacobian.width()];
          for (int node = 0; node < space.nodes(); node++) {
            int site = space.index(slice, node);
            row[block.first() + site + axis] = positions[site + other];
            row[block.first() + site + other] = -positions[site + axis];
          }
          rows.add(row);
        }
      }
    }
    return rows;
  }
}
