package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.History;
import org.gpnet.network.Network;

/**
 * The observed cells that a {@link CarryoverTerm} carries something to, with their amounts. Only
 * pairs that have had a count in one direction or the other have such cells. Shared by all chains.
 */
final class Remembered {
  final int component;
  final int parameter;

  /** By slice and weight: the sum of the amounts over the observed cells. */
  final double[][] totals;

  private final int nodes;

  /** By slice: the cells as source × nodes + target, rising; and by weight, their amounts. */
  private final int[][] cells;

  private final double[][][] amounts;

  Remembered(ModelParts model, int component) {
    Network network = model.network();
    CarryoverTerm term = (CarryoverTerm) model.terms().get(component);
    this.component = component;
    this.parameter = term.weightParameter();
    this.nodes = network.nodeCount();
    int weights = term.parameters().get(parameter).size();
    this.totals = new double[network.sliceCount()][weights];
    this.cells = new int[network.sliceCount()][0];
    this.amounts = new double[network.sliceCount()][weights][0];
    NavigableMap<Integer, Integer> firstCounts = firstCounts(network);
    for (int slice = model.firstSlice(); slice < network.sliceCount(); slice++) {
      fill(term, model.history(), slice, firstCounts);
    }
  }

  /** For each cell of a pair with a count, the first slice in which the pair had one. */
  private NavigableMap<Integer, Integer> firstCounts(Network network) {
    NavigableMap<Integer, Integer> first = new TreeMap<>();
    network.forEachEntry(
        (slice, source, target, count) -> {
          if (count > 0) {
            first.putIfAbsent(source * nodes + target, slice);
          }
          if (count > 0 && network.isDirected()) {
            first.putIfAbsent(target * nodes + source, slice);
          }
        });
    return first;
  }

  private void fill(
      CarryoverTerm term, History history, int slice, NavigableMap<Integer, Integer> firstCounts) {
    IntStream.Builder known = IntStream.builder();
    firstCounts.forEach(
        (cell, first) -> {
          if (first < slice && history.count(slice, cell / nodes, cell % nodes) >= 0) {
            known.add(cell);
          }
        });
    cells[slice] = known.build().toArray();
    double[] ofCell = new double[totals[slice].length];
    amounts[slice] = new double[ofCell.length][cells[slice].length];
    for (int place = 0; place < cells[slice].length; place++) {
      term.amounts(
          history, slice, cells[slice][place] / nodes, cells[slice][place] % nodes, ofCell);
      for (int k = 0; k < ofCell.length; k++) {
        amounts[slice][k][place] = ofCell[k];
        totals[slice][k] += ofCell[k];
      }
    }
  }

  /** Writes the amounts of an observed cell. */
  void read(int slice, int source, int target, double[] into) {
    int place = Arrays.binarySearch(cells[slice], source * nodes + target);
    for (int k = 0; k < into.length; k++) {
      into[k] = place < 0 ? 0 : amounts[slice][k][place];
    }
  }
}
