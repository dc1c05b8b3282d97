package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gpnet.fit.Fit;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;

/**
 * The variables of a fit that share a name, such as all {@code alpha[NODE]}. A scalar has no
 * labels.
 */
record Block(String name, List<String> labels, List<String> variables) {
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "alpha", "α", "beta", "β", "delta", "δ", "rho", "ρ", "theta", "θ", "zeta", "ζ", "kappa",
          "κ");

  static List<Block> of(Fit fit) {
    List<Block> blocks = new ArrayList<>();
    for (String variable : fit.variables()) {
      int bracket = variable.endsWith("]") ? variable.indexOf('[') : -1;
      String name = bracket < 0 ? variable : variable.substring(0, bracket);
      if (blocks.isEmpty() || !blocks.get(blocks.size() - 1).name().equals(name)) {
        blocks.add(new Block(name, new ArrayList<>(), new ArrayList<>()));
      }
      Block block = blocks.get(blocks.size() - 1);
      block.variables().add(variable);
      if (bracket >= 0) {
        block.labels().add(variable.substring(bracket + 1, variable.length() - 1));
      }
    }
    return blocks;
  }

  String symbol() {
    return SYMBOLS.getOrDefault(name, name);
  }

  /** Numbered labels can be those of the nodes and of the slices too, so the term decides first. */
  boolean isByNode(Model model) {
    if (firstNode(model.network()) < 0) {
      return false;
    }
    for (Term term : model.terms()) {
      for (Parameter parameter : term.parameters()) {
        if (parameter.name().equals(name)) {
          return !(term instanceof SliceTerm);
        }
      }
    }
    return !isBySlice(model);
  }

  /** The node of the first label, if the labels are all nodes or all of one kind; else −1. */
  int firstNode(Network network) {
    List<String> nodes = network.nodes();
    int sources = 0;
    while (sources < nodes.size() && network.isSource(sources)) {
      sources++;
    }
    if (labels.equals(nodes) || labels.equals(nodes.subList(0, sources))) {
      return 0;
    }
    return network.isTwoMode() && labels.equals(nodes.subList(sources, nodes.size()))
        ? sources
        : -1;
  }

  /** The posterior means of a block of nodes, by node; NaN for those of the other kind. */
  double[] meansByNode(Fit fit) {
    Network network = fit.model().network();
    double[] byNode = new double[network.nodeCount()];
    Arrays.fill(byNode, Double.NaN);
    System.arraycopy(means(fit), 0, byNode, firstNode(network), labels.size());
    return byNode;
  }

  boolean isBySlice(Model model) {
    List<String> slices = model.network().slices();
    return labels.equals(slices)
        || labels.equals(slices.subList(model.firstSlice(), slices.size()));
  }

  double[] means(Fit fit) {
    return Ranges.of(fit, variables, 0).centres;
  }

  /** The places of its variables, that with the greatest posterior mean first. */
  int[] ranking(Fit fit) {
    return Order.falling(means(fit));
  }
}
