package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.isClose;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;

/** Whether a term does what its {@link Structure}s declare. Fits take their word for it. */
record StructureChecks(Term term, Draw draw, UniformRandomProvider random) {
  static boolean hasEffectsOrPositions(Component component) {
    for (int index = 0; index < component.parameters().size(); index++) {
      if (component.structure(index).filter(StructureChecks::isSequences).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSequences(Structure structure) {
    return structure.index() != Structure.Index.SHARE;
  }

  void check() {
    for (int index = 0; index < term.parameters().size(); index++) {
      Structure structure = term.structure(index).orElse(null);
      if (structure != null && isSequences(structure)) {
        cells(index, structure);
        precision(index, structure);
      }
    }
  }

  /** Any change of the values changes each cell as their structure says. */
  private void cells(int index, Structure structure) {
    double[][] before = TermChecks.values(term, draw);
    double[][] after = before.clone();
    after[index] = MathArrays.ebeAdd(before[index], noise(structure.size()));
    Model model = draw.model();
    for (int modelled = model.firstSlice(); modelled < model.network().sliceCount(); modelled++) {
      model
          .network()
          .forEachCell(
              modelled,
              (slice, source, target, count) -> {
                double found =
                    summand(after, slice, source, target) - summand(before, slice, source, target);
                double declared =
                    declared(structure, after[index], slice, source, target)
                        - declared(structure, before[index], slice, source, target);
                require(
                    isClose(declared, found, 1e-9),
                    "%s changes a log mean by %.6g, and its structure says %.6g; %s",
                    term.parameters().get(index).name(),
                    found,
                    declared,
                    structure.distance().isPresent()
                        ? "the term must take off the distance of the two positions"
                        : "each effect must be added as it is to the cells with its index");
              });
    }
  }

  /** The second difference of a Gaussian log density along d is −d′Qd, whatever its mean. */
  private void precision(int index, Structure structure) {
    double[][] values = TermChecks.values(term, draw);
    double[] direction = Support.of(term, index).projected(noise(structure.size()));
    MarkovPrior prior = structure.prior(values);
    int width = structure.sequences() * structure.dimensions();
    double declared = 0;
    for (int k = 0; k < direction.length; k++) {
      declared +=
          Math.pow(
              k < width
                  ? direction[k] / prior.startSd()
                  : (direction[k] - prior.persistence() * direction[k - width]) / prior.stepSd(),
              2);
    }
    double[] own = values[index];
    double found = 2 * term.logPrior(values);
    values[index] = MathArrays.ebeAdd(own, direction);
    found -= term.logPrior(values);
    values[index] = MathArrays.ebeSubtract(own, direction);
    found -= term.logPrior(values);
    require(
        isClose(declared, found, 1e-6),
        "logPrior has a curvature of %.6g along a change of %s, and its structure says %.6g",
        found,
        term.parameters().get(index).name(),
        declared);
  }

  private static double declared(
      Structure structure, double[] values, int slice, int source, int target) {
    if (structure.index() == Structure.Index.PAIR) {
      return values[structure.placeOfPair(source, target)];
    }
    if (structure.index() == Structure.Index.SLICE) {
      return slice < structure.firstSlice() ? 0 : values[slice - structure.firstSlice()];
    }
    int step = structure.index() == Structure.Index.NODE ? 0 : slice;
    int ofSource = structure.placeOfNode(step, source);
    int ofTarget = structure.placeOfNode(step, target);
    if (structure.distance().isPresent()) {
      int size = structure.dimensions();
      return -structure
          .distance()
          .get()
          .between(
              Arrays.copyOfRange(values, ofSource, ofSource + size),
              Arrays.copyOfRange(values, ofTarget, ofTarget + size));
    }
    return (structure.role() == Structure.Role.TARGET ? 0 : values[ofSource])
        + (structure.role() == Structure.Role.SOURCE ? 0 : values[ofTarget]);
  }

  /** The term's share of the log mean of a cell. */
  private double summand(double[][] values, int slice, int source, int target) {
    if (term instanceof PairTerm pairs) {
      return pairs.value(values, slice, source, target);
    }
    double[][] effects = new double[2][draw.model().network().nodeCount()];
    double[] levels = new double[draw.sliceCount()];
    if (term instanceof NodeTerm nodes) {
      nodes.addEffects(values, effects[0], effects[1]);
    } else if (term instanceof SliceTerm slices) {
      slices.addLevels(values, draw.history(), levels);
    }
    return effects[0][source] + effects[1][target] + levels[slice];
  }

  private double[] noise(int length) {
    double[] noise = new double[length];
    Streams.fillGaussian(random, noise);
    return noise;
  }
}
