package org.gpnet.io.internal.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of a read. Null or zero means "not given". */
public final class ReadOptions {
  // The public reader has enums with the same constants, and explains them.
  public enum Pairs {
    AUTO,
    SUM,
    ONCE
  }

  public enum DateOrder {
    AUTO,
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  public enum Shape {
    AUTO,
    LIST,
    MATRIX
  }

  public @Nullable String time;
  public @Nullable String source;
  public @Nullable String target;
  public @Nullable String count;
  public @Nullable String period;
  public @Nullable String from;
  public @Nullable String to;
  public int top;
  public @Nullable Path groups;
  public @Nullable String sheet;
  public Pairs pairs = Pairs.AUTO;
  public DateOrder dateOrder = DateOrder.AUTO;
  public Shape shape = Shape.AUTO;
  public boolean round;
  public boolean directed;
  public @Nullable Charset encoding;
  public char delimiter;
  public char decimalMark;
  public boolean twoMode;
  public List<String> missing = List.of();
  public @Nullable String splitNodes;
  public List<String> covariateColumns = List.of();

  public ReadOptions copy() {
    ReadOptions copy = new ReadOptions();
    copy.time = time;
    copy.source = source;
    copy.target = target;
    copy.count = count;
    copy.period = period;
    copy.from = from;
    copy.to = to;
    copy.top = top;
    copy.groups = groups;
    copy.sheet = sheet;
    copy.pairs = pairs;
    copy.dateOrder = dateOrder;
    copy.shape = shape;
    copy.round = round;
    copy.directed = directed;
    copy.encoding = encoding;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.twoMode = twoMode;
    copy.missing = missing;
    copy.splitNodes = splitNodes;
    copy.covariateColumns = covariateColumns;
    return copy;
  }

  public ReadOptions withoutRange() {
    ReadOptions copy = copy();
    copy.from = null;
    copy.to = null;
    return copy;
  }

  /** The options on spelling, which also hold for a file of groups, presence or covariates. */
  public ReadOptions forSideFile() {
    ReadOptions side = new ReadOptions();
    side.encoding = encoding;
    side.dateOrder = dateOrder;
    side.decimalMark = decimalMark;
    side.missing = missing;
    side.twoMode = twoMode;
    return side;
  }
}
