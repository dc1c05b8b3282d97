package org.gpnet.cli.fit;

import static org.gpnet.cli.terminal.TextTable.decimal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Imputation;
import org.gpnet.cli.terminal.Printable;
import org.gpnet.cli.terminal.TextTable;
import org.gpnet.fit.Fit;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.io.results.Results;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Covariate;

/** The last words of a fit: a short table, the verdict, and where the rest is. */
final class Closing {
  /** Of a parameter with more values, the table shows the lowest and the highest. */
  private static final int MOST_VALUES = 4;

  private Closing() {}

  static void print(Results results, PrintWriter out, PrintWriter err) {
    Fit fit = results.fit();
    List<String> verdict = fit.verdict();
    for (String warning : fit.warnings()) {
      if (!verdict.contains(warning)) {
        err.println("Warning: " + Printable.oneLine(warning));
      }
    }
    StringBuilder text = new StringBuilder().append(fit.model().spec());
    for (Covariate covariate : fit.model().spec().covariates()) {
      text.append(covariate.equals(fit.model().spec().covariates().get(0)) ? " with " : ", ")
          .append(Printable.oneLine(covariate.name()));
    }
    text.append(": ");
    text.append(fit.options().chains()).append(fit.options().chains() == 1 ? " chain" : " chains");
    text.append(" of ").append(fit.drawsPerChain());
    text.append(fit.drawsPerChain() == 1 ? " draw by " : " draws by ");
    text.append(fit.options().sampler()).append(" in ").append(decimal(fit.samplingSeconds(), 1));
    text.append(" s; DIC ").append(decimal(fit.dic(), 1)).append("\n\n");
    for (String line : TextTable.lines(rows(fit))) {
      text.append(line).append('\n');
    }
    text.append('\n');
    for (String sentence : verdict) {
      text.append(Printable.oneLine(sentence)).append('\n');
    }
    out.print(text);
    out.flush();
  }

  /** The findings, and where the rest is. */
  static void print(Findings findings, Path folder, PrintWriter out) {
    Fit fit = findings.fit();
    List<String> lines = new ArrayList<>(findings.verdict());
    lines.add(
        "All " + fit.variables().size() + " variables are in " + folder.resolve("summary.csv"));
    if (Imputation.missingCells(fit.model().network()) > 0) {
      lines.add("The predictions of the missing cells are in " + folder.resolve("imputed.csv"));
    }
    lines.add("The report is " + AnswerFolder.at(folder).report());
    lines.forEach(line -> out.println(Printable.oneLine(line)));
  }

  private static List<List<String>> rows(Fit fit) {
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    for (String variable : fit.variables()) {
      int bracket = variable.indexOf('[');
      String parameter = bracket < 0 ? variable : variable.substring(0, bracket);
      parameters.computeIfAbsent(parameter, absent -> new ArrayList<>()).add(variable);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("variable", "mean", "sd", "2.5%", "97.5%", "ESS", "R-hat", ""));
    for (List<String> variables : parameters.values()) {
      if (variables.get(0).startsWith("season_")) {
        // The season itself says more than its waves.
        continue;
      }
      if (variables.size() <= MOST_VALUES || variables.get(0).startsWith("beta[")) {
        for (String variable : variables) {
          rows.add(row(fit, variable, ""));
        }
      } else {
        rows.add(row(fit, extreme(fit, variables, -1), "lowest of " + variables.size()));
        rows.add(row(fit, extreme(fit, variables, 1), "highest"));
      }
    }
    return rows;
  }

  private static String extreme(Fit fit, List<String> variables, int sign) {
    String best = variables.get(0);
    for (String variable : variables) {
      if (sign * fit.summary(variable).mean() > sign * fit.summary(best).mean()) {
        best = variable;
      }
    }
    return best;
  }

  private static List<String> row(Fit fit, String variable, String remark) {
    Summary summary = fit.summary(variable);
    if (fit.isFixed(variable)) {
      return List.of(
          variable,
          decimal(summary.median(), places(summary.median()) + 1),
          "",
          "",
          "",
          "",
          "",
          "fixed");
    }
    int places = places(summary.sd());
    return List.of(
        variable,
        decimal(summary.mean(), places),
        decimal(summary.sd(), places),
        decimal(summary.lower(), places),
        decimal(summary.upper(), places),
        decimal(summary.essBulk(), 0),
        decimal(summary.rhat(), 3),
        remark);
  }

  /** The decimal places that give this number two digits. */
  private static int places(double value) {
    double places = 1 - Math.floor(Math.log10(Math.abs(value)));
    return Double.isFinite(places) ? (int) Math.max(0, Math.min(8, places)) : 2;
  }
}
