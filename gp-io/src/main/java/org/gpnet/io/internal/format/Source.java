package org.gpnet.io.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gpnet.support.text.Words;

/**
 * A file, or an entry of an archive.
 *
 * @param name what messages call it
 * @param path the names that lead to it, without extensions; they label it if it is a slice
 * @param depth the number of archives around it
 */
record Source(String name, List<String> path, int depth) {
  private static final List<String> EXTENSIONS =
      Words.list(
          "gz bz2 xz zip tar tgz csv tsv tab txt dat edges edgelist xlsx xlsm parquet pq snappy graphml gexf xml gml net paj dl mtx npy npz");

  static Source of(Path file) {
    List<String> path = new ArrayList<>();
    for (Path name : file.toAbsolutePath().normalize()) {
      path.add(stem(name.toString()));
    }
    return new Source(file.toString(), path, 0);
  }

  Source unpacked() {
    return new Source(name, path, depth + 1);
  }

  Source entry(String entry) {
    List<String> longer = new ArrayList<>(path);
    for (String part : entry.split("/", -1)) {
      if (!List.of("", ".", "..").contains(part)
          && !stem(part).equals(longer.get(longer.size() - 1))) {
        longer.add(stem(part));
      }
    }
    return new Source(name + " (" + entry + ")", longer, depth + 1);
  }

  /** The part after the last point, in lower case. */
  static String extension(String name) {
    return name.lastIndexOf('.') > 0
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  private static String stem(String name) {
    String stem = name;
    while (EXTENSIONS.contains(extension(stem))) {
      stem = stem.substring(0, stem.lastIndexOf('.'));
    }
    return stem;
  }
}
