package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.isClose;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;
import org.gpnet.theory.internal.Vectors;

/** The gradients of one component, and the contract of a term, at one draw. */
final class TermChecks {
  private final Component component;
  private final Draw draw;
  private final double[][] values;
  private final Network network;
  private final History history;
  private final int firstSlice;
  private final UniformRandomProvider random;

  TermChecks(Component component, Draw draw, UniformRandomProvider random) {
    this.component = component;
    this.draw = draw;
    this.values = values(component, draw);
    this.network = draw.model().network();
    this.history = draw.history();
    this.firstSlice = draw.model().firstSlice();
    this.random = random;
  }

  /** A copy of the component's values. */
  static double[][] values(Component component, Draw draw) {
    return component.parameters().stream()
        .map(each -> draw.values(each.name()))
        .toArray(double[][]::new);
  }

  static String variable(Parameter parameter, int element) {
    List<String> names = parameter.variables();
    return names.isEmpty() ? parameter.name() + " at index " + element : names.get(element);
  }

  void priorGradient() {
    gradient(
        "addPriorGradient",
        () -> component.logPrior(values),
        gradient -> component.addPriorGradient(values, gradient));
  }

  void termGradient() {
    if (component instanceof NodeTerm term) {
      double[][] slopes = {noise(network.nodeCount()), noise(network.nodeCount())};
      gradient(
          "addGradient",
          () -> {
            double[][] effects = effects(term, 0);
            return Vectors.dot(slopes[0], effects[0]) + Vectors.dot(slopes[1], effects[1]);
          },
          gradient -> term.addGradient(values, slopes[0], slopes[1], gradient));
    } else if (component instanceof SliceTerm term) {
      double[] slopes = noise(network.sliceCount());
      Arrays.fill(slopes, 0, firstSlice, 0);
      gradient(
          "addGradient",
          () -> Vectors.dot(slopes, levels(term, values, history, 0)),
          gradient -> term.addGradient(values, history, slopes, gradient));
    } else if (component instanceof PairTerm term) {
      for (int modelled = firstSlice; modelled < network.sliceCount(); modelled++) {
        network.forEachCell(
            modelled,
            (slice, source, target, count) -> {
              double slope = Streams.gaussian(random);
              gradient(
                  "addGradient",
                  () -> slope * term.value(values, slice, source, target),
                  gradient -> term.addGradient(values, slice, source, target, slope, gradient));
            });
      }
    }
  }

  /**
   * That the term adds to what is there, treats both ends alike, and does not see the future.
   *
   * @param twin the same term, made for other counts
   */
  void termValue(Component twin) {
    CellContracts cells = new CellContracts(draw);
    double[][] before = copy();
    if (component instanceof NodeTerm term) {
      double[][] effects = effects(term, 0);
      if (cells.hasUnorderedPairs()) {
        requireEqual(effects[0], effects[1], 0, "addEffects must treat both ends of a pair alike");
      }
      if (term instanceof CarryoverTerm carrying) {
        cells.carryover(carrying, values);
      }
      for (int end = 0; end < 2; end++) {
        requireEqual(effects[end], effects(term, 1)[end], 1, "addEffects must add, not overwrite");
      }
    } else if (component instanceof SliceTerm term) {
      double[] levels = levels(term, values, history, 0);
      requireEqual(
          levels, levels(term, values, history, 1), 1, "addLevels must add, not overwrite");
      for (int slice = firstSlice; slice < levels.length; slice++) {
        requireEqual(
            levels(term, values, history.first(slice).append(0, 0), 0),
            levels,
            0,
            "a level may use only the history before its slice");
      }
    } else if (component instanceof PairTerm term) {
      cells.pairTerm(term, (PairTerm) twin, values);
    }
    require(Arrays.deepEquals(before, values), "the term changes the values that it is given");
  }

  /** That two steps of a forecast give finite log means, and leave the past as it is. */
  void extension() {
    double[][] before = copy();
    Term term = (Term) component;
    double[][] longer = term.extend(term.extend(values, random), random);
    require(Arrays.deepEquals(before, values), "extend changes the values that it is given");
    double last = 0;
    try {
      if (term instanceof SliceTerm slices) {
        double[] levels = levels(slices, longer, history.append(20, 10).append(0, 0), 0);
        requireEqual(levels(slices, values, history, 0), levels, 0, "extend must keep the past");
        last = levels[levels.length - 1];
      } else if (term instanceof PairTerm pairs) {
        PairTerm ahead = pairs.given(history.append(network, 0).append(0, 0));
        int target = network.nodeCount() - 1;
        for (int slice = firstSlice; slice < network.sliceCount(); slice++) {
          require(
              isClose(
                  pairs.value(values, slice, 0, target),
                  ahead.value(longer, slice, 0, target),
                  1e-9),
              "extend must keep the past");
        }
        last = ahead.value(longer, network.sliceCount() + 1, 0, target);
      }
    } catch (IndexOutOfBoundsException e) {
      require(false, "the term has no value in the next slices; extend must add one (%s)", e);
    }
    require(Double.isFinite(last), "the term is %s two slices ahead", last);
  }

  private void gradient(String method, DoubleSupplier function, Consumer<double[][]> addGradient) {
    double[][] before = copy();
    double[][] gradient = Vectors.zerosLike(values);
    double[][] onOnes = Vectors.zerosLike(values);
    Arrays.stream(onOnes).forEach(row -> Arrays.fill(row, 1));
    addGradient.accept(gradient);
    addGradient.accept(onOnes);
    require(Arrays.deepEquals(before, values), "%s changes the values that it is given", method);
    for (int index = 0; index < values.length; index++) {
      Parameter parameter = component.parameters().get(index);
      for (int k = 0; k < values[index].length; k++) {
        double room =
            switch (parameter.constraint()) {
              case NONE, SUM_TO_ZERO -> 1;
              case POSITIVE -> values[index][k];
              case CORRELATION -> 1 - Math.abs(values[index][k]);
            };
        String what = method + " in " + variable(parameter, k);
        Slopes.compare(gradient[index][k], function, values[index], k, room, what);
      }
      requireEqual(gradient[index], onOnes[index], 1, method + " must add, not overwrite");
    }
  }

  private double[][] effects(NodeTerm term, double start) {
    double[][] effects = new double[2][network.nodeCount()];
    Arrays.stream(effects).forEach(row -> Arrays.fill(row, start));
    term.addEffects(values, effects[0], effects[1]);
    return effects;
  }

  private static double[] levels(SliceTerm term, double[][] values, History history, double start) {
    double[] levels = new double[history.length()];
    Arrays.fill(levels, start);
    term.addLevels(values, history, levels);
    return levels;
  }

  private static void requireEqual(double[] one, double[] other, double gap, String rule) {
    for (int k = 0; k < one.length; k++) {
      require(Double.isFinite(one[k]), "the term gives %s", one[k]);
      require(isClose(one[k] + gap, other[k], 1e-9), "%s", rule);
    }
  }

  private double[] noise(int length) {
    double[] noise = new double[length];
    Streams.fillGaussian(random, noise);
    return noise;
  }

  private double[][] copy() {
    return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
  }
}
