package org.gpnet.study.internal.plan;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.gpnet.network.BadInputException;

/** A line of a plan. */
record Place(Path file, int line) {
  BadInputException refusal(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  /** Does the work, and lays a refusal at this line unless it already names one of the plan. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith(file + ", line ") ? e : refusal(cause);
    }
  }

  @Override
  public String toString() {
    return file + ", line " + line;
  }
}
