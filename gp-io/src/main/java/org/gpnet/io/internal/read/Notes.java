package org.gpnet.io.internal.read;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gpnet.support.text.Words;

/** What the user is told about a read. Whatever recurs across files is said once. */
public final class Notes {
  /** Things that are counted over the whole input. */
  public enum Oddity {
    COMMENT("Skipped ", "comment line", "", false),
    TITLE("Skipped ", "line", " of titles or footnotes", false),
    REPEATED_HEADER("Skipped ", "repeated header", "", false),
    TOTAL("Dropped ", "line", " of totals, across or down", false),
    HIDDEN_FILE("Skipped ", "hidden file", "", false),
    BOTH_WAYS(
        "Counted ", "undirected edge", " in both directions, since --directed is given", true),
    OPEN_START("Counted ", "interval", " without a start at the first time of the file", true),
    OTHER_FILE("Skipped ", "file", " that cannot hold a network", false),
    UNWEIGHTED_EDGE("Took the weight 1 for ", "edge", " without one", false),
    ROUNDED("Rounded ", "value", " to whole numbers", false),
    BLANK_NODE("Dropped ", "row", " with a blank node", true),
    BLANK_TIME("Dropped ", "row", " with a blank time", true),
    COMMENTED_ROW(
        "Skipped as comments ",
        "line",
        " with the shape of a row; quote a label that starts with # or %",
        true),
    SHORT_ROW("Read ", "row", " with fewer fields than the header", true),
    BLANK_AS_ZERO("Took ", "empty matrix cell", " as zero; write NA for a missing cell", true),
    BLANK_AS_MISSING(
        "Took ", "empty matrix cell", " as missing, since the zeros are written out", true);

    private final String before;
    private final String noun;
    private final String after;
    private final boolean isWarning;

    Oddity(String before, String noun, String after, boolean isWarning) {
      this.before = before;
      this.noun = noun;
      this.after = after;
      this.isWarning = isWarning;
    }
  }

  private static final class Occurrences {
    final String first;
    long count;

    Occurrences(String first) {
      this.first = first;
    }
  }

  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private final Map<Oddity, Occurrences> oddities = new LinkedHashMap<>();

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void warn(String sentence) {
    warnOnce(sentence, sentence);
  }

  /** Warns, unless there is a warning on this topic already. */
  public void warnOnce(String topic, String sentence) {
    warnings.putIfAbsent(topic, sentence);
  }

  public void count(Oddity oddity, Place place) {
    Occurrences occurrences = oddities.get(oddity);
    if (occurrences == null) {
      occurrences = new Occurrences(place.toString());
      oddities.put(oddity, occurrences);
    }
    occurrences.count++;
  }

  /** Turns what was counted into sentences. */
  public void sumUp() {
    for (Map.Entry<Oddity, Occurrences> entry : oddities.entrySet()) {
      Oddity oddity = entry.getKey();
      Occurrences occurrences = entry.getValue();
      String sentence = oddity.before + Words.count(occurrences.count, oddity.noun) + oddity.after;
      String where = " (" + (occurrences.count > 1 ? "first in " : "") + occurrences.first + ").";
      if (oddity.isWarning) {
        warn(sentence + where);
      } else {
        note(
            sentence
                + (oddity == Oddity.OTHER_FILE
                        || oddity == Oddity.HIDDEN_FILE
                        || oddity == Oddity.TOTAL
                    ? where
                    : "."));
      }
    }
    oddities.clear();
  }

  /** Gives all sentences to one listener, the warnings marked as such. */
  public void tell(Consumer<String> listener) {
    sumUp();
    notes.forEach(listener);
    warnings.values().forEach(warning -> listener.accept("Warning: " + warning));
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }
}
