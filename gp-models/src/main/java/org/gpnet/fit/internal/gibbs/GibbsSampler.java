package org.gpnet.fit.internal.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.fit.Chain;
import org.gpnet.fit.Sampler;
import org.gpnet.fit.Tuning;
import org.gpnet.fit.WarmupPlan;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Adaptation;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Proposal;
import org.gpnet.mcmc.StepTuner;
import org.gpnet.mcmc.Warmup;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.Structure;

/**
 * The Metropolis within Gibbs of Carallo, Casarin and Peruzzi: each α_i, then δ or each f_t and
 * σ²_f, then each x_it and σ²_x, then ζ. In general, values with a declared structure move one at a
 * time, and the rest of a component takes one multivariate random walk. The settings are the shapes
 * of those walks, one for each component.
 */
public final class GibbsSampler implements Sampler {
  private final boolean damped;
  private final UnaryOperator<Proposal> positionProposal;

  /** The operator wraps the proposal of each position. */
  GibbsSampler(boolean damped, UnaryOperator<Proposal> positionProposal) {
    this.damped = damped;
    this.positionProposal = positionProposal;
  }

  /** With the damping h of each position tuned in warm-up. */
  public static GibbsSampler damped() {
    return new GibbsSampler(true, proposal -> proposal);
  }

  /** With h = 1, as in the paper. */
  public static GibbsSampler undamped() {
    return new GibbsSampler(false, proposal -> proposal);
  }

  @Override
  public int defaultWarmup(Model model) {
    return 2000;
  }

  @Override
  public Tuning warmUp(Model model, WarmupPlan plan) {
    return warmUpFrom(plan.findStarts(model), model, plan);
  }

  /** As {@link #warmUp}, from the points that are the states of {@code starts}. */
  public Tuning warmUpFrom(Tuning starts, Model model, WarmupPlan plan) {
    Layout layout = Models.layout(model);
    List<double[]> shapes = new ArrayList<>();
    for (int k = 0; k < layout.components().size(); k++) {
      List<Layout.Block> joint = jointBlocks(layout, k);
      shapes.add(
          joint.isEmpty()
              ? new double[0]
              : ComponentMove.shape(model, joint, starts.states().get(0)));
    }
    List<UniformRandomProvider> streams = plan.streams().next(plan.chains());
    List<GibbsChain> chains = Parallel.map(plan.chains(), index -> newChain(model, shapes));
    Adaptation eachMoveByItself =
        (index, iterations, unused) -> {
          chains.get(index).moveTo(starts.states().get(index), streams.get(index));
          return chains.get(index).tuning(streams.get(index));
        };
    Warmup.inWindows(
        eachMoveByItself,
        plan.chains(),
        new int[] {plan.iterations()},
        new StepTuner(1, 1, 1),
        plan.monitor());
    return starts.with(shapes, chains.stream().map(GibbsChain::state).toList());
  }

  @Override
  public Chain chain(Model model, List<double[]> settings, double[] state) {
    GibbsChain chain = newChain(model, settings);
    chain.restore(state);
    return chain;
  }

  private GibbsChain newChain(Model model, List<double[]> shapes) {
    Cells cells = new Cells(model);
    List<Move> moves = new ArrayList<>();
    for (int k = 0; k < shapes.size(); k++) {
      for (Layout.Block block : cells.layout.blocks(k)) {
        if (movesByElement(block)) {
          addElements(moves, cells, block);
          block
              .structure()
              .stepVariance()
              .ifPresent(variance -> moves.add(new VarianceMove(cells, block, variance)));
        }
      }
      if (shapes.get(k).length > 0) {
        moves.add(new ComponentMove(cells, jointBlocks(cells.layout, k), shapes.get(k)));
      }
    }
    return new GibbsChain(cells, moves);
  }

  private static boolean movesByElement(Layout.Block block) {
    return block.declared() != null && !block.hasEffectsOf(Structure.Index.SHARE);
  }

  /** The blocks of a component that neither move by element nor are drawn exactly. */
  private static List<Layout.Block> jointBlocks(Layout layout, int component) {
    List<Layout.Block> joint = layout.blocks(component);
    for (Layout.Block block : layout.blocks(component)) {
      if (movesByElement(block)) {
        int variance =
            block.structure().stepVariance().map(Structure.StepVariance::parameter).orElse(-1);
        joint.removeIf(other -> other.index() == block.index() || other.index() == variance);
      }
    }
    joint.removeIf(block -> block.size() == 0);
    return joint;
  }

  private void addElements(List<Move> moves, Cells cells, Layout.Block block) {
    if (block.isPositions()) {
      PositionPaths space = new PositionPaths(block);
      for (int site = 0; site < space.slices() * space.nodes(); site++) {
        moves.add(
            new PositionMove(
                cells,
                space,
                site / space.nodes(),
                site % space.nodes(),
                damped,
                positionProposal));
      }
    } else if (block.hasEffectsOf(Structure.Index.PAIR)) {
      moves.addAll(EffectMove.all(cells, block));
      moves.addAll(ExchangeMove.all(cells, block));
    } else if (block.hasEffectsOf(Structure.Index.NODE_AND_SLICE)) {
      moves.addAll(EffectMove.all(cells, block));
    } else {
      for (int element = 0; block.size() > 0 && element < block.parameter().size(); element++) {
        moves.add(new ElementMove(cells, block, element));
      }
    }
  }
}
