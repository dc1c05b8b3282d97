package org.gpnet.models.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.MarkovPrior;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The map between a point of unconstrained coordinates and the natural values, which are indexed by
 * component (the terms, then the dispersion), then parameter, then element.
 */
public final class Layout {
  /**
   * One parameter and its run of coordinates.
   *
   * @param index its place among the parameters of its component
   * @param unit the value of a free parameter for a coordinate of one
   * @param declared the structure that the component declares for it, if any
   */
  public record Block(
      Parameter parameter,
      int component,
      int index,
      int offset,
      int size,
      double unit,
      Transforms transform,
      @Nullable Structure declared) {
    public double[] of(double[][][] values) {
      return values[component][index];
    }

    public boolean sumsToZero() {
      return transform == Transforms.ZERO_SUM;
    }

    /** Of a block that has one. */
    public Structure structure() {
      return Objects.requireNonNull(declared);
    }

    /** Whether its values are effects with this index. */
    public boolean hasEffectsOf(Structure.Index kind) {
      return declared != null && declared.index() == kind && !isPositions();
    }

    public boolean isPositions() {
      return declared != null && declared.distance().isPresent();
    }

    /** The number of values in each step of its sequences. */
    public int width() {
      return structure().sequences() * structure().dimensions();
    }

    /** The prior of its sequences. */
    public MarkovPrior prior(double[][][] values) {
      return structure().prior(values[component]);
    }
  }

  private final List<Component> components = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final int dimension;

  public Layout(List<Term> terms, Dispersion dispersion) {
    components.addAll(terms);
    components.add(dispersion);
    Set<String> names = new HashSet<>();
    int offset = 0;
    for (int component = 0; component < components.size(); component++) {
      List<Parameter> parameters = components.get(component).parameters();
      for (int index = 0; index < parameters.size(); index++) {
        Parameter parameter = parameters.get(index);
        if (!names.add(parameter.name())) {
          throw new BadInputException(
              "two parts of the model have a parameter " + parameter.name());
        }
        Structure structure = components.get(component).structure(index).orElse(null);
        if (structure != null && structure.size() != parameter.size()) {
          throw new BadInputException(
              "the parameter %s has %s values, and its structure %s"
                  .formatted(parameter.name(), parameter.size(), structure.size()));
        }
        Transforms transform = Transforms.of(parameter, structure);
        int size =
            transform.coordinates(parameter.size(), structure == null ? 1 : structure.sequences());
        double unit = components.get(component) instanceof Units units ? units.unit(index) : 1;
        blocks.add(
            new Block(parameter, component, index, offset, size, unit, transform, structure));
        offset += size;
      }
    }
    this.dimension = offset;
  }

  public int dimension() {
    return dimension;
  }

  public List<Component> components() {
    return components;
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** The blocks of one component. */
  public List<Block> blocks(int component) {
    List<Block> own = new ArrayList<>();
    for (Block block : blocks) {
      if (block.component() == component) {
        own.add(block);
      }
    }
    return own;
  }

  /** The latent positions, if there are any. */
  public Optional<Block> positions() {
    for (Block block : blocks) {
      if (block.isPositions()) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  /** The blocks of effects with this index. */
  public List<Block> effectsOf(Structure.Index kind) {
    List<Block> effects = new ArrayList<>();
    for (Block block : blocks) {
      if (block.hasEffectsOf(kind)) {
        effects.add(block);
      }
    }
    return effects;
  }

  public double[][][] newValues() {
    double[][][] values = new double[components.size()][][];
    for (int component = 0; component < values.length; component++) {
      values[component] = new double[components.get(component).parameters().size()][];
    }
    for (Block block : blocks) {
      values[block.component()][block.index()] = new double[block.parameter().size()];
    }
    return values;
  }

  /** Writes the values at the point, and returns the log Jacobian. */
  public double toValues(double[] point, double[][][] values) {
    double logJacobian = 0;
    for (Block block : blocks) {
      logJacobian += Transforms.toValues(block, point, block.of(values));
    }
    return logJacobian;
  }

  public double[] toPoint(double[][][] values) {
    double[] point = new double[dimension];
    for (Block block : blocks) {
      Transforms.toPoint(block, block.of(values), point);
    }
    return point;
  }

  /** Writes the gradient in the point from that in the values, with so many log Jacobians. */
  public void pullBack(
      double[][][] values, double[][][] valueGradient, double jacobians, double[] gradient) {
    for (Block block : blocks) {
      Transforms.pullBack(block, block.of(values), block.of(valueGradient), jacobians, gradient);
    }
  }

  /** The reported parameters and derived quantities of each component in turn. */
  public Map<String, Double> variables(double[][][] values, History history) {
    Map<String, Double> variables = new LinkedHashMap<>();
    for (int component = 0; component < components.size(); component++) {
      for (Block block : blocks(component)) {
        List<String> names = block.parameter().variables();
        for (int k = 0; k < names.size(); k++) {
          variables.put(names.get(k), block.of(values)[k]);
        }
      }
      variables.putAll(components.get(component).derived(values[component], history));
    }
    return variables;
  }

  /** The coordinates of some blocks, in their order. */
  public static int[] coordinates(List<Block> blocks) {
    int count = 0;
    for (Block block : blocks) {
      count += block.size();
    }
    int[] coordinates = new int[count];
    count = 0;
    for (Block block : blocks) {
      for (int k = 0; k < block.size(); k++) {
        coordinates[count++] = block.offset() + k;
      }
    }
    return coordinates;
  }
}
