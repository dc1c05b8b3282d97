package org.gpnet.study.internal.plan;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/**
 * What a plan gives for a key.
 *
 * @param texts one, except for a key that takes several files
 */
record Value(String key, List<String> texts, Place place) {
  String text() {
    return String.join("+", texts);
  }

  long whole(long least, long most) {
    try {
      long number = new BigDecimal(text()).longValueExact();
      if (number >= least && number <= most) {
        return number;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      throw mustBe("a whole number");
    }
    throw mustBe("between " + least + " and " + most);
  }

  int integer() {
    return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  double number() {
    try {
      double number = new BigDecimal(text()).doubleValue();
      if (Double.isFinite(number)) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw mustBe("a number such as 0.5");
    }
    throw mustBe("finite");
  }

  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mustBe("true or false");
    };
  }

  /** The files without their folders, for a label. */
  String fileNames() {
    return String.join("+", texts.stream().map(text -> text.replaceFirst(".*/(?=.)", "")).toList());
  }

  /** The one file that is named. */
  Path path() {
    return resolve(text());
  }

  /**
   * The files, with a {@code *} or {@code ?} in a file's name expanded as a shell would: only a
   * pattern that starts with a dot matches hidden files.
   */
  List<Path> paths() {
    List<Path> paths = new ArrayList<>();
    for (String text : texts) {
      int start = text.lastIndexOf('/') + 1;
      String name = text.substring(start);
      if (name.contains("*") || name.contains("?")) {
        paths.addAll(matches(resolve(text.substring(0, start) + "."), name, text));
      } else {
        paths.add(resolve(text));
      }
    }
    return paths;
  }

  private List<Path> matches(Path folder, String pattern, String text) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, pattern)) {
      for (Path file : files) {
        if (pattern.startsWith(".") || !String.valueOf(file.getFileName()).startsWith(".")) {
          found.add(file.normalize());
        }
      }
    } catch (IOException | PatternSyntaxException e) {
      found.clear();
    }
    if (found.isEmpty()) {
      throw place.refusal("no file matches " + Words.quote(text));
    }
    Collections.sort(found);
    return found;
  }

  private Path resolve(String name) {
    try {
      return place.file().resolveSibling(name);
    } catch (InvalidPathException e) {
      throw mustBe("a file name");
    }
  }

  private BadInputException mustBe(String kind) {
    return place.refusal(key + " must be " + kind + ", not " + Words.quote(text()));
  }
}
