package org.gpnet.fit.internal.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Chain;
import org.gpnet.mcmc.Adaptation;
import org.gpnet.mcmc.StepTuner;
import org.gpnet.mcmc.Transition;
import org.gpnet.models.internal.Layout;

/** Sweeps through the moves. Its state is the step size of each move, then the natural values. */
final class GibbsChain implements Chain {
  private final Cells cells;
  private final List<Move> moves;
  private final double[] steps;

  GibbsChain(Cells cells, List<Move> moves) {
    this.cells = cells;
    this.moves = moves;
    this.steps = moves.stream().mapToDouble(Move::firstStep).toArray();
  }

  /** Sweeps for warm-up. Each move tunes a step size of its own, so the common one is not used. */
  Adaptation.Step tuning(UniformRandomProvider random) {
    List<StepTuner> tuners =
        moves.stream()
            .map(
                move ->
                    new StepTuner(move.firstStep(), move.largestStep(), move.targetAcceptance()))
            .toList();
    return unused -> {
      for (int k = 0; k < steps.length; k++) {
        StepTuner tuner = tuners.get(k);
        tuner.update(moves.get(k).apply(tuner.current(), random));
        steps[k] = tuner.tuned();
      }
      return 1;
    };
  }

  @Override
  public Transition step(UniformRandomProvider random) {
    double acceptance = 0;
    for (int k = 0; k < steps.length; k++) {
      acceptance += moves.get(k).apply(steps[k], random);
    }
    return Transition.of(acceptance / steps.length);
  }

  @Override
  public double[] point() {
    return cells.layout.toPoint(cells.values);
  }

  @Override
  public void moveTo(double[] point, UniformRandomProvider random) {
    cells.layout.toValues(point, cells.values);
    cells.reset();
  }

  @Override
  public double[] state() {
    return DoubleStream.concat(
            Arrays.stream(steps),
            Arrays.stream(cells.values).flatMap(Arrays::stream).flatMapToDouble(Arrays::stream))
        .toArray();
  }

  void restore(double[] state) {
    System.arraycopy(state, 0, steps, 0, steps.length);
    int at = steps.length;
    for (Layout.Block block : cells.layout.blocks()) {
      System.arraycopy(state, at, block.of(cells.values), 0, block.parameter().size());
      at += block.parameter().size();
    }
    cells.reset();
  }
}
