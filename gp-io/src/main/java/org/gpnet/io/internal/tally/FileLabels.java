package org.gpnet.io.internal.tally;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.CellTable;
import org.gpnet.io.internal.time.Slice;
import org.gpnet.support.text.Words;

/** Labels slices by the parts of their paths that differ: the file's name, or its folder's. */
final class FileLabels {
  private FileLabels() {}

  /** The slices in the natural order of their labels. */
  static List<Slice> slices(Map<List<String>, CellTable> files) {
    List<List<String>> paths = new ArrayList<>(files.keySet());
    Map<String, Slice> slices = new TreeMap<>(NaturalOrder.INSTANCE);
    int head = shared(paths, false, 0);
    int tail = shared(paths, true, head);
    Set<String> names = new HashSet<>();
    for (List<String> path : paths) {
      names.add(path.get(path.size() - 1 - tail));
    }
    // Names such as 2019/Jan and 2020/Feb differ, yet say too little without their folders.
    boolean nameSuffices = names.size() == paths.size() && !hasYearFolders(paths, tail);
    for (Map.Entry<List<String>, CellTable> file : files.entrySet()) {
      int end = file.getKey().size() - tail;
      String label = String.join("/", file.getKey().subList(nameSuffices ? end - 1 : head, end));
      slices.put(label, new Slice(label, file.getValue()));
    }
    return new ArrayList<>(slices.values());
  }

  private static boolean hasYearFolders(List<List<String>> paths, int tail) {
    for (List<String> path : paths) {
      int name = path.size() - 1 - tail;
      if (name > 0
          && Words.position(path.get(name - 1)) > 0
          && !path.get(name).contains(path.get(name - 1))) {
        return true;
      }
    }
    return false;
  }

  /** How many names at one end all paths share, leaving each path at least one. */
  private static int shared(List<List<String>> paths, boolean fromEnd, int taken) {
    List<String> first = paths.get(0);
    for (int count = 0; ; count++) {
      for (List<String> path : paths) {
        if (count + taken + 1 >= path.size()
            || !name(path, count, fromEnd).equals(name(first, count, fromEnd))) {
          return count;
        }
      }
    }
  }

  private static String name(List<String> path, int index, boolean fromEnd) {
    return path.get(fromEnd ? path.size() - 1 - index : index);
  }
}
