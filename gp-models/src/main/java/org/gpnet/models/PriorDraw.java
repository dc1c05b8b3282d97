package org.gpnet.models;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Transforms;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Parameter;
import org.gpnet.network.BadInputException;

/** Draws every parameter from its prior in turn, and puts in the values that the user gave. */
final class PriorDraw {
  private final Layout layout;
  private final Map<String, Double> given;

  PriorDraw(Layout layout, Map<String, Double> given) {
    this.layout = layout;
    this.given = given;
  }

  double[][][] draw(UniformRandomProvider random) {
    double[][][] values = layout.newValues();
    Set<String> unused = new TreeSet<>(given.keySet());
    Set<String> known = new LinkedHashSet<>();
    for (Layout.Block block : layout.blocks()) {
      Component component = layout.components().get(block.component());
      double[] drawn = component.drawPrior(block.index(), values[block.component()], random);
      List<String> names = block.parameter().variables();
      for (int k = 0; k < names.size(); k++) {
        drawn[k] = given.getOrDefault(names.get(k), drawn[k]);
      }
      if (names.stream().anyMatch(given::containsKey)) {
        check(block, drawn);
      }
      names.forEach(unused::remove);
      names.stream().limit(1).forEach(known::add);
      values[block.component()][block.index()] = drawn;
    }
    if (!unused.isEmpty()) {
      throw new BadInputException(
          "the model has no parameter '%s'; it has %s and their like"
              .formatted(unused.iterator().next(), String.join(", ", known)));
    }
    return values;
  }

  private static void check(Layout.Block block, double[] values) {
    Parameter parameter = block.parameter();
    if (block.transform() == Transforms.SHARES && Math.abs(Vectors.sum(values) - 1) > 1e-6) {
      throw new BadInputException(parameter.name() + " must sum to one, so set all of its values");
    }
    String need =
        switch (parameter.constraint()) {
          case NONE -> "";
          case POSITIVE -> Arrays.stream(values).allMatch(v -> v > 0) ? "" : "be above zero";
          case CORRELATION ->
              Arrays.stream(values).allMatch(v -> v * v < 1) ? "" : "lie between -1 and 1";
          case SUM_TO_ZERO ->
              Math.abs(Vectors.sum(values)) < 1e-6 * values.length ? "" : "sum to zero";
        };
    if (!need.isEmpty() || !Double.isFinite(Vectors.sum(values))) {
      throw new BadInputException(
          parameter.name() + " must " + (need.isEmpty() ? "be finite" : need));
    }
  }
}
