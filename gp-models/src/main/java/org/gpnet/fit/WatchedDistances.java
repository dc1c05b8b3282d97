package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gpnet.fit.internal.blocks.PositionPaths;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.spi.Distance;
import org.gpnet.network.Network;

/**
 * The distances on which the chains agree least. No rotation changes a distance, so these stand for
 * the positions in the verdict. The nodes are screened by their aligned positions, and each of the
 * worst is set against some others.
 */
final class WatchedDistances {
  private static final int SUSPECTS = 12;
  private static final int PARTNERS = 24;

  /** One distance, such as {@code distance[A;B;2019-03]}. */
  record Watched(String name, int node, Summary summary) {}

  final List<Watched> worst;

  /** The number of coordinates that were screened. */
  final long screened;

  /** By node: the {@link Convergence#shortfall} of its worst coordinate. */
  final double[] shortfalls;

  private final Fit fit;
  private final Network network;
  private final PositionPaths space;
  private final int[] worstSlices;

  WatchedDistances(Fit fit, PositionPaths space, QuickDiagnostics coordinates) {
    this.fit = fit;
    this.network = fit.model().network();
    this.space = space;
    this.shortfalls = new double[space.nodes()];
    this.worstSlices = new int[space.nodes()];
    this.screened = screen(coordinates);
    List<Integer> suspects = new ArrayList<>();
    for (int node = 0; node < space.nodes(); node++) {
      if (worstSlices[node] >= 0) {
        suspects.add(node);
      }
    }
    suspects.sort((one, other) -> Double.compare(shortfalls[other], shortfalls[one]));
    this.worst = summarise(suspects.subList(0, Math.min(SUSPECTS, suspects.size())));
  }

  private long screen(QuickDiagnostics coordinates) {
    long count = 0;
    Arrays.fill(worstSlices, -1);
    for (int slice = fit.model().firstSlice(); slice < space.slices(); slice++) {
      for (int node = 0; node < space.nodes(); node++) {
        for (int k = 0; network.isPresent(slice, node) && k < space.dimensions(); k++, count++) {
          double shortfall = coordinates.shortfall(space.index(slice, node) + k);
          if (shortfall >= shortfalls[node]) {
            shortfalls[node] = shortfall;
            worstSlices[node] = slice;
          }
        }
      }
    }
    return count;
  }

  private List<Watched> summarise(List<Integer> suspects) {
    int[][] partners = new int[suspects.size()][];
    Arrays.setAll(partners, k -> partners(suspects.get(k), suspects));
    List<double[][][]> byChain =
        Parallel.map(fit.options().chains(), chain -> read(chain, suspects, partners));
    List<Watched> watched = new ArrayList<>();
    for (Optional<Watched> one :
        Parallel.map(suspects.size(), k -> worstOf(suspects.get(k), partners[k], byChain, k))) {
      one.ifPresent(watched::add);
    }
    return watched;
  }

  /** The other suspects, and nodes at even steps through the rest. */
  private int[] partners(int node, List<Integer> suspects) {
    Set<Integer> partners = new LinkedHashSet<>(suspects);
    for (int k = 0; k < PARTNERS - SUSPECTS; k++) {
      partners.add((int) ((long) k * space.nodes() / (PARTNERS - SUSPECTS)));
    }
    int[] present = new int[partners.size()];
    int count = 0;
    for (int other : partners) {
      if (other != node && network.isPresent(worstSlices[node], other)) {
        present[count++] = other;
      }
    }
    return Arrays.copyOf(present, count);
  }

  /** By suspect, draw and partner. */
  private double[][][] read(int chain, List<Integer> suspects, int[][] partners) {
    double[][][] distances = new double[suspects.size()][fit.drawsPerChain()][];
    double[] x = new double[space.dimensions()];
    double[] y = new double[x.length];
    Distance distance = space.distance();
    for (int draw = 0; draw < fit.drawsPerChain(); draw++) {
      double[] positions = space.block().of(fit.values(chain, draw));
      for (int k = 0; k < partners.length; k++) {
        int slice = worstSlices[suspects.get(k)];
        System.arraycopy(positions, space.index(slice, suspects.get(k)), x, 0, x.length);
        distances[k][draw] = new double[partners[k].length];
        for (int partner = 0; partner < partners[k].length; partner++) {
          System.arraycopy(positions, space.index(slice, partners[k][partner]), y, 0, y.length);
          distances[k][draw][partner] = distance.between(x, y);
        }
      }
    }
    return distances;
  }

  private Optional<Watched> worstOf(
      int node, int[] partners, List<double[][][]> byChain, int suspect) {
    if (partners.length == 0) {
      return Optional.empty();
    }
    QuickDiagnostics quick =
        new QuickDiagnostics(partners.length, byChain.size(), fit.drawsPerChain());
    for (int chain = 0; chain < byChain.size(); chain++) {
      for (int draw = 0; draw < fit.drawsPerChain(); draw++) {
        quick.add(chain, draw, byChain.get(chain)[suspect][draw]);
      }
    }
    int chosen = 0;
    for (int partner = 1; partner < partners.length; partner++) {
      chosen = quick.shortfall(partner) > quick.shortfall(chosen) ? partner : chosen;
    }
    double[][] chains = new double[byChain.size()][fit.drawsPerChain()];
    for (int chain = 0; chain < chains.length; chain++) {
      for (int draw = 0; draw < chains[chain].length; draw++) {
        chains[chain][draw] = byChain.get(chain)[suspect][draw][chosen];
      }
    }
    String name =
        "distance["
            + network.nodes().get(node)
            + ";"
            + network.nodes().get(partners[chosen])
            + ";"
            + network.slices().get(worstSlices[node])
            + "]";
    return Optional.of(new Watched(name, node, Summary.of(chains)));
  }
}
