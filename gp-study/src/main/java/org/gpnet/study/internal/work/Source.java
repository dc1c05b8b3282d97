package org.gpnet.study.internal.work;

import java.util.Map;
import java.util.SortedMap;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Where the networks of a study come from.
 *
 * @param network the data, or the nodes, slices and absences of a design
 * @param design the model that is simulated; none for data
 * @param values the true values that the design sets
 */
public record Source(
    Network network, @Nullable ModelSpec design, SortedMap<String, Double> values) {
  /** The network of one replication with its true values. Data have none, and ignore the seed. */
  public SimulationDesign.Outcome draw(long seed, Registry registry) {
    if (design == null) {
      return new SimulationDesign.Outcome(network, Map.of());
    }
    SimulationDesign simulation = SimulationDesign.of(design, registry);
    for (Map.Entry<String, Double> value : values.entrySet()) {
      simulation = simulation.withValue(value.getKey(), value.getValue());
    }
    return simulation.simulate(network, seed);
  }
}
