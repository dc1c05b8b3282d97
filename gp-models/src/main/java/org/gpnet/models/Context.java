package org.gpnet.models;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/** The settings that a model's parts read. It notes the priors they ask for, to catch a typo. */
final class Context implements ModelContext {
  private final Network network;
  private final ModelSpec spec;
  private final Distance distance;
  private final Set<String> known = new TreeSet<>();

  /** The settings that must be above zero, with their values. */
  final Map<String, Double> scales = new TreeMap<>();

  Context(Network network, ModelSpec spec, Registry registry) {
    this.network = network;
    this.spec = spec;
    this.distance = registry.get(Distance.class, spec.distance());
  }

  @Override
  public Network network() {
    return network;
  }

  @Override
  public ModelSpec spec() {
    return spec;
  }

  @Override
  public Distance distance() {
    return distance;
  }

  @Override
  public OptionalDouble prior(String name) {
    known.add(name);
    Double value = spec.priors().get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public double positivePrior(String name, double byDefault) {
    double value = ModelContext.super.positivePrior(name, byDefault);
    scales.put(name, value);
    return value;
  }

  /** The priors that were asked for. Any other that the user has set is refused. */
  List<String> checkPriors() {
    for (String name : spec.priors().keySet()) {
      if (!known.contains(name)) {
        throw new BadInputException(
            "the model "
                + spec
                + " has no prior '"
                + name
                + "'; it has "
                + String.join(", ", known));
      }
    }
    return List.copyOf(known);
  }
}
