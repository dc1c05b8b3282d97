package org.gpnet.cli.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.network.BadInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into one line and an exit code. */
public final class Failures {
  public static final int OTHER = 1;
  public static final int BAD_INPUT = 2;

  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  public static int report(Throwable failure, PrintWriter err) {
    Throwable cause = explanation(failure);
    err.println("gpnet: " + Printable.oneLine(describe(cause)));
    if (System.getenv("GPNET_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return cause instanceof BadInputException || cause instanceof ParameterException
        ? BAD_INPUT
        : OTHER;
  }

  /** Looks through the wrappers that picocli and thread pools put around a failure. */
  private static Throwable explanation(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
      if (cause instanceof BadInputException
          || cause instanceof ParameterException
          || cause instanceof UncheckedIOException
          || cause.getCause() == null) {
        break;
      }
      cause = cause.getCause();
    }
    return cause;
  }

  private static String describe(Throwable cause) {
    if (cause instanceof ParameterException usage) {
      List<String> similar =
          usage instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      return usage.getMessage()
          + (similar.isEmpty() ? "" : "; did you mean " + String.join(" or ", similar) + "?")
          + " (see '"
          + usage.getCommandLine().getCommandSpec().qualifiedName()
          + " --help')";
    }
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + megabytes
          + " MB; give Java more, as in GPNET_JAVA_OPTIONS=-Xmx"
          + (megabytes / 512 + 1)
          + "g";
    }
    if (cause instanceof BadInputException || cause instanceof UncheckedIOException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof IOException) {
      return "cannot read or write a file: " + cause;
    }
    return Plugins.culprit(cause).orElse("unexpected failure")
        + ": "
        + cause
        + " (set GPNET_DEBUG=1 for the stack trace)";
  }
}
