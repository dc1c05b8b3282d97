package org.gpnet.models;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.gpnet.models.Covariate.Kind;
import org.gpnet.models.internal.terms.Regression;
import org.gpnet.models.internal.terms.Regressor;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Term;
import org.gpnet.network.BadInputException;
import org.gpnet.network.CellVisitor;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/** Turns the covariates of a description into terms, each of the narrowest kind that holds it. */
final class CovariateTerms {
  /** The cells of the slices after a network's, and newer values of covariates for them. */
  record Future(Network cells, List<Covariate> covariates) {}

  private final Network network;
  private final int firstSlice;
  private final @Nullable Future future;
  private final List<String> times;
  private final List<Regressor> ofNodes = new ArrayList<>();
  private final List<Double> sourceShares = new ArrayList<>();
  private final List<Regressor> ofSlices = new ArrayList<>();
  private final List<Regressor> ofPairs = new ArrayList<>();

  private CovariateTerms(Network network, int firstSlice, @Nullable Future future) {
    this.network = network;
    this.firstSlice = firstSlice;
    this.future = future;
    this.times = new ArrayList<>(network.slices());
    if (future != null) {
      times.addAll(future.cells().slices());
    }
  }

  static List<Term> of(ModelContext context, int firstSlice, @Nullable Future future) {
    CovariateTerms all = new CovariateTerms(context.network(), firstSlice, future);
    List<CovariateLookup> features = new ArrayList<>();
    for (Covariate covariate : context.spec().covariates()) {
      CovariateLookup lookup = all.checked(covariate);
      if (covariate.kind() == Kind.FEATURE) {
        features.add(lookup);
      } else if (covariate.kind() == Kind.NODE) {
        all.addOfNodes(lookup);
      } else {
        all.addOfPairsOrSlices(lookup);
      }
    }
    if (!features.isEmpty()) {
      all.addDistance(features, context.distance());
    }
    List<Term> terms = new ArrayList<>();
    if (!all.ofNodes.isEmpty()) {
      terms.add(new Regression.OfNodes(context, all.ofNodes, all.sourceShares));
    }
    if (!all.ofSlices.isEmpty()) {
      terms.add(new Regression.OfSlices(context, all.ofSlices));
    }
    if (!all.ofPairs.isEmpty()) {
      terms.add(new Regression.OfPairs(context, all.ofPairs));
    }
    return terms;
  }

  private CovariateLookup checked(Covariate covariate) {
    Covariate newer = null;
    for (Covariate other : future == null ? List.<Covariate>of() : future.covariates()) {
      newer = other.name().equals(covariate.name()) ? other : newer;
    }
    if (newer != null && covariate.slices().isEmpty()) {
      throw newer.refusal("is the same at all times in the fit, and cannot change in a forecast");
    }
    CovariateLookup lookup = new CovariateLookup(covariate, newer, network, times);
    forEachNeeded((slice, source, target, count) -> lookup.require(slice, source, target));
    return lookup;
  }

  private void addOfNodes(CovariateLookup x) {
    String name = x.covariate().name();
    if (x.isOfOneKind() && x.covariate().levels().isEmpty()) {
      addOfNodes(x, name, x.isOfSources() ? 1 : 0, x::at);
    } else if (x.isOfOneKind()) {
      addOfPairsOrSlices(x);
    } else if (!x.covariate().levels().isEmpty()) {
      Regressor.Values same =
          (slice, i, j) -> 1 - Math.abs(Math.signum(x.at(slice, i, j) - x.at(slice, j, i)));
      ofPairs.add(regressor(x, "same " + name, same, false));
    } else if (network.isTwoMode()) {
      // The sources are the nodes with the lower indices.
      addOfNodes(x, name + ":sender", 1, (slice, i, j) -> x.at(slice, Math.min(i, j), j));
      addOfNodes(x, name + ":receiver", 0, (slice, i, j) -> x.at(slice, Math.max(i, j), j));
    } else if (network.isDirected()) {
      addOfNodes(x, name + ":sender", 1, (slice, i, j) -> x.at(slice, i, j));
      addOfNodes(x, name + ":receiver", 0, (slice, i, j) -> x.at(slice, j, i));
    } else {
      addOfNodes(x, name, 0.5, (slice, i, j) -> x.at(slice, i, j) + x.at(slice, j, i));
    }
  }

