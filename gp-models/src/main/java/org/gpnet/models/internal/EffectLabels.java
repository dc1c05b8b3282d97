package org.gpnet.models.internal;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/** Tells which pair, or which node in which slice, each value of a block belongs to. */
public record EffectLabels(Layout.Block block, Network network) {
  /** Takes one effect, or the first coordinate of one position. */
  @FunctionalInterface
  public interface Visitor {
    /** With the source and the target of a pair, or else with a slice and a node. */
    void visit(int first, int second, int place);
  }

  /** By source and target, or by slice and node. */
  public void forEach(Visitor visitor) {
    Structure structure = block.structure();
    if (structure.index() == Structure.Index.PAIR) {
      for (int source = 0; source < network.nodeCount(); source++) {
        int first = network.isDirected() ? 0 : source + 1;
        for (int target = first; target < network.nodeCount(); target++) {
          if (network.isPair(source, target)) {
            visitor.visit(source, target, structure.placeOfPair(source, target));
          }
        }
      }
      return;
    }
    for (int step = 0; step < structure.length(); step++) {
      for (int node = structure.firstNode(); structure.hasNode(node); node++) {
        visitor.visit(structure.firstSlice() + step, node, structure.placeOfNode(step, node));
      }
    }
  }

  /** Such as {@code pair[SOURCE;TARGET]} or {@code activity[NODE;TIME]}. */
  public String name(int first, int second) {
    return block.parameter().name() + "[" + label(first, second) + "]";
  }

  /** The name and the place of each value. Positions are {@code x[NODE;TIME;DIMENSION]}. */
  public void forEachName(ObjIntConsumer<String> consumer) {
    for (int dimension = 0; dimension < block.structure().dimensions(); dimension++) {
      int axis = dimension;
      String end = block.isPositions() ? ";" + (axis + 1) + "]" : "]";
      forEach(
          (first, second, place) ->
              consumer.accept(
                  block.parameter().name() + "[" + label(first, second) + end, place + axis));
    }
  }

  private String label(int first, int second) {
    List<String> nodes = network.nodes();
    return switch (block.structure().index()) {
      case PAIR -> nodes.get(first) + ";" + nodes.get(second);
      case NODE -> nodes.get(second);
      case SLICE -> network.slices().get(first);
      default -> nodes.get(second) + ";" + network.slices().get(first);
    };
  }
}
