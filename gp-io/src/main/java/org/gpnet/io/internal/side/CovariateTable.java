package org.gpnet.io.internal.side;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.gpnet.io.internal.format.OneTable;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.ColumnNames;
import org.gpnet.io.internal.table.PeriodColumns;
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
  private final List<Integer> columns;

  /** The decimal mark that the table's values show, or zero. */
  private final char decimalMark;

  CovariateTable(SideTable table, Keys keys, List<Integer> columns) {
    this.table = table;
    this.keys = keys;
    this.columns = columns;
    this.decimalMark = table.decimalMark(columns);
    List<String> names = columns.stream().map(this::name).toList();
    if (names.isEmpty() || names.contains("") || new HashSet<>(names).size() < names.size()) {
      throw table.headerError("the header needs columns of values, each with a name of its own");
    }
  }

  private static CovariateTable of(SideTable table) {
    KeyColumns keys = KeyColumns.of(table);
    List<Integer> columns = keys.others(table);
    return new CovariateTable(
        table, new Keys(table, keys, table.isoDates(keys.time()), columns, true), columns);
  }

  public static List<Covariate> covariates(Path file, Context context) {
    SideTable table = SideTable.read(file, context);
    table.dropFootnotes();
    Covariate matrix = CovariateMatrix.of(table, OneTable.stem(file));
    if (matrix != null) {
      context
          .notes()
          .note(file + ": a matrix, with a covariate of pairs from its rows to its columns.");
      return List.of(matrix);
    }
    KeyColumns keys = KeyColumns.of(table);
    if (keys.source() == 0 && ColumnNames.isIndex(table.header.get(0)) && table.header.size() > 2) {
      context
          .notes()
          .note(
              file
                  + ": the first column was taken as the nodes. If this is a matrix between two kinds of node, give --two-mode.");
    }
    List<Covariate> covariates = new ArrayList<>();
    for (SideTable part : byPeriods(table, OneTable.stem(file))) {
      covariates.addAll(of(part).covariates());
    }
    return covariates;
  }

  /** A table for each measure that has a column for each period, and one of the other columns. */
  private static List<SideTable> byPeriods(SideTable table, String stem) {
    KeyColumns keys = KeyColumns.of(table);
    List<PeriodColumns> sets = keys.time() < 0 ? PeriodColumns.in(table.header) : List.of();
    List<SideTable> parts = new ArrayList<>();
    List<Integer> others = keys.others(table);
    for (PeriodColumns set : sets) {
      parts.add(
          table.unfolded(
              keys.all(), set.periods(), set.measure().isEmpty() ? stem : set.measure()));
      others.removeAll(set.periods().keySet());
    }
    if (sets.isEmpty() || !others.isEmpty()) {
      others.addAll(0, keys.all());
      parts.add(sets.isEmpty() ? table : table.with(others));
    }
    return parts;
  }

  List<Covariate> covariates() {
    List<Covariate> covariates = new ArrayList<>();
    List<String> shown = new ArrayList<>();
    for (int column : columns) {
      Covariate covariate = covariate(column);
      covariates.add(covariate);
      int levels = covariate.levels().size();
      shown.add(Words.quote(covariate.name()) + (levels == 0 ? "" : " (" + levels + " levels)"));
    }
    table
        .context
        .notes()
        .note(
            "%s: covariates of %ss%s: %s.%s"
                .formatted(
                    table.name,
                    keys.kind.name().toLowerCase(Locale.ROOT),
                    keys.kind == Kind.SLICE || keys.slices.isEmpty() ? "" : " over time",
                    String.join(", ", shown),
                    keys.mirrored ? " Each pair is listed once, and holds both ways." : ""));
    return covariates;
  }

  public static List<Covariate> features(Path file, Context context) {
    SideTable table = SideTable.read(file, context);
    table.dropFootnotes();
    CovariateTable read = of(table);
    if (read.keys.kind != Kind.NODE) {
      throw table.headerError("features need a column 'node', and one for each coordinate");
    }
    int latitude = table.column(LATITUDE);
    int longitude = table.column(LONGITUDE);
    if (read.columns.size() == 2 && latitude >= 0 && longitude >= 0) {
      context
          .notes()
          .note(file + ": latitudes and longitudes, taken as places on the globe in km.");
      return read.onTheGlobe(read.radians(latitude, 90), read.radians(longitude, 360));
    }
    List<Covariate> features = new ArrayList<>();
    for (int column : read.columns) {
      double[] values = new ValueColumn(table, column, read.decimalMark, true).values;
      features.add(read.placed(read.name(column), Kind.FEATURE, values));
    }
    context.notes().note(file + ": positions with the coordinates " + features + ".");
    return features;
  }

  private String name(int column) {
    String name = table.header.get(column);
    return name.startsWith(ValueColumn.CATEGORY_MARK)
        ? name.substring(ValueColumn.CATEGORY_MARK.length()).strip()
        : name;
  }

  private Covariate covariate(int column) {
    ValueColumn read = new ValueColumn(table, column, decimalMark, false);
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
    return Covariate.of(name, kind, keys.nodes, keys.slices, values).withOrigin(table.name, lines);
  }

  private double[] radians(int column, int limit) {
    double[] angles = new ValueColumn(table, column, decimalMark, true).values;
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
}
