package org.gpnet.io.results;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;

/**
 * What a report can show beside a fit: the true values of a simulation, where nodes are, and what
 * kinds they are of.
 */
public final class Annotations {
  private static final int MOST_COLOURINGS = 12;
  private static final Annotations NONE = new Annotations(Map.of(), Map.of(), false, Map.of());

  /**
   * Where a node is.
   *
   * @param x its longitude in degrees, or its first coordinate
   * @param y its latitude in degrees, or its second coordinate
   */
  public record Location(double x, double y) {}

  private final Map<String, Double> truth;
  private final Map<String, Location> locations;
  private final boolean geographic;
  private final Map<String, Map<String, String>> colourings;

  private Annotations(
      Map<String, Double> truth,
      Map<String, Location> locations,
      boolean geographic,
      Map<String, Map<String, String>> colourings) {
    this.colourings = colourings;
    this.truth = truth;
    this.locations = locations;
    this.geographic = geographic;
  }

  /** Neither true values nor coordinates. */
  public static Annotations none() {
    return NONE;
  }

  /** Those that were saved in a results folder. */
  public static Annotations savedIn(Path folder, Network network) {
    Path truth = folder.resolve(Names.STATE).resolve(Names.TRUTH);
    Path places = folder.resolve(Names.STATE).resolve(Names.COORDINATES);
    Annotations saved = Files.exists(truth) ? NONE.withTruth(truth) : NONE;
    Path colours = folder.resolve(Names.STATE).resolve(Names.COLOURS);
    saved = Files.exists(colours) ? saved.withColours(colours, network) : saved;
    return Files.exists(places) ? saved.withCoordinates(places, network) : saved;
  }

  /** With these true values, by variable. */
  public Annotations withTruth(Map<String, Double> values) {
    return new Annotations(
        Collections.unmodifiableMap(new LinkedHashMap<>(values)),
        locations,
        geographic,
        colourings);
  }

  /** With the true values in a CSV file with the header {@code variable,value}. */
  public Annotations withTruth(Path file) {
    SideTable table = new SideTable(file);
    int variable = table.column("variable");
    int value = table.column("value");
    if (variable < 0 || value < 0) {
      throw table.refusal("the header must be variable,value");
    }
    Map<String, Double> values = new LinkedHashMap<>();
    for (CsvRecord row : table.body()) {
      if (values.put(table.label(row, variable), table.number(row, value)) != null) {
        throw table.refusal(row, "a second value for " + table.label(row, variable));
      }
    }
    return withTruth(values);
  }

  /**
   * With the coordinates in a CSV file: a column of nodes, and {@code latitude} and {@code
   * longitude}, or {@code x} and {@code y}. Rows of other nodes are passed over.
   */
  public Annotations withCoordinates(Path file, Network network) {
    SideTable table = new SideTable(file);
    int latitude = table.column("latitude", "lat");
    int x = latitude < 0 ? table.column("x") : table.column("longitude", "lon", "lng", "long");
    int y = latitude < 0 ? table.column("y") : latitude;
    if (x < 0 || y < 0) {
      throw table.refusal("the header must have latitude and longitude, or x and y");
    }
    Set<String> nodes = new HashSet<>(network.nodes());
    int labels = nodeColumn(table, nodes, x, y);
    Map<String, Location> found = new LinkedHashMap<>();
    for (CsvRecord row : table.body()) {
      String label = table.label(row, labels);
      String node = nodes.contains(label) ? label : CsvText.trim(label);
      Location location = new Location(table.number(row, x), table.number(row, y));
      if (nodes.contains(node) && Double.isFinite(location.x() + location.y())) {
        if (latitude >= 0 && (Math.abs(location.y()) > 90 || Math.abs(location.x()) > 360)) {
          throw table.refusal(row, "the latitude or longitude of '" + node + "' is not on Earth");
        }
        if (!location.equals(found.computeIfAbsent(node, first -> location))) {
          throw table.refusal(row, "a second, different place for '" + node + "'");
        }
      }
    }
    if (found.isEmpty()) {
      throw table.refusal(
          "no row places a node of the network, such as '" + network.nodes().get(0) + "'");
    }
    return new Annotations(truth, Collections.unmodifiableMap(found), latitude >= 0, colourings);
  }

