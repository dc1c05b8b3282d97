package org.gpnet.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.support.text.Words;

/** What the usual names of columns mean. Names are compared by their letters and digits alone. */
public final class ColumnNames {
  /** Words for the two ends of an edge, in pairs. */
  private static final List<String> ENDS =
      Words.list(
          "source target from to origin destination origin dest orig dest src dst src dest src tgt src trg"
              + " source destination source dest sender receiver sender recipient start end start stop"
              + " home away ego alter caller callee caller receiver exporter importer pickup dropoff pu do"
              + " checkout return departure arrival departure return i j u v 1 2 a b");

  /** Ends that are times or plain letters unless a word such as "station" comes with them. */
  private static final List<String> NEED_A_NOUN =
      Words.list("start pickup pu checkout departure 1 a");

  private static final List<String> NOUNS =
      Words.list(
          "node vertex v station stop kiosk dock terminal airport port city state region country zone area"
              + " location place team user person actor author character player agent individual address email");

  /** What may follow the noun, the best first: a name says more than a number. */
  private static final List<String> FORMS =
      List.of("name", "label", "", "code", "id", "number", "no");

  private static final List<String> COUNTS =
      Words.list("count counts cnt n weight weights freq frequency obsvalue");
  private static final List<String> COUNTED =
      Words.list(
          "trip ride journey flight passenger rider ridership flow contact interaction message email call"
              + " visit event transaction migrant commuter edge link citation match meeting");

  private static final List<String> TIMES =
      Words.list(
          "time timestamp datetime date t ts slice period timestep timeslice snapshot unixtime unixts epoch"
              + " yearmonth starttime startedat startdate startdatetime starttimestamp tripstarttime"
              + " tripstarttimestamp starttimelocal pickupdatetime tpeppickupdatetime lpeppickupdatetime"
              + " timeperiod departure departuretime createdat sentat eventtime eventdate flightdate fldate");
  private static final List<String> LESSER_TIMES =
      Words.list("year quarter month week day hour season wave round step");

  private static final List<String> NEVER_COUNTS =
      Words.list(
          "duration score goal lat lon lng year month day time date age dist gender sex index second minute"
              + " hour price fare cost delay zip code type class group rating speed bike unnamed length size");

  /** What the second kind of a two-mode network is often called. */
  private static final List<String> THINGS =
      Words.list(
          "item product movie film book song track artist article page tag topic plant species site event venue");

  private ColumnNames() {}

  /** Whether the two names are those of different kinds of node, as user_id and item_id are. */
  static boolean nameTwoKinds(String source, String target) {
    for (String thing : THINGS) {
      if (Words.plain(source).contains(thing) != Words.plain(target).contains(thing)) {
        return true;
      }
    }
    return false;
  }

  /** Whether these names hold the two columns of nodes, as the options name them or as is usual. */
  static boolean namesNodes(List<String> names, ReadOptions options) {
    boolean isNamed = false;
    for (String option : Arrays.asList(options.source, options.target)) {
      if (option != null && Words.position(option) == 0) {
        isNamed = true;
        if (find(names, option).isEmpty()) {
          return !nodePairs(names).isEmpty();
        }
      }
    }
    return (isNamed && names.size() > 1) || !nodePairs(names).isEmpty();
  }

  /** The columns with this name: exactly, or else by letters and digits. */
  static List<Integer> find(List<String> names, String name) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> alike = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      if (names.get(column).equals(name)) {
        exact.add(column);
      }
      if (!Words.plain(name).isEmpty()
          && Words.plain(names.get(column)).equals(Words.plain(name))) {
        alike.add(column);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

  /** The best candidates for source and target. More than one means doubt. */
  public static List<int[]> nodePairs(List<String> names) {
    Map<String, List<Integer>> columns = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      String name = Words.plain(names.get(column));
      columns.putIfAbsent(name, new ArrayList<>());
      Objects.requireNonNull(columns.get(name)).add(column);
    }
    List<int[]> best = new ArrayList<>();
    int bestRank = Integer.MAX_VALUE;
    for (Map.Entry<String, List<Integer>> source : columns.entrySet()) {
      String name = source.getKey();
      for (int end = 0; end < ENDS.size(); end += 2) {
        String word = ENDS.get(end);
        boolean leads = name.startsWith(word) && rank(word, name.substring(word.length())) >= 0;
        if (!leads && !name.endsWith(word)) {
          continue;
        }
        String rest =
            leads
                ? name.substring(word.length())
                : name.substring(0, name.length() - word.length());
        int rank = rank(word, rest);
        List<Integer> targets =
            columns.get(leads ? ENDS.get(end + 1).concat(rest) : rest.concat(ENDS.get(end + 1)));
        if (rank < 0 || rank > bestRank || targets == null) {
          continue;
        }
        if (rank < bestRank) {
          best.clear();
          bestRank = rank;
        }
        best.add(new int[] {source.getValue().get(0), targets.get(0)});
        if (source.getValue().size() > 1 || targets.size() > 1) {
          best.add(
              new int[] {
                source.getValue().get(source.getValue().size() - 1), targets.get(targets.size() - 1)
              });
        }
      }
    }
    return best;
  }

