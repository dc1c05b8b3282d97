package org.gpnet.cli.checks;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gpnet.models.Registry;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.check.Verdict;

/** What {@code gpnet theory} prints. */
final class TheoryText {
  private static final String ROW = "  %-9s  %-12s  %12s  %12s  %8s  %s%n";

  private TheoryText() {}

  static void printChecks(Registry registry, List<String> names, PrintWriter out) {
    for (String name : names.isEmpty() ? registry.names(TheoryCheck.class) : names) {
      TheoryCheck check = registry.get(TheoryCheck.class, name);
      out.println(name + ": " + check.description() + (check.needsFit() ? " (needs --fit)" : ""));
      if (!check.settings().isEmpty()) {
        out.println(
            check.settings().stream()
                .map(setting -> setting.name() + "=" + setting.defaultValue())
                .collect(Collectors.joining(" ", "    ", "")));
      }
    }
  }

  static void printResults(List<CheckResult> results, PrintWriter out) {
    out.printf(Locale.ROOT, ROW, "form", "verdict", "predicted", "observed", "error", "claim");
    for (CheckResult result : results) {
      out.println((result.check() + "  " + result.settingsText()).strip());
      for (Finding finding : result.findings()) {
        String reason =
            finding.verdict() == Verdict.INCONCLUSIVE ? " (" + finding.method() + ")" : "";
        out.printf(
            Locale.ROOT,
            ROW,
            finding.form(),
            finding.verdict(),
            number(finding.predicted(), 6),
            number(finding.observed(), 6),
            number(finding.error(), 2),
            finding.claim() + reason);
      }
      result.notes().forEach(note -> out.println("  " + note));
    }
    out.println();
  }

  private static String number(double value, int digits) {
    if (Double.isNaN(value)) {
      return "-";
    }
    return value == (int) value
        ? Integer.toString((int) value)
        : String.format(Locale.ROOT, "%." + digits + "g", value);
  }
}
