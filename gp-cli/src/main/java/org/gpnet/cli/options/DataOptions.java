package org.gpnet.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.analysis.Holdout;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Presence;
import org.gpnet.io.Reading;
import org.gpnet.models.Covariate;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.OptionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The data, and how to read them: a mixin of every command that reads a network. */
public final class DataOptions {
  private static final String STANDARD_INPUT = "-";

  @Parameters(
      paramLabel = "DATA",
      arity = "1..*",
      description =
          "Files or folders, or - for standard input: edge lists, event logs, matrices or graphs as text, .xlsx, Parquet, GraphML, GEXF, GML, Pajek, DL, Matrix Market or NumPy, packed or not.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--time",
      order = 100,
      paramLabel = "COLUMN",
      description =
          "The column of times, by name or by position from 1; 'none' makes each file a slice.")
  @Nullable String time;

  @Option(
      names = "--source",
      order = 101,
      paramLabel = "COLUMN",
      description = "The column of first nodes.")
  @Nullable String source;

  @Option(
      names = "--target",
      order = 102,
      paramLabel = "COLUMN",
      description = "The column of second nodes.")
  @Nullable String target;

  @Option(
      names = "--count",
      order = 103,
      paramLabel = "COLUMN",
      description = "The column of counts; 'none' makes each row one event.")
  @Nullable String count;

  @Option(
      names = "--period",
      order = 104,
      paramLabel = "PERIOD",
      description =
          "The length of a slice: hour, day, week, month, quarter, year, or such as 15min, 4h, 10d, 4y.")
  @Nullable String period;

  @Option(
      names = "--from",
      order = 105,
      paramLabel = "TIME",
      description = "The first date, number or slice to keep.")
  @Nullable String from;

  @Option(
      names = "--to",
      order = 106,
      paramLabel = "TIME",
      description = "The last date, number or slice to keep.")
  @Nullable String to;

  @Option(
      names = "--top",
      order = 107,
      paramLabel = "N",
      description = "Keep the N nodes of greatest strength.")
  @Nullable Integer top;

  @Option(
      names = "--groups",
      order = 108,
      paramLabel = "FILE",
      description = "Merge nodes by a table of two columns: node, group.")
  public @Nullable Path groups;

  @Option(
      names = "--pairs",
      order = 109,
      paramLabel = "RULE",
      description = "For pairs listed both ways: sum, once, or auto (once if all are equal).")
  String pairs = "auto";

  @Option(
      names = "--sheet",
      order = 110,
      paramLabel = "SHEET",
      description = "The sheet of a workbook, by name or position, or 'all'.")
  @Nullable String sheet;

  @Option(names = "--round", order = 111, description = "Round values that are not whole numbers.")
  boolean round;

  @Option(
      names = "--shape",
      order = 113,
      paramLabel = "SHAPE",
      description = "What a table is, if it is not clear: list or matrix.")
  String shape = "auto";

  @Option(
      names = "--delimiter",
      order = 114,
      paramLabel = "CHAR",
      description = "The character between fields, or 'tab' or 'space'.")
  @Nullable String delimiter;

  @Option(
      names = "--directed",
      order = 117,
      description = "Keep the two directions of a pair apart, with sender and receiver effects.")
  boolean directed;

  @Option(
      names = "--presence",
      order = 118,
      paramLabel = "FILE",
      description =
          "When nodes exist: a table with node,from,to; or 'activity', from each node's first count to its last.")
  public @Nullable Path presence;

  @Option(
      names = "--two-mode",
      order = 119,
      description =
          "Sources and targets are two kinds of node, such as plants and pollinators, with no pairs within a kind.")
  boolean twoMode;

  @Option(
      names = "--split-nodes",
      order = 121,
      paramLabel = "TEXT",
      description = "What separates the nodes of a field that lists several, such as ';'.")
  @Nullable String splitNodes;

  @Option(
      names = "--covariate-columns",
      order = 122,
      paramLabel = "COLUMN",
      split = ",",
      description = "Columns of the data that are covariates.")
  List<String> covariateColumns = new ArrayList<>();

  @Mixin SpellingOptions spelling = new SpellingOptions();

  private @Nullable Reading data;

  /** The files and folders that the user named. */
  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** Reads the network, and tells the user how on the command's standard error. */
  public Reading read(CommandSpec command) {
    return read(command, true);
  }

  /**
   * The same, but without presence that follows from the counts, which would betray the hidden
   * ones.
   */
  public Reading readForValidation(CommandSpec command) {
    return read(command, !isPresenceByActivity());
  }

  /** The holdout, which works out such presence from what each fit sees. */
  public Holdout withPresenceRule(Holdout holdout) {
    return isPresenceByActivity()
        ? holdout.withPresence(
            seen -> withPresenceRule(new Reading(seen, List.of(), List.of())).network())
        : holdout;
  }

  /** Adds what {@link #readForValidation} left out. */
  public Reading withPresenceRule(Reading reading) {
    return isPresenceByActivity() ? Presence.fromActivity(reading) : reading;
  }

  private boolean isPresenceByActivity() {
    return presence != null && presence.toString().equals("activity");
  }

  private Reading read(CommandSpec command, boolean withPresence) {

    Reading reading = data(command);
    if (presence != null && withPresence) {
      reading =
          isPresenceByActivity()
              ? Presence.fromActivity(reading)
              : Presence.fromFile(reading, presence, reader());
    }
    PrintWriter err = command.commandLine().getErr();
    for (String note : reading.notes()) {
      err.println(Printable.oneLine(note));
    }
    for (String warning : reading.warnings()) {
      err.println("Warning: " + Printable.oneLine(warning));
    }
    return reading;
  }

  /** The covariates among the data's own columns. */
  List<Covariate> covariates(CommandSpec command) {
    return covariateColumns.isEmpty() ? List.of() : data(command).covariates();
  }

  private Reading data(CommandSpec command) {
    boolean piped = paths.contains(Path.of(STANDARD_INPUT));
    if (piped && paths.size() > 1) {
      throw new BadInputException("give either - for standard input or files, not both");
    }
    if (data == null) {
      data =
          piped
              ? reader().read(Invocation.standardInput(command), "standard input")
              : reader().read(paths);
    }
    return data;
  }

  NetworkReader reader() {
    NetworkReader reader =
        spelling
            .reader()
            .withTwoMode(twoMode)
            .withCovariateColumns(covariateColumns)
            .withRound(round)
            .withDirected(directed)
            .withPairs(OptionText.choice("--pairs", pairs, NetworkReader.Pairs.values()))
            .withShape(OptionText.choice("--shape", shape, NetworkReader.Shape.values()));
    reader = time == null ? reader : reader.withTime(time);
    reader = source == null ? reader : reader.withSource(source);
    reader = target == null ? reader : reader.withTarget(target);
    reader = count == null ? reader : reader.withCount(count);
    reader = period == null ? reader : reader.withPeriod(period);
    reader = from == null ? reader : reader.withFrom(from);
    reader = to == null ? reader : reader.withTo(to);
    reader = top == null ? reader : reader.withTop(top);
    reader = groups == null ? reader : reader.withGroups(groups);
    reader = sheet == null ? reader : reader.withSheet(sheet);
    reader =
        delimiter == null
            ? reader
            : reader.withDelimiter(OptionText.character("--delimiter", delimiter));
    return splitNodes == null ? reader : reader.withSplitNodes(splitNodes);
  }
}