  /** How well the rest of a name says "node", from zero for the best; -1 if it does not. */
  private static int rank(String end, String rest) {
    if (rest.isEmpty()) {
      return NEED_A_NOUN.contains(end) ? -1 : end.equals("source") ? 0 : 1 + 2 * FORMS.indexOf("");
    }
    for (int form = 0; form < FORMS.size(); form++) {
      if (rest.endsWith(FORMS.get(form))) {
        String noun = rest.substring(0, rest.length() - FORMS.get(form).length());
        if (noun.isEmpty() || NOUNS.contains(noun)) {
          // Beside "origin", an "origin area" is rather something about the node.
          return 2 + 2 * form;
        }
      }
    }
    return -1;
  }

  /** Whether this is what R or pandas call a column of row numbers. */
  public static boolean isIndex(String name) {
    return name.isEmpty()
        || name.startsWith("Unnamed: ")
        || name.startsWith("...")
        || name.startsWith("__index_level");
  }

  /** Whether the name says "count" and nothing else. */
  public static boolean isCount(String name) {
    return COUNTS.contains(Words.plain(name));
  }

  /** Whether the name says that it counts events, as "trips" and "num_calls" do. */
  static boolean countsEvents(String name) {
    String plain = Words.plain(name);
    for (String noun : COUNTED) {
      int start = plain.indexOf(noun);
      if (start >= 0) {
        String before = plain.substring(0, start);
        String after = plain.substring(start + noun.length());
        boolean isPlural =
            after.equals("s")
                || after.equals("es")
                || (after.isEmpty() && List.of("flow", "ridership").contains(noun));
        if (List.of("", "n", "num", "no", "nb", "number", "numberof", "noof", "total", "count")
                .contains(before)
            && (isPlural
                || after.equals("count")
                || after.equals("scount")
                || after.equals("counts"))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the name is that of a measure or an identifier. */
  static boolean isNeverCount(String name) {
    String plain = Words.plain(name);
    if (plain.isEmpty() || plain.endsWith("id") || plain.equals("x") || plain.equals("label")) {
      return true;
    }
    StringBuilder words = new StringBuilder(" ");
    for (int place = 0; place < name.length(); place++) {
      char character = name.charAt(place);
      boolean startsWord =
          place > 0
              && Character.isUpperCase(character)
              && Character.isLowerCase(name.charAt(place - 1));
      words
          .append(startsWord ? " " : "")
          .append(Character.isLetter(character) ? Character.toLowerCase(character) : ' ');
    }
    for (String word : NEVER_COUNTS) {
      if (words.indexOf(" " + word) >= 0 || (word.length() > 3 && plain.endsWith(word))) {
        return !hintsAtCount(name);
      }
    }
    return false;
  }

  /** Whether the name suggests a count, without being sure. */
  public static boolean hintsAtCount(String name) {
    String plain = Words.plain(name);
    return plain.endsWith("count")
        || plain.endsWith("counts")
        || plain.endsWith("weight")
        || countsEvents(name);
  }

  public static boolean isTime(String name) {
    return TIMES.contains(Words.plain(name));
  }

  /** Whether the name is a time only if no other is. */
  public static boolean isLesserTime(String name) {
    return LESSER_TIMES.contains(Words.plain(name));
  }
}
