package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.isClose;
import static org.gpnet.theory.verify.Checklist.require;

import java.util.Arrays;
import org.gpnet.models.Draw;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.LastingPairTerm;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;

/** What terms and laws that know their cell must keep to, in each modelled cell of one draw. */
record CellContracts(Draw draw) {
  private static final String ONLY_THE_PAST = "may use only the counts before its slice";

  /**
   * @param twin the same term, made for a network of the same shape with other counts
   */
  void pairTerm(PairTerm term, PairTerm twin, double[][] values) {
    PairTerm converted = twin.given(draw.history());
    forEachCell(
        (slice, source, target, count) -> {
          double value = term.value(values, slice, source, target);
          require(Double.isFinite(value), "value must be finite, and is %s", value);
          require(
              !hasUnorderedPairs() || isSame(value, term.value(values, slice, target, source)),
              "value must be the same for both orders of an undirected pair");
          require(
              isSame(value, converted.value(values, slice, source, target)),
              "value depends on the counts of the network, so given must make the term anew from"
                  + " the history that it gets");
          require(
              isSame(value, term.given(before(slice)).value(values, slice, source, target)),
              "value " + ONLY_THE_PAST);
          require(
              !(term instanceof LastingPairTerm)
                  || isSame(value, term.value(values, draw.sliceCount() - 1, source, target)),
              "a LastingPairTerm must have one value in all slices");
          if (term instanceof NodeSliceTerm nodes) {
            double sum =
                nodes.effect(values, slice, source, true)
                    + nodes.effect(values, slice, target, false);
            require(isSame(value, sum), "value must be the sum of the two effects");
          }
        });
  }

  void carryover(CarryoverTerm term, double[][] values) {
    double[] weights = values[term.weightParameter()];
    require(Arrays.stream(weights).allMatch(weight -> weight > 0), "the weights must be positive");
    forEachCell(
        (slice, source, target, count) -> {
          double[][] amounts = new double[3][weights.length];
          Arrays.fill(amounts[1], 1);
          term.amounts(draw.history(), slice, source, target, amounts[0]);
          term.amounts(draw.history(), slice, source, target, amounts[1]);
          term.amounts(before(slice), slice, source, target, amounts[2]);
          require(
              Arrays.stream(amounts[0]).allMatch(amount -> amount >= 0 && Double.isFinite(amount)),
              "the amounts must be finite and not negative, and are %s",
              Arrays.toString(amounts[0]));
          require(Arrays.equals(amounts[0], amounts[1]), "amounts must overwrite every element");
          require(Arrays.equals(amounts[0], amounts[2]), "an amount " + ONLY_THE_PAST);
          if (hasUnorderedPairs()) {
            term.amounts(draw.history(), slice, target, source, amounts[1]);
            require(
                Arrays.equals(amounts[0], amounts[1]),
                "the amounts must be the same for both orders of an undirected pair");
          }
          term.amounts(without(source, target), slice, source, target, amounts[1]);
          require(
              Arrays.stream(amounts[1]).allMatch(amount -> amount == 0),
              "the amounts must be zero for a pair that has had no count");
        });
  }

  void law(CellLaw law) {
    forEachCell(
        (slice, source, target, count) -> {
          CountLaw own = law.in(draw.history(), slice, source, target);
          require(
              isSame(own, law.in(before(slice), slice, source, target)),
              "the law of a cell " + ONLY_THE_PAST);
          require(
              !hasUnorderedPairs() || isSame(own, law.in(draw.history(), slice, target, source)),
              "the law must be the same for both orders of an undirected pair");
        });
  }

  boolean hasUnorderedPairs() {
    Network network = draw.model().network();
    return !network.isDirected() && !network.isTwoMode();
  }

  /** What a simulation knows when it comes to the slice. */
  private History before(int slice) {
    return draw.history().first(slice).append(0, 0);
  }

  /** The history with no count between two nodes. */
  private History without(int one, int other) {
    var builder = draw.model().network().blank();
    draw.model()
        .network()
        .forEachEntry(
            (slice, source, target, count) -> {
              if (!(source == one && target == other) && !(source == other && target == one)) {
                builder.add(slice, source, target, count);
              }
            });
    return History.of(builder.build());
  }

  private void forEachCell(CellVisitor visitor) {
    Network network = draw.model().network();
    for (int slice = draw.model().firstSlice(); slice < network.sliceCount(); slice++) {
      network.forEachCell(slice, visitor);
    }
  }

  private static boolean isSame(double one, double other) {
    return isClose(one, other, 1e-10);
  }

  private static boolean isSame(CountLaw one, CountLaw other) {
    for (int count = 0; count < 5; count++) {
      if (!isSame(
          Math.exp(one.logProbability(count, 1)), Math.exp(other.logProbability(count, 1)))) {
        return false;
      }
    }
    return true;
  }
}