  /**
   * With the columns of a CSV file of nodes, such as a district, to colour the latent space by. The
   * first 12 are taken. Rows of other nodes are passed over.
   */
  public Annotations withColours(Path file, Network network) {
    SideTable table = new SideTable(file);
    Set<String> nodes = new HashSet<>(network.nodes());
    int labels = nodeColumn(table, nodes, -1, -1);
    List<String> header = table.header();
    if (header.size() < 2) {
      throw table.refusal("it needs a column of nodes, and one or more to colour them by");
    }
    Map<String, Map<String, String>> found = new LinkedHashMap<>();
    boolean namesNode = false;
    for (CsvRecord row : table.body()) {
      String label = table.label(row, labels);
      String node = nodes.contains(label) ? label : CsvText.trim(label);
      namesNode |= nodes.contains(node);
      for (int column = 0;
          nodes.contains(node) && column < Math.min(header.size(), MOST_COLOURINGS + 1);
          column++) {
        String value = CsvText.trim(table.label(row, column));
        if (column != labels && !value.isEmpty() && !CsvText.isMissingMark(value)) {
          String earlier =
              found
                  .computeIfAbsent(header.get(column), first -> new LinkedHashMap<>())
                  .put(node, value);
          if (earlier != null && !earlier.equals(value)) {
            throw table.refusal(
                row, "a second, different " + header.get(column) + " for '" + node + "'");
          }
        }
      }
    }
    if (found.isEmpty()) {
      throw table.refusal(
          namesNode
              ? "no node of the network has a value"
              : "no row names a node of the network, such as '" + network.nodes().get(0) + "'");
    }
    Map<String, Map<String, String>> inOrder = new LinkedHashMap<>();
    header.stream()
        .filter(found::containsKey)
        .forEach(name -> inOrder.put(name, Collections.unmodifiableMap(found.get(name))));
    return new Annotations(truth, locations, geographic, Collections.unmodifiableMap(inOrder));
  }

  /** The column that names the most nodes, since a file may have both ids and names. */
  private static int nodeColumn(SideTable table, Set<String> nodes, int x, int y) {
    ToDoubleFunction<Integer> matches =
        column ->
            table.body().stream()
                .map(row -> CsvText.trim(table.label(row, column)))
                .distinct()
                .filter(nodes::contains)
                .count();
    return IntStream.range(0, table.body().get(0).getFieldCount())
        .filter(column -> column != x && column != y)
        .boxed()
        .max(Comparator.comparingDouble(matches))
        .orElseThrow(() -> table.refusal("it has no column of nodes"));
  }

  /** Keeps them in the folder of a finished fit, for its later reports. */
  public void saveIn(Path folder) {
    Path state = folder.resolve(Names.STATE);
    if (!truth.isEmpty()) {
      TruthWriter.write(truth, state.resolve(Names.TRUTH));
    }
    if (!locations.isEmpty()) {
      TextBuffer text = new TextBuffer().text(geographic ? "node,lon,lat\n" : "node,x,y\n");
      locations.forEach((node, place) -> text.field(node).cells(place.x(), place.y()).ascii('\n'));
      new Disk().create(state.resolve(Names.COORDINATES), text::drainTo);
    }
    if (!colourings.isEmpty()) {
      TextBuffer text = new TextBuffer().text("node");
      Set<String> nodes = new LinkedHashSet<>();
      colourings.forEach(
          (column, values) -> {
            // The reader tells the delimiter from the header.
            text.ascii(',').field(column.replaceAll("[;\\s]+", " "));
            nodes.addAll(values.keySet());
          });
      for (String node : nodes) {
        text.ascii('\n').field(node);
        colourings.values().forEach(values -> text.ascii(',').field(values.getOrDefault(node, "")));
      }
      new Disk().create(state.resolve(Names.COLOURS), text.ascii('\n')::drainTo);
    }
  }

  /** The true values by variable; a latent coordinate is {@code x[NODE;TIME;DIMENSION]}. */
  public Map<String, Double> truth() {
    return truth;
  }

  /** The places of the nodes that have one. */
  public Map<String, Location> locations() {
    return locations;
  }

  /** By the name of a column, the values of the nodes that have one. */
  public Map<String, Map<String, String>> colourings() {
    return colourings;
  }

  /** Whether the places are longitudes and latitudes. */
  public boolean isGeographic() {
    return geographic;
  }
}
