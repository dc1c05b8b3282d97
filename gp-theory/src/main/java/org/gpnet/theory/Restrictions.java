package org.gpnet.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Symmetry;
import org.gpnet.theory.Identifiability.Restriction;
import org.gpnet.theory.internal.Matrices;

/** The linear equations that identify a model, as rows to put under its {@link Jacobian}. */
final class Restrictions {
  private final Jacobian jacobian;
  private final Map<Restriction, List<double[]>> equations = new LinkedHashMap<>();

  private Restrictions(Jacobian jacobian) {
    this.jacobian = jacobian;
  }

  static Map<Restriction, List<double[]>> of(Jacobian jacobian) {
    Restrictions restrictions = new Restrictions(jacobian);
    for (Jacobian.Block block : jacobian.blocks()) {
      Structure structure = block.structure();
      if (sumsToZero(block)) {
        restrictions.addSum(block, 0, restrictions.hasFreeTwin(jacobian.changeByShift(block)));
      } else if (structure != null && structure.index() == Structure.Index.SHARE) {
        // Larger shares do what a higher level does, with less that is new.
        double[] level = new double[jacobian.changeByShift(block).length];
        Arrays.fill(level, 1);
        restrictions.addSum(block, 1, restrictions.hasFreeTwin(level));
      } else if (structure != null && structure.distance().isPresent()) {
        restrictions.addMotions(block, structure);
      }
    }
    return restrictions.equations;
  }

  private static boolean sumsToZero(Jacobian.Block block) {
    return block.parameter().constraint() == Parameter.Constraint.SUM_TO_ZERO;
  }

  /** Whether shifting some unrestricted parameter changes the log means in this way. */
  private boolean hasFreeTwin(double[] change) {
    return jacobian.blocks().stream()
        .filter(block -> !sumsToZero(block))
        .map(jacobian::changeByShift)
        .anyMatch(
            other ->
                Math.min(MathArrays.safeNorm(change), MathArrays.safeNorm(other)) > 1e-4
                    && Math.abs(MathArrays.cosAngle(change, other)) > 1 - 1e-12);
  }

  private void addSum(Jacobian.Block block, int sum, boolean removesSymmetry) {
    double[] row = new double[jacobian.width()];
    Arrays.fill(row, block.first(), block.end(), 1);
    String name = "sum(" + block.parameter().name() + ") = " + sum;
    equations.put(new Restriction(name, removesSymmetry ? 1 : 0), List.of(row));
  }

  /** Aligning the positions on themselves leaves no change along any motion, in any slice. */
  private void addMotions(Jacobian.Block block, Structure space) {
    int size = space.dimensions();
    Symmetry symmetry = Symmetry.of(space.distance().orElseThrow(), size);
    List<double[]> shifts = new ArrayList<>();
    List<double[]> turns = new ArrayList<>();
    for (int axis = 0; axis < size; axis++) {
      if (symmetry.translation()) {
        shifts.addAll(rows(block, space, shift(axis)));
      }
      for (int other = 0; symmetry.rotation() && other < axis; other++) {
        turns.addAll(rows(block, space, turn(axis, other)));
      }
    }
    List<double[]> declared = new ArrayList<>();
    for (Distance.Motion motion : symmetry.declared()) {
      declared.addAll(rows(block, space, motion::velocity));
    }
    String name = block.parameter().name();
    put("centring " + name, shifts, shifts.size());
    put("rotating " + name, turns, turns.size());
    if (!declared.isEmpty()) {
      // A distance may declare what was found by trial anyway.
      List<double[]> all = new ArrayList<>(declared);
      all.addAll(shifts);
      all.addAll(turns);
      put(
          "the declared symmetries of " + name,
          declared,
          Matrices.rank(all) - shifts.size() - turns.size());
    }
  }

  private void put(String name, List<double[]> rows, int symmetries) {
    if (symmetries > 0) {
      equations.put(new Restriction(name, symmetries), rows);
    }
  }

  /** For each slice, the velocities of its positions. */
  private List<double[]> rows(
      Jacobian.Block block, Structure space, UnaryOperator<double[]> velocity) {
    double[] positions = jacobian.values(block);
    int size = space.dimensions();
    List<double[]> rows = new ArrayList<>();
    int firstSlice = block.skipped() / (space.sequences() * size);
    for (int slice = firstSlice; slice < space.length(); slice++) {
      double[] row = new double[jacobian.width()];
      for (int node = space.firstNode(); space.hasNode(node); node++) {
        int at = space.placeOfNode(slice, node);
        double[] point = Arrays.copyOfRange(positions, at, at + size);
        System.arraycopy(velocity.apply(point), 0, row, block.first() + at - block.skipped(), size);
      }
      rows.add(row);
    }
    return rows;
  }

  private static UnaryOperator<double[]> shift(int axis) {
    return point -> {
      double[] velocity = new double[point.length];
      velocity[axis] = 1;
      return velocity;
    };
  }

  private static UnaryOperator<double[]> turn(int axis, int other) {
    return point -> {
      double[] velocity = new double[point.length];
      velocity[axis] = point[other];
      velocity[other] = -point[axis];
      return velocity;
    };
  }
}
