package org.gpnet.models.internal.gaussians;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;

/**
 * Draws a Poisson number of events for every source and target, at their rate, in a time that grows
 * with the nodes and the events. Between two groups it proposes events as if their nodes were as
 * near as their boxes, and thins those by the true distance (Lewis and Shedler 1979). Groups for
 * which that would waste many are cut in two first.
 */
public final class PairProcess {
  /** So few proposals cost less than a cut. */
  private static final double FEW_EVENTS = 4;

  /** Takes one event. */
  public interface Sink {
    void accept(int source, int target);
  }

  private final UniformRandomProvider random;
  private final Sink sink;

  public PairProcess(UniformRandomProvider random, Sink sink) {
    this.random = random;
    this.sink = sink;
  }

  /** No node has events with itself. All rates must be finite. */
  public void draw(Points sources, int[] sourceNodes, Points targets, int[] targetNodes) {
    if (sourceNodes.length > 0 && targetNodes.length > 0) {
      draw(new Tree(new Group(sources, sourceNodes)), new Tree(new Group(targets, targetNodes)));
    }
  }

  private void draw(Tree sources, Tree targets) {
    Group one = sources.group;
    Group other = targets.group;
    double nearest = 0;
    double farthest = 0;
    for (int k = 0; k < one.low.length; k++) {
      double gap = Math.max(0, Math.max(one.low[k] - other.high[k], other.low[k] - one.high[k]));
      double span = Math.max(one.high[k] - other.low[k], other.high[k] - one.low[k]);
      nearest += gap * gap;
      farthest += span * span;
    }
    double proposals = Math.exp(sources.logTotal + targets.logTotal - nearest);
    double pairs = (double) one.size() * other.size();
    if (pairs == 1 && one.nodes[0] == other.nodes[0]) {
      return;
    }
    if (pairs == 1 || proposals < FEW_EVENTS || (farthest < nearest + 1 && proposals < pairs)) {
      thin(sources, targets, proposals, nearest);
    } else if (other.size() == 1 || (one.size() > 1 && one.width() >= other.width())) {
      for (Tree half : sources.halves()) {
        draw(half, targets);
      }
    } else {
      for (Tree half : targets.halves()) {
        draw(sources, half);
      }
    }
  }

  private void thin(Tree sources, Tree targets, double proposals, double nearest) {
    Points one = sources.group.points;
    Points other = targets.group.points;
    for (int left = proposals > 0 ? PoissonSampler.of(random, proposals).sample() : 0;
        left > 0;
        left--) {
      int source = sources.pick(random);
      int target = targets.pick(random);
      double logShare =
          one.logRate(source, other, target)
              - (one.logWeights[source] + other.logWeights[target] - nearest);
      if (source != target && random.nextDouble() < Math.exp(logShare)) {
        sink.accept(source, target);
      }
    }
  }

  /** A group, the running sums of its weights, and its halves once they are needed. */
  private static final class Tree {
    final Group group;
    final double logTotal;
    private final double[] running;
    private Tree @Nullable [] halves;

    Tree(Group group) {
      this.group = group;
      this.running = new double[group.size()];
      double sum = 0;
      for (int place = 0; place < running.length; place++) {
        sum += Math.exp(group.points.logWeights[group.nodes[place]] - group.heaviest);
        running[place] = sum;
      }
      this.logTotal = group.heaviest + Math.log(sum);
    }

    int pick(UniformRandomProvider random) {
      int place = Arrays.binarySearch(running, random.nextDouble() * running[running.length - 1]);
      return group.nodes[place < 0 ? -place - 1 : place];
    }

    Tree[] halves() {
      if (halves == null) {
        Group[] parts = group.halves();
        halves = new Tree[] {new Tree(parts[0]), new Tree(parts[1])};
      }
      return halves;
    }
  }
}
