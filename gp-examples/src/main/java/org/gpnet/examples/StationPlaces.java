package org.gpnet.examples;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.gpnet.io.results.Annotations;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.CsvText;

/** The places of the stations, from the starts of the trips in Citi Bike's files of any year. */
final class StationPlaces {
  private final Set<String> nodes;

  /** By station: the trips, and the sums of their latitudes and longitudes. */
  private final Map<String, double[]> sums = new TreeMap<>();

  private StationPlaces(Network network) {
    this.nodes = new HashSet<>(network.nodes());
  }

  /** Writes the mean place of each station to the file, if the trips give any. */
  static Annotations of(List<Path> trips, Network network, Path file) throws IOException {
    StationPlaces places = new StationPlaces(network);
    for (Path given : trips) {
      try (Stream<Path> files = Files.walk(given)) {
        for (Path path : files.filter(Files::isRegularFile).sorted().toList()) {
          try (InputStream in = Files.newInputStream(path)) {
            places.read(path.toString(), in);
          }
        }
      }
    }
    if (places.sums.isEmpty()) {
      return Annotations.none();
    }
    StringBuilder text = new StringBuilder("node,latitude,longitude\n");
    places.sums.forEach(
        (node, sum) ->
            text.append(
                CsvText.field(node) + "," + sum[1] / sum[0] + "," + sum[2] / sum[0] + "\n"));
    return Annotations.none().withCoordinates(Files.writeString(file, text), network);
  }

  private void read(String name, InputStream in) throws IOException {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.contains("__macosx")) {
      return;
    }
    if (lower.endsWith(".zip")) {
      ZipInputStream archive = new ZipInputStream(in, StandardCharsets.ISO_8859_1);
      for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
        read(name + "/" + entry.getName(), archive);
      }
    } else if (lower.endsWith(".csv")) {
      try {
        readTrips(
            CsvReader.builder()
                .ofCsvRecord(new InputStreamReader(in, StandardCharsets.UTF_8))
                .iterator());
      } catch (CsvParseException failure) {
        throw new BadInputException(
            "cannot read the places in " + name + ": " + failure.getMessage(), failure);
      }
    }
  }

  private void readTrips(Iterator<CsvRecord> rows) {
    List<String> header =
        rows.hasNext()
            ? rows.next().getFields().stream()
                .map(field -> field.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList()
            : List.of();
    int latitude = Math.max(header.indexOf("startstationlatitude"), header.indexOf("startlat"));
    int longitude = Math.max(header.indexOf("startstationlongitude"), header.indexOf("startlng"));
    int[] labels =
        Stream.of("startstationname", "startstationid")
            .mapToInt(header::indexOf)
            .filter(column -> column >= 0)
            .toArray();
    while (latitude >= 0 && longitude >= 0 && rows.hasNext()) {
      CsvRecord row = rows.next();
      for (int label : labels) {
        add(row.getField(label).strip(), row.getField(latitude), row.getField(longitude));
      }
    }
  }

  private void add(String station, String latitude, String longitude) {
    if (!nodes.contains(station)) {
      return;
    }
    double north = degrees(latitude);
    double east = degrees(longitude);
    // The files give zeros, or nothing, for a place that is not known.
    if (north != 0 && east != 0) {
      double[] sum = sums.computeIfAbsent(station, absent -> new double[3]);
      sum[0]++;
      sum[1] += north;
      sum[2] += east;
    }
  }

  private static double degrees(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException notGiven) {
      return 0;
    }
  }
}
