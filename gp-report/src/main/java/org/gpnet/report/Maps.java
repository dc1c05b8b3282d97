package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gpnet.analysis.ShapeMatch;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.io.results.Annotations;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;

/** Figures of the nodes at the coordinates that the user gave. */
final class Maps {
  private static final double KILOMETRES_PER_DEGREE = 111.2;
  private static final int MOST_NODES = 2000;

  private final List<Integer> nodes = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final double[] x;
  private final double[] y;
  private final boolean geographic;

  /** The length of a unit of x, in units of y. */
  private final double narrowing;

  private Maps(Network network, Annotations annotations) {
    List<Annotations.Location> places = new ArrayList<>();
    for (int node = 0; node < network.nodeCount() && nodes.size() < MOST_NODES; node++) {
      Annotations.Location place = annotations.locations().get(network.nodes().get(node));
      if (place != null) {
        nodes.add(node);
        labels.add(network.nodes().get(node));
        places.add(place);
      }
    }
    this.x = places.stream().mapToDouble(Annotations.Location::x).toArray();
    this.y = places.stream().mapToDouble(Annotations.Location::y).toArray();
    this.geographic = annotations.isGeographic();
    this.narrowing = geographic ? Math.max(0.05, Math.cos(Math.toRadians(mean(y)))) : 1;
  }

  static Figure ofEffects(Fit fit, Block block, Annotations annotations) {
    Maps map = new Maps(fit.model().network(), annotations);
    double[] means = block.meansByNode(fit);
    return Figure.of(
            block.symbol() + " on the map",
            "Larger and darker dots have a greater "
                + block.symbol()
                + ". Hover for a node's name."
                + Slices.note(map.nodes.size(), means.length, "nodes"),
            Axis.linear(map.geographic ? "longitude (degrees)" : "x"),
            Axis.linear(map.geographic ? "latitude (degrees)" : "y"))
        .wide()
        .aspect(1 / map.narrowing)
        .add(
            Series.points("", map.x, map.y)
                .labels(map.labels)
                .weights(
                    block.symbol(), map.nodes.stream().mapToDouble(node -> means[node]).toArray()));
  }

  /** Lays the positions, averaged over time, over the coordinates, if there are enough of those. */
  static void addMatch(
      Page page, Section section, Network network, Positions positions, Annotations annotations) {
    Maps map = new Maps(network, annotations);
    int count = map.nodes.size();
    if (count < 4) {
      return;
    }
    double[][] places = map.centredPlaces();
    double[][] latent = new double[count][];
    Arrays.setAll(latent, k -> averagePosition(network, positions, map.nodes.get(k)));
    ShapeMatch match = ShapeMatch.of(latent, places);
    page.verdict(
        "The latent positions, averaged over time, match the given coordinates with a Procrustes"
            + " correlation of "
            + Numbers.fixed(match.correlation(), 2)
            + "; 1 would be the same shape.");
    section.figure(map.overlay(places, match));
  }

  private Figure overlay(double[][] places, ShapeMatch match) {
    int count = places.length;
    double[] squares = new double[2];
    for (int k = 0; k < 2 * count; k++) {
      squares[0] += Math.pow(places[k / 2][k % 2], 2);
      squares[1] += Math.pow(match.moved(k / 2, k % 2), 2);
    }
    double[][] given = new double[2][count];
    double[][] fitted = new double[2][count];
    double[][] links = new double[2][3 * count];
    for (int axis = 0; axis < 2; axis++) {
      for (int k = 0; k < count; k++) {
        given[axis][k] = places[k][axis];
        fitted[axis][k] = Math.sqrt(squares[0] / squares[1]) * match.moved(k, axis);
        links[axis][3 * k] = given[axis][k];
        links[axis][3 * k + 1] = fitted[axis][k];
        links[axis][3 * k + 2] = Double.NaN;
      }
    }
    return Figure.of(
            "The latent space on the map",
            "Positions, averaged over time, are turned and scaled onto the coordinates, which the fit"
                + " never saw. Short links mean that counts follow geography.",
            Axis.linear(geographic ? "east of the centre (km)" : "x from the centre"),
            Axis.linear(geographic ? "north of the centre (km)" : "y from the centre"))
        .wide()
        .aspect(1)
        .add(Series.line("", links[0], links[1]).thin().colour(Colour.GREY))
        .add(
            Series.points("coordinates", given[0], given[1])
                .labels(labels)
                .crosses()
                .colour(Colour.ORANGE))
        .add(
            Series.points("latent position", fitted[0], fitted[1])
                .labels(labels)
                .colour(Colour.BLUE));
  }

  private double[][] centredPlaces() {
    double unit = geographic ? KILOMETRES_PER_DEGREE : 1;
    double[] centre = {mean(x), mean(y)};
    double[][] places = new double[x.length][];
    Arrays.setAll(
        places,
        k -> new double[] {unit * narrowing * (x[k] - centre[0]), unit * (y[k] - centre[1])});
    return places;
  }

  private static double[] averagePosition(Network network, Positions positions, int node) {
    double[] average = new double[positions.dimensions()];
    Arrays.setAll(
        average,
        axis ->
            IntStream.range(0, network.sliceCount())
                .filter(slice -> network.isPresent(slice, node))
                .mapToDouble(slice -> positions.mean(slice, node, axis))
                .average()
                .orElse(0));
    return average;
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
