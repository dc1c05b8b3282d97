package org.gpnet.fit.internal.gibbs;

import java.util.Arrays;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.families.GpLaw;
import org.gpnet.models.internal.math.Vectors;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.CellLaw;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.network.Network;

/**
 * The log-probability of every cell, so that a move evaluates only the cells it touches. A move
 * changes the values, calls a {@code refresh} method and {@code touch} methods, and then {@link
 * #accept}; or it restores the values, refreshes, and calls {@link #reject}.
 */
public final class Cells {
  final Model model;
  final Layout layout;
  public final double[][][] values;

  private final int nodes;
  private final int slices;
  private final boolean directed;

  /** By slice, source and target; negative where there is no likelihood. */
  private final int[] counts;

  private final double[] pairTerms;
  private final double[] logProbabilities;
  private final double[] asSource;
  private final double[] asTarget;
  private final double[] levels;
  private CountLaw law;

  /** The place of the {@link CarryoverTerm}, or −1; and by cell, its amounts. */
  private final int carrying;

  private final double[][] amounts;

  private final int[] touched;
  private final double[] proposedPairTerms;
  private final double[] proposedLogProbabilities;
  private int touchedCount;
  private double change;

  public Cells(Model model) {
    Network network = model.network();
    this.model = model;
    this.layout = Models.layout(model);
    this.values = layout.newValues();
    this.nodes = network.nodeCount();
    this.slices = network.sliceCount();
    this.directed = network.isDirected();
    this.counts = new int[Math.multiplyExact(slices, nodes * nodes)];
    Arrays.fill(counts, -1);
    for (int modelled = model.firstSlice(); modelled < slices; modelled++) {
      network.forEachCell(
          modelled, (slice, source, target, count) -> counts[cell(slice, source, target)] = count);
    }
    this.carrying = Models.parts(model).indexOf(CarryoverTerm.class);
    this.amounts = new double[carrying < 0 ? 0 : counts.length][];
    for (int cell = 0; cell < amounts.length; cell++) {
      if (counts[cell] >= 0) {
        amounts[cell] = new double[weights().length];
        carryover()
            .amounts(
                model.history(),
                cell / nodes / nodes,
                cell / nodes % nodes,
                cell % nodes,
                amounts[cell]);
      }
    }
    this.pairTerms = new double[counts.length];
    this.logProbabilities = new double[counts.length];
    this.asSource = new double[nodes];
    this.asTarget = new double[nodes];
    this.levels = new double[slices];
    this.touched = new int[counts.length / (directed ? 1 : 2)];
    this.proposedPairTerms = new double[touched.length];
    this.proposedLogProbabilities = new double[touched.length];
    this.law = model.dispersion().law(values[values.length - 1]);
  }

  /** Computes everything anew from the values. */
  public void reset() {
    for (int component = 0; component < values.length; component++) {
      refresh(component);
    }
    touchAll(true);
    accept();
  }

  /** Follows a change in the values of one component. */
  void refresh(int component) {
    Component changed = layout.components().get(component);
    if (changed instanceof Dispersion dispersion) {
      law = dispersion.law(values[component]);
    } else if (!(changed instanceof PairTerm)) {
      Arrays.fill(asSource, 0);
      Arrays.fill(asTarget, 0);
      Arrays.fill(levels, 0);
      for (int k = 0; k < model.terms().size(); k++) {
        if (model.terms().get(k) instanceof NodeTerm term) {
          term.addEffects(values[k], asSource, asTarget);
        } else if (model.terms().get(k) instanceof SliceTerm term) {
          term.addLevels(values[k], model.history(), levels);
        }
      }
    }
  }

  void touchAll(boolean pairTermsChanged) {
    for (int slice = model.firstSlice(); slice < slices; slice++) {
      touchSlice(slice, pairTermsChanged);
    }
  }

  void touchSlice(int slice, boolean pairTermsChanged) {
    for (int source = 0; source < nodes; source++) {
      for (int target = directed ? 0 : source + 1; target < nodes; target++) {
        touch(slice, source, target, pairTermsChanged);
      }
    }
  }

  /** The cells of a node in all slices, but for those it shares with a node already touched. */
  void touchNode(int node, int except, boolean pairTermsChanged) {
    for (int slice = model.firstSlice(); slice < slices; slice++) {
      touchSite(slice, node, except, pairTermsChanged);
    }
  }

  /** The cells of a pair in all slices, after a change of its terms. */
  void touchPair(int source, int target) {
    for (int slice = model.firstSlice(); slice < slices; slice++) {
      touch(slice, source, target, true);
    }
  }

  public void touchSite(int slice, int node, int except, boolean pairTermsChanged) {
    for (int other = 0; other < nodes; other++) {
      if (other != except) {
        touch(slice, node, other, pairTermsChanged);
        touch(slice, other, node, pairTermsChanged);
      }
    }
  }

  /** The change in the log-likelihood over the touched cells. */
  public double change() {
    return change;
  }

  public void accept() {
    for (int k = 0; k < touchedCount; k++) {
      pairTerms[touched[k]] = proposedPairTerms[k];
      logProbabilities[touched[k]] = proposedLogProbabilities[k];
    }
    reject();
  }

  public void reject() {
    touchedCount = 0;
    change = 0;
  }

  /** The sum of the scores of the cells between two nodes, were their log means shifted. */
  double score(int slice, int node, int other, double shift) {
    return cellScore(slice, node, other, shift) + cellScore(slice, other, node, shift);
  }

  private double cellScore(int slice, int source, int target, double shift) {
    int cell = cell(slice, source, target);
    if (counts[cell] < 0) {
      return 0;
    }
    double logMean = logMean(slice, source, target, pairTerms[cell] + shift);
    double score =
        CellLaw.of(law, model.history(), slice, source, target).score(counts[cell], logMean);
    return carrying < 0 ? score : score * (1 - carried(cell) * Math.exp(levels[slice] - logMean));
  }

  private void touch(int slice, int source, int target, boolean pairTermsChanged) {
    int cell = cell(slice, source, target);
    int count = counts[cell];
    if (count >= 0) {
      double pairTerm = pairTermsChanged ? pairTerm(slice, source, target) : pairTerms[cell];
      double logMean = logMean(slice, source, target, pairTerm);
      double logProbability =
          law instanceof GpLaw gp
              ? gp.logKernel(count, logMean)
              : CellLaw.of(law, model.history(), slice, source, target)
                  .logProbability(count, logMean);
      change += logProbability - logProbabilities[cell];
      touched[touchedCount] = cell;
      proposedPairTerms[touchedCount] = pairTerm;
      proposedLogProbabilities[touchedCount++] = logProbability;
    }
  }

  private double pairTerm(int slice, int source, int target) {
    double sum = 0;
    for (int k = 0; k < model.terms().size(); k++) {
      if (model.terms().get(k) instanceof PairTerm term) {
        sum += term.value(values[k], slice, source, target);
      }
    }
    return sum;
  }

  private double logMean(int slice, int source, int target, double pairTerm) {
    double sum = asSource[source] + asTarget[target] + pairTerm;
    return levels[slice]
        + (carrying < 0 ? sum : Math.log(carried(cell(slice, source, target)) + Math.exp(sum)));
  }

  private double carried(int cell) {
    return Vectors.dot(weights(), amounts[cell]);
  }

  private CarryoverTerm carryover() {
    return (CarryoverTerm) model.terms().get(carrying);
  }

  private double[] weights() {
    return values[carrying][carryover().weightParameter()];
  }

  private int cell(int slice, int source, int target) {
    return (slice * nodes + source) * nodes + target;
  }
}
