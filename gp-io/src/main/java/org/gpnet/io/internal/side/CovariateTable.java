package org.gpnet.io.internal.side;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gpnet.io.internal.format.OneTable;
import org.gpnet.io.internal.read.Row;
import org.gpnet.models.Covariate;
import org.gpnet.models.Covariate.Kind;
import org.gpnet.support.text.Words;

/** Reads a table of covariates or of features: each column that is no key is one. */
public final class CovariateTable {
  private static final double EARTH_RADIUS_KM = 6371.0088;
  private static final List<String> LATITUDE = Words.list("latitude lat");
  private static final List<String> LONGITUDE = Words.list("longitude lon lng long");

  /** More categories than this are labels or mistyped numbers, and each would cost a parameter. */
  private static final int MOST_LEVELS = 50;

  private final SideTable table;
  private final Keys keys;
  private final List<Integer> columns = new ArrayList<>();

  private CovariateTable(SideTable table) {
    this.table = table;
    this.keys = new Keys(table);
    for (int column = 0; column < table.header.size(); column++) {
      // A first column without a name holds the row numbers that R and pandas write.
      if (!keys.isKey(column) && (column > 0 || !table.header.get(0).isEmpty())) {
        columns.add(column);
      }
    }
    List<String> names = columns.stream().map(this::name).toList();
    if (names.isEmpty() || names.contains("") || new HashSet<>(names).size() < names.size()) {
      throw table.headerError("the header needs columns of values, each with a name of its own");
    }
  }

  public static List<Covariate> covariates(Path file, Consumer<String> notes) {
    SideTable table = new SideTable(file);
    if (isMatrix(table)) {
      notes.accept(file + ": a matrix, with a covariate of pairs from its rows to its columns.");
      return List.of(matrix(table));
    }
    CovariateTable read = new CovariateTable(table);
    List<Covariate> covariates = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (int column : read.columns) {
      Covariate covariate = read.covariate(column);
      covariates.add(covariate);
      int levels = covariate.levels().size();
      shown.add(Words.quote(covariate.name()) + (levels == 0 ? "" : " (" + levels + " levels)"));
    }
    notes.accept(
        "%s: covariates of %ss%s: %s.%s"
            .formatted(
                file,
                read.keys.kind.name().toLowerCase(Locale.ROOT),
                read.keys.kind == Kind.SLICE || read.keys.slices.isEmpty() ? "" : " over time",
                String.join(", ", shown),
                read.keys.mirrored ? " Each pair is listed once, and holds both ways." : ""));
    return covariates;
  }

  public static List<Covariate> features(Path file, Consumer<String> notes) {
    SideTable table = new SideTable(file);
    CovariateTable read = new CovariateTable(table);
    if (read.keys.kind != Kind.NODE) {
      throw table.headerError("features need a column 'node', and one for each coordinate");
    }
    int latitude = table.column(LATITUDE);
    int longitude = table.column(LONGITUDE);
    if (read.columns.size() == 2 && latitude >= 0 && longitude >= 0) {
      notes.accept(file + ": latitudes and longitudes, taken as places on the globe in km.");
      return read.onTheGlobe(read.radians(latitude, 90), read.radians(longitude, 360));
    }
    List<Covariate> features = new ArrayList<>();
    for (int column : read.columns) {
      double[] values = new ValueColumn(table, column, true).values;
      features.add(read.placed(read.name(column), Kind.FEATURE, values));
    }
    notes.accept(file + ": positions with the coordinates " + features + ".");
    return features;
  }

  private String name(int column) {
    String name = table.header.get(column);
    return name.startsWith(ValueColumn.CATEGORY_MARK)
        ? name.substring(ValueColumn.CATEGORY_MARK.length()).strip()
        : name;
  }

  private Covariate covariate(int column) {
    ValueColumn read = new ValueColumn(table, column, false);
    if (read.levels.size() > MOST_LEVELS && keys.kind != Kind.NODE) {
      throw table.error(
          0,
          "the column %s has no numbers but %s different texts, such as %s; the limit is %s"
              .formatted(
                  Words.quote(name(column)),
                  read.levels.size(),
                  Words.quote(read.levels.get(0)),
                  MOST_LEVELS));
    }
    Covariate covariate = placed(name(column), keys.kind, read.values);
    return read.levels.isEmpty() ? covariate : covariate.withLevels(read.levels);
  }

  private Covariate placed(String name, Kind kind, double[] byRow) {
    int[] rowAt = keys.rowAt;
    double[] values = new double[rowAt.length];
    int[] lines = new int[rowAt.length];
    Arrays.setAll(values, place -> rowAt[place] < 0 ? Double.NaN : byRow[rowAt[place]]);
    Arrays.setAll(lines, place -> rowAt[place] < 0 ? 0 : (int) table.rows.get(rowAt[place]).line);
    return Covariate.of(name, kind, keys.nodes, keys.slices, values)
        .withOrigin(table.file.toString(), lines);
  }

  private double[] radians(int column, int limit) {
    double[] angles = new ValueColumn(table, column, true).values;
    for (int at = 0; at < angles.length; at++) {
      if (Math.abs(angles[at]) > limit) {
        throw table.error(
            table.rows.get(at).line,
            "%s is %s, past %s degrees".formatted(Words.quote(name(column)), angles[at], limit));
      }
      angles[at] = Math.toRadians(angles[at]);
    }
    return angles;
  }

  private List<Covariate> onTheGlobe(double[] latitudes, double[] longitudes) {
    double[][] axes = new double[3][latitudes.length];
    for (int at = 0; at < latitudes.length; at++) {
      axes[0][at] = EARTH_RADIUS_KM * Math.cos(latitudes[at]) * Math.cos(longitudes[at]);
      axes[1][at] = EARTH_RADIUS_KM * Math.cos(latitudes[at]) * Math.sin(longitudes[at]);
      axes[2][at] = EARTH_RADIUS_KM * Math.sin(latitudes[at]);
    }
    return List.of(
        placed("place (x)", Kind.FEATURE, axes[0]),
        placed("place (y)", Kind.FEATURE, axes[1]),
        placed("place (z)", Kind.FEATURE, axes[2]));
  }

  /** Whether the first column has just the labels that the header has after it. */
  private static boolean isMatrix(SideTable table) {
    List<String> nodes = table.header.subList(1, table.header.size());
    return nodes.size() == table.rows.size()
        && new HashSet<>(nodes)
            .equals(new HashSet<>(table.rows.stream().map(row -> row.label(0)).toList()));
  }

  private static Covariate matrix(SideTable table) {
    List<String> nodes = table.header.subList(1, table.header.size());
    int size = nodes.size();
    int[] sources = table.rows.stream().mapToInt(row -> nodes.indexOf(row.label(0))).toArray();
    double[] values = new double[size * size];
    int[] lines = new int[values.length];
    for (int target = 0; target < size; target++) {
      double[] column = new ValueColumn(table, target + 1, true).values;
      for (int at = 0; at < size; at++) {
        Row row = table.rows.get(at);
        values[sources[at] * size + target] = column[at];
        lines[sources[at] * size + target] = (int) row.line;
      }
    }
    return Covariate.of(OneTable.stem(table.file), Kind.PAIR, nodes, List.of(), values)
        .withOrigin(table.file.toString(), lines);
  }
}
