package org.gpnet.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.io.internal.format.JavaArrays;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.ReadOptions;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * Reads edge lists, event logs and adjacency matrices from delimited text, workbooks, Parquet, the
 * usual formats of graphs and NumPy files, packed or not. Immutable: each option gives a new
 * reader.
 *
 * <pre>{@code
 * Network flights = NetworkReader.network(Path.of("flights.csv"));
 * Reading trips = NetworkReader.create().withPeriod("month").withTop(50).read(Path.of("trips"));
 * }</pre>
 *
 * <p>Input that is unreadable or ambiguous raises a {@link BadInputException}. Its message names
 * the options as the command spells them: {@code --period} is {@link #withPeriod}.
 */
public final class NetworkReader {
  /** What to do with a pair that is listed both ways. */
  public enum Pairs {
    /** Counts once if every pair has equal counts both ways, and otherwise sums. Events sum. */
    AUTO,
    /** Adds the two directions. */
    SUM,
    /** Takes the two directions as one count. They must be equal where both are positive. */
    ONCE
  }

  /** How to read a date such as 01/02/03. */
  public enum DateOrder {
    /** The one order that fits the whole input. */
    AUTO,
    /** Day, month, year. */
    DAY_FIRST,
    /** Month, day, year. */
    MONTH_FIRST,
    /** Year, month, day. */
    YEAR_FIRST
  }

  /** What the rows of a table are. */
  public enum Shape {
    /** Decided from the first rows. */
    AUTO,
    /** A row is a pair with its count, or an event. */
    LIST,
    /** A row is a node of an adjacency matrix. */
    MATRIX
  }

  private final ReadOptions options;

  private NetworkReader(ReadOptions options) {
    this.options = options;
  }

  /** A reader that finds out what it can by itself. */
  public static NetworkReader create() {
    return new NetworkReader(new ReadOptions());
  }

  /** The network in these files or folders, read without options. */
  public static Network network(Path... paths) {
    return create().read(paths).network();
  }

  /** Reads these files or folders as one network. */
  public Reading read(Path... paths) {
    return read(List.of(paths));
  }

  /** Reads these files or folders as one network. */
  public Reading read(List<Path> paths) {
    ReadSession session = new ReadSession(options);
    session.files().read(paths);
    return session.finish();
  }

  /** Reads a stream, and leaves it open. Messages call it by this name. */
  public Reading read(InputStream stream, String name) {
    ReadSession session = new ReadSession(options);
    session.files().read(stream, name);
    return session.finish();
  }

  /**
   * Reads an array of slices by nodes by nodes, in which {@link Network#MISSING} marks a missing
   * cell. Nodes and slices are labelled from 1.
   */
  public Reading read(int[][][] counts) {
    return read(JavaArrays.withNans(counts));
  }

  /** Reads an array of slices by nodes by nodes, with these labels. */
  public Reading read(int[][][] counts, List<String> nodes, List<String> slices) {
    return read(JavaArrays.withNans(counts), nodes, slices);
  }

  /**
   * Reads an array of slices by nodes by nodes, in which NaN marks a missing cell. Nodes and slices
   * are labelled from 1.
   */
  public Reading read(double[][][] counts) {
    return readArray(counts, null, null);
  }

  /** Reads an array of slices by nodes by nodes, with these labels. */
  public Reading read(double[][][] counts, List<String> nodes, List<String> slices) {
    return readArray(counts, nodes, slices);
  }

  private Reading readArray(
      double[][][] counts, @Nullable List<String> nodes, @Nullable List<String> slices) {
    ReadSession session = new ReadSession(options);
    JavaArrays.read(counts, nodes, slices, session.tally, session.context);
    return session.finish();
  }

  /** What one read of a file of covariates or presence needs. */
  Context sideContext() {
    return Context.of(options.forSideFile());
  }

  /**
   * The column of times: its name, or its position from 1. With {@code none}, each file is a slice.
   */
  public NetworkReader withTime(String column) {
    ReadOptions changed = options.copy();
    changed.time = column;
    return new NetworkReader(changed);
  }

  /** The column of first nodes: its name, or its position from 1. */
  public NetworkReader withSource(String column) {
    ReadOptions changed = options.copy();
    changed.source = column;
    return new NetworkReader(changed);
  }

  /** The column of second nodes: its name, or its position from 1. */
  public NetworkReader withTarget(String column) {
    ReadOptions changed = options.copy();
    changed.target = column;
    return new NetworkReader(changed);
  }

  /**
   * The column of counts: its name, or its position from 1. With {@code none}, each row is one
   * event.
   */
  public NetworkReader withCount(String column) {
    ReadOptions changed = options.copy();
    changed.count = column;
    return new NetworkReader(changed);
  }

  /**
   * Gathers times into slices: {@code hour}, {@code day}, {@code week}, {@code month}, {@code
   * quarter}, {@code year}, a length such as {@code 4h}, or a plain number for times that are plain
   * numbers.
   */
  public NetworkReader withPeriod(String period) {
    ReadOptions changed = options.copy();
    changed.period = period;
    return new NetworkReader(changed);
  }

  /** Leaves out what comes before this date, number or slice label. */
  public NetworkReader withFrom(String time) {
    ReadOptions changed = options.copy();
    changed.from = time;
    return new NetworkReader(changed);
  }

  /**
   * Leaves out what comes after this date, number or slice label. {@code 2019-06} keeps all of
   * June.
   */
  public NetworkReader withTo(String time) {
    ReadOptions changed = options.copy();
    changed.to = time;
    return new NetworkReader(changed);
  }

  /** Keeps this many nodes, those of greatest strength. */
  public NetworkReader withTop(int nodes) {
    if (nodes < 2) {
      throw new BadInputException("--top must keep at least 2 nodes, not " + nodes);
    }
    ReadOptions changed = options.copy();
    changed.top = nodes;
    return new NetworkReader(changed);
  }

  /** Merges nodes as a table of two columns says: a node, and its group. */
  public NetworkReader withGroups(Path file) {
    ReadOptions changed = options.copy();
    changed.groups = file;
    return new NetworkReader(changed);
  }

  /**
   * The sheet of a workbook: its name, or its position from 1. With {@code all}, every sheet is
   * read.
   */
  public NetworkReader withSheet(String sheet) {
    ReadOptions changed = options.copy();
    changed.sheet = sheet;
    return new NetworkReader(changed);
  }

  /** Overrules the decision on pairs that are listed both ways. */
  public NetworkReader withPairs(Pairs pairs) {
    ReadOptions changed = options.copy();
    changed.pairs = ReadOptions.Pairs.valueOf(pairs.name());
    return new NetworkReader(changed);
  }

  /** Settles dates such as 01/02/2019. */
  public NetworkReader withDateOrder(DateOrder order) {
    ReadOptions changed = options.copy();
    changed.dateOrder = ReadOptions.DateOrder.valueOf(order.name());
    return new NetworkReader(changed);
  }

  /** Overrules the decision on what a table is. */
  public NetworkReader withShape(Shape shape) {
    ReadOptions changed = options.copy();
    changed.shape = ReadOptions.Shape.valueOf(shape.name());
    return new NetworkReader(changed);
  }

  /** Rounds values that are not whole numbers, which are otherwise refused. */
  public NetworkReader withRound(boolean round) {
    ReadOptions changed = options.copy();
    changed.round = round;
    return new NetworkReader(changed);
  }

  /** Keeps the two directions of a pair as separate cells. */
  public NetworkReader withDirected(boolean directed) {
    ReadOptions changed = options.copy();
    changed.directed = directed;
    return new NetworkReader(changed);
  }

  /**
   * Makes sources and targets two kinds of node, even where their labels are equal. The labels of
   * an array are then those of its rows, followed by those of its columns.
   */
  public NetworkReader withTwoMode(boolean twoMode) {
    ReadOptions changed = options.copy();
    changed.twoMode = twoMode;
    return new NetworkReader(changed);
  }

  /** The codes that stand for a missing count, such as {@code -1} or {@code ..}, beside NA. */
  public NetworkReader withMissing(List<String> codes) {
    ReadOptions changed = options.copy();
    changed.missing = List.copyOf(codes);
    return new NetworkReader(changed);
  }

  /** The text between the nodes of a field that lists several. The row counts for each. */
  public NetworkReader withSplitNodes(String separator) {
    if (separator.isEmpty()) {
      throw new BadInputException("--split-nodes needs the text that stands between the nodes");
    }
    ReadOptions changed = options.copy();
    changed.splitNodes = separator;
    return new NetworkReader(changed);
  }

  /** The columns of a list, by name or position, that become {@link Reading#covariates}. */
  public NetworkReader withCovariateColumns(List<String> columns) {
    ReadOptions changed = options.copy();
    changed.covariateColumns = List.copyOf(columns);
    return new NetworkReader(changed);
  }

  /** The encoding of text that has no byte-order mark. */
  public NetworkReader withEncoding(Charset encoding) {
    ReadOptions changed = options.copy();
    changed.encoding = encoding;
    return new NetworkReader(changed);
  }

  /** The character between fields. A space stands for any run of spaces and tabs. */
  public NetworkReader withDelimiter(char delimiter) {
    if (delimiter == 0 || delimiter > '~' || "\"\r\n".indexOf(delimiter) >= 0) {
      throw new BadInputException(
          "--delimiter must be an ASCII character, and no quote or line break");
    }
    ReadOptions changed = options.copy();
    changed.delimiter = delimiter;
    return new NetworkReader(changed);
  }

  /** Settles numbers such as 2.000: a point or a comma. The other then groups thousands. */
  public NetworkReader withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new BadInputException("--decimal-mark must be a point or a comma, not '" + mark + "'");
    }
    ReadOptions changed = options.copy();
    changed.decimalMark = mark;
    return new NetworkReader(changed);
  }
}
