package org.gpnet.report;

import java.util.List;
import org.gpnet.support.text.CsvText;
import org.gpnet.theory.check.CheckResult;
import org.gpnet.theory.check.Finding;

/** The text of {@code theory.csv}. */
final class TheoryTable {
  private static final String HEADER =
      "check,form,verdict,claim,predicted,observed,error,method,settings,seed\n";

  private TheoryTable() {}

  static String of(List<CheckResult> results, long seed) {
    StringBuilder text = new StringBuilder(HEADER);
    for (CheckResult result : results) {
      for (Finding finding : result.findings()) {
        text.append(
                String.join(
                    ",",
                    CsvText.field(result.check()),
                    finding.form().toString(),
                    finding.verdict().toString(),
                    CsvText.field(finding.claim()),
                    field(finding.predicted()),
                    field(finding.observed()),
                    field(finding.error()),
                    CsvText.field(finding.method()),
                    result.settings().isEmpty() ? "" : CsvText.field(result.settingsText()),
                    Long.toString(seed)))
            .append('\n');
      }
    }
    return text.toString();
  }

  private static String field(double value) {
    return Double.toString(value).replace("Infinity", "Inf");
  }
}
