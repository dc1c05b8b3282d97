package org.gpnet.theory.verify;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.LastingPairTerm;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;
import org.gpnet.models.spi.Terms;
import org.gpnet.network.Network;

/** Extensions that declare a structure or know their cell, right but for one fault. */
final class FaultyCells {
  enum Fault {
    NONE,
    SCALED,
    OTHER_PRIOR,
    ONE_SIDED,
    NOT_LASTING,
    NO_GIVEN,
    SEES_ITS_COUNT,
    NEVER_ZERO,
    MASS,
    UNDECLARED,
    FALSE_SYMMETRY
  }

  private FaultyCells() {}

  static Dynamics dynamics(String kind, Fault fault) {
    return context -> {
      Network network = context.network();
      Term term =
          switch (kind) {
            case "paths" -> new Paths(network, fault);
            case "dyads" -> new Dyads(network, fault);
            case "echo" -> new Echo(History.of(network), fault);
            default -> new Carry(fault);
          };
      return List.of(Terms.freeNodeEffects(context), term);
    };
  }

  private static final class Paths extends DeclaredPriors implements NodeSliceTerm {
    private final Network network;
    private final Fault fault;
    private final Structure structure;

    Paths(Network network, Fault fault) {
      this.network = network;
      this.fault = fault;
      this.structure = walks(0.2);
      effects("path", structure);
    }

    private Structure walks(double stepSd) {
      return Structure.ofNodesAndSlices(
          network, Structure.Role.BOTH, values -> MarkovPrior.randomWalk(0.3, stepSd));
    }

    @Override
    public Optional<Structure> structure(int parameter) {
      return Optional.of(fault == Fault.OTHER_PRIOR ? walks(0.25) : structure);
    }

    @Override
    public double effect(double[][] values, int slice, int node, boolean asSource) {
      double effect = values[0][structure.placeOfNode(slice, node)];
      return fault == Fault.SCALED || (fault == Fault.ONE_SIDED && asSource) ? effect / 2 : effect;
    }
  }

  private static final class Dyads extends DeclaredPriors implements LastingPairTerm {
    private final Structure structure;
    private final Fault fault;

    Dyads(Network network, Fault fault) {
      this.structure = Structure.ofPairs(network, values -> MarkovPrior.independent(0.3));
      this.fault = fault;
      effects("dyad", structure);
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return values[0][structure.placeOfPair(source, target)]
          + (fault == Fault.NOT_LASTING ? 0.1 * slice : 0);
    }
  }

  private static int lastCount(History history, int slice, int source, int target, Fault fault) {
    int seen = fault == Fault.SEES_ITS_COUNT ? slice : slice - 1;
    return seen < 0 ? 0 : Math.max(0, history.count(seen, source, target));
  }

  private static final class Echo extends DeclaredPriors implements PairTerm {
    private final History history;
    private final Fault fault;

    Echo(History history, Fault fault) {
      this.history = history;
      this.fault = fault;
      scalar("echo", Prior.normal(0, 0.3));
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return values[0][0] * Math.log1p(lastCount(history, slice, source, target, fault));
    }

    @Override
    public PairTerm given(History other) {
      return fault == Fault.NO_GIVEN ? this : new Echo(other, fault);
    }
  }

  private static final class Carry extends DeclaredPriors implements CarryoverTerm {
    private final int weight = scalar("carry", Prior.logNormal(-1, 0.3));
    private final Fault fault;

    Carry(Fault fault) {
      this.fault = fault;
    }

    @Override
    public int weightParameter() {
      return weight;
    }

    @Override
    public void amounts(History history, int slice, int source, int target, double[] amounts) {
      amounts[0] =
          lastCount(history, slice, source, target, fault) + (fault == Fault.NEVER_ZERO ? 0.5 : 0);
    }

    @Override
    public void addEffects(double[][] values, double[] asSource, double[] asTarget) {}
  }

  /** Geometric counts after a count above two, and else Poisson ones. */
  static Family family(Fault fault) {
    CountLaw geometric =
        (count, logMean) ->
            count * logMean
                - (count + 1) * Math.log1p(Math.exp(logMean))
                + (fault == Fault.MASS ? 0.01 : 0);
    final class Switching extends DeclaredPriors implements Dispersion, CellLaw {
      @Override
      public CountLaw law(double[][] values) {
        return this;
      }

      @Override
      public double logProbability(int count, double logMean) {
        return Math.abs(logMean) < 30
            ? PoissonDistribution.of(Math.exp(logMean)).logProbability(count)
            : Double.NEGATIVE_INFINITY;
      }

      @Override
      public CountLaw in(History history, int slice, int source, int target) {
        return lastCount(history, slice, source, target, fault) > 2 ? geometric : this;
      }
    }
    return context -> new Switching();
  }

  /** A squared difference of asinh on one axis, and an inner product on the other. */
  static Distance distance(Fault fault) {
    return new Distance() {
      @Override
      public double between(double[] x, double[] y) {
        return Math.pow(FastMath.asinh(x[0]) - FastMath.asinh(y[0]), 2) - x[1] * y[1];
      }

      @Override
      public List<Motion> symmetries(int dimensions) {
        return switch (fault) {
          case UNDECLARED -> List.of();
          case FALSE_SYMMETRY -> List.of((x, amount) -> x[0] += amount);
          default -> List.of((x, amount) -> x[0] = Math.sinh(FastMath.asinh(x[0]) + amount));
        };
      }
    };
  }
}
