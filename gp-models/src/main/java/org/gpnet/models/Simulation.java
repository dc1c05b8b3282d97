package org.gpnet.models;

import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.models.spi.History;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;

/** Draws the counts of a network slice by slice, each given the ones before. */
final class Simulation {
  private static final double LARGEST_LOG_MEAN = Math.log(1e9);

  private final Model model;
  private final double[][][] values;
  private final UniformRandomProvider random;
  private final SparseSimulation sparse;

  Simulation(Model model, double[][][] values, UniformRandomProvider random) {
    this.model = model;
    this.values = values;
    this.random = random;
    this.sparse = new SparseSimulation(model, values);
  }

  Network run() {
    Network template = model.network();
    NetworkBuilder whole = template.blank();
    History history = model.history().first(model.firstSlice());
    for (int slice = 0; slice < model.firstSlice(); slice++) {
      template.forEachEntry(slice, whole::add);
    }
    for (int slice = model.firstSlice(); slice < template.sliceCount(); slice++) {
      int next = slice;
      Network drawn = drawSlice(new Draw(model, values, history.append(0, 0)), next);
      drawn.forEachEntry((only, source, target, count) -> whole.add(next, source, target, count));
      history = history.append(drawn, 0);
    }
    return whole.build();
  }

  /** A network of this slice alone. */
  private Network drawSlice(Draw draw, int next) {
    Network template = model.network();
    NetworkBuilder builder = template.blank(template.slices().subList(next, next + 1));
    for (int node = 0; node < template.nodeCount(); node++) {
      if (!template.isPresent(next, node)) {
        builder.absent(0, node);
      }
    }
    if (sparse.draw(draw, next, builder, random)) {
      return builder.build();
    }
    template.forEachCell(
        next,
        (slice, source, target, old) ->
            builder.add(
                0,
                source,
                target,
                old == Network.MISSING ? old : drawCount(draw, slice, source, target)));
    return builder.build();
  }

  private int drawCount(Draw draw, int slice, int source, int target) {
    double logMean = draw.logMean(slice, source, target);
    if (!(logMean < LARGEST_LOG_MEAN)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "these parameters give a mean count of exp(%.1f) in slice '%s', past the limit of 1e9",
              logMean,
              model.network().slices().get(slice)));
    }
    return draw.law(slice, source, target).distribution(logMean).createSampler(random).sample();
  }
}
