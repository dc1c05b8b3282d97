package org.gpnet.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The default output folder: in the working directory, and named after the data. */
public final class FolderName {
  private FolderName() {}

  /** Such as {@code trips-fit} for {@code trips.csv.gz}. Several files give what they share. */
  public static Path after(List<Path> data, String suffix) {
    String name = stem(data.get(0));
    for (Path path : data) {
      String other = stem(path);
      int shared = 0;
      while (shared < Math.min(name.length(), other.length())
          && name.codePointAt(shared) == other.codePointAt(shared)) {
        shared += Character.charCount(name.codePointAt(shared));
      }
      name = name.substring(0, shared);
    }
    int start = 0;
    int end = name.length();
    while (start < end && "-_. ".indexOf(name.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && "-_. ".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return Path.of((start == end ? "network" : name.substring(start, end)) + "-" + suffix);
  }

  private static String stem(Path path) {
    Path last = path.toAbsolutePath().normalize().getFileName();
    String name = last == null ? "" : last.toString();
    if (Files.isDirectory(path)) {
      return name;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    boolean packed = lower.endsWith(".gz") || lower.endsWith(".zip");
    return withoutExtension(packed ? withoutExtension(name) : name);
  }

  private static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    boolean isExtension =
        dot > 0 && dot + 1 < name.length() && Character.isLetter(name.charAt(dot + 1));
    return isExtension ? name.substring(0, dot) : name;
  }
}
