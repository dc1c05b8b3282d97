package org.gpnet.io.internal.table;

import java.io.IOException;
import java.util.Set;
import org.gpnet.io.internal.read.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a table, one after the other. */
public interface RowSource {
  /** The next row, valid until the next call; null at the end. */
  @Nullable Row next() throws IOException;

  /** Says that only these columns will be looked at from now on. Others may come empty. */
  default void need(Set<Integer> columns) {}

  /** Says that all rows have been used, and not only looked at. It may refuse them. */
  default void finish() {}

  /** Whether the format itself says that the first row names the columns. */
  default boolean hasHeader() {
    return false;
  }
}