  private void addOfNodes(
      CovariateLookup x, String name, double sourceShare, Regressor.Values values) {
    if (x.changesWithTime()) {
      ofPairs.add(regressor(x, name, values, true));
    } else {
      ofNodes.add(regressor(x, name, values, true));
      sourceShares.add(sourceShare);
    }
  }

  private void addOfPairsOrSlices(CovariateLookup x) {
    Covariate covariate = x.covariate();
    boolean shared = covariate.kind() == Kind.SLICE;
    List<Regressor> regressors = shared ? ofSlices : ofPairs;
    if (covariate.levels().isEmpty()) {
      regressors.add(regressor(x, covariate.name(), x::at, shared));
      return;
    }
    // The first level that occurs is the one that the others are measured against.
    for (int level : fittedLevels(x).stream().skip(1).toArray()) {
      Regressor.Values isLevel =
          (slice, i, j) -> 1 - Math.abs(Math.signum(x.at(slice, i, j) - level));
      String name = covariate.name() + "=" + covariate.levels().get(level);
      regressors.add(regressor(x, name, isLevel, shared));
    }
  }

  private BitSet fittedLevels(CovariateLookup x) {
    BitSet levels = new BitSet();
    forEachNeeded(
        (slice, source, target, count) -> {
          double code = x.at(slice, source, target);
          int level = (int) code;
          if (slice < network.sliceCount()) {
            levels.set(level);
          } else if (!Double.isNaN(code) && !levels.get(level)) {
            String label = x.covariate().levels().get(level);
            throw x.covariate().refusal("has the level '" + label + "' in no fitted cell");
          }
        });
    if (levels.cardinality() < 2) {
      throw constant(x, x.covariate().name());
    }
    return levels;
  }

  private void addDistance(List<CovariateLookup> features, Distance distance) {
    boolean moves = features.stream().anyMatch(CovariateLookup::changesWithTime);
    double[][][] positions =
        new double[moves ? times.size() : 1][network.nodeCount()][features.size()];
    for (int slice = 0; slice < positions.length; slice++) {
      for (int node = 0; node < network.nodeCount(); node++) {
        for (int axis = 0; axis < features.size(); axis++) {
          positions[slice][node][axis] = features.get(axis).at(slice, node, node);
        }
      }
    }
    Regressor.Values between =
        (slice, i, j) -> {
          if (moves && slice >= positions.length) {
            throw new BadInputException("the features move, so a forecast needs Model.ahead");
          }
          double[][] now = positions[moves ? slice : 0];
          return distance.between(now[i], now[j]);
        };
    ofPairs.add(regressor(features.get(0), "distance", between, false));
  }

  /** Its mean and spread are those of the fitted cells, whatever future there is. */
  private Regressor regressor(
      CovariateLookup origin, String name, Regressor.Values values, boolean centred) {
    double[] moments = new double[3];
    forEachNeeded(
        (slice, source, target, count) -> {
          if (slice < network.sliceCount()) {
            double value = values.at(slice, source, target);
            double deviation = value - moments[1];
            moments[0]++;
            moments[1] += deviation / moments[0];
            moments[2] += deviation * (value - moments[1]);
          }
        });
    double sd = Math.sqrt(moments[2] / moments[0]);
    if (!(sd > 1e-12 * Math.abs(moments[1]))) {
      throw constant(origin, name);
    }
    return new Regressor(name, values, moments[1], sd, centred);
  }

  private static BadInputException constant(CovariateLookup origin, String name) {
    return origin
        .covariate()
        .refusal("is the same in all modelled cells, so beta[" + name + "] cannot be estimated");
  }

  /** The observed cells of the modelled slices, and then those of the future. */
  private void forEachNeeded(CellVisitor visitor) {
    for (int at = firstSlice; at < times.size(); at++) {
      int time = at;
      boolean past = time < network.sliceCount();
      (past || future == null ? network : future.cells())
          .forEachCell(
              past ? time : time - network.sliceCount(),
              (slice, source, target, count) -> {
                if (count != Network.MISSING) {
                  visitor.visit(time, source, target, count);
                }
              });
    }
  }
}
