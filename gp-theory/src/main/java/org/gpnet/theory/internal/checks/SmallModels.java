package org.gpnet.theory.internal.checks;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.gpnet.theory.internal.OutOfReach;

/** Small networks and parameters in general position, for checks of a model's algebra. */
final class SmallModels {
  private SmallModels() {}

  /** A network whose slices have mean counts in no pattern. */
  static Network irregular(int nodes, int slices, UniformRandomProvider random) {
    int[] sizes = random.ints(slices, 2, 60).toArray();
    return network(nodes, slices, slice -> sizes[slice] + random.nextInt(sizes[slice]));
  }

  /** A network in which every slice has the same mean count. */
  static Network constant(int nodes, int slices) {
    return network(nodes, slices, slice -> 5);
  }

  static Draw generic(Model model, UniformRandomProvider random) {
    double[] point = new double[model.dimension()];
    Streams.fillGaussian(random, point);
    return model.at(MathArrays.scale(0.5, point));
  }

  /** These parameters with one value of an unconstrained parameter moved. */
  static Draw moved(Draw draw, String parameter, int place, double by) {
    double[] values = draw.values(parameter);
    values[place] += by;
    return draw.with(parameter, values);
  }

  private static Network network(int nodes, int slices, IntUnaryOperator count) {
    if ((long) nodes * nodes * slices > 2_000_000) {
      throw new OutOfReach(
          "%s nodes and %s slices are too many for this check".formatted(nodes, slices));
    }
    NetworkBuilder builder = Network.undirected(labels(nodes), labels(slices));
    for (int slice = 0; slice < slices; slice++) {
      for (int source = 0; source < nodes; source++) {
        for (int target = source + 1; target < nodes; target++) {
          builder.add(slice, source, target, count.applyAsInt(slice));
        }
      }
    }
    return builder.build();
  }

  private static List<String> labels(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }
}
