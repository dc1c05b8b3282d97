package org.gpnet.examples.snippets;

import java.nio.file.Path;
import org.apache.commons.rng.simple.RandomSource;
import org.gpnet.distribution.GeneralizedPoisson;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.gpnet.io.results.Results;
import org.gpnet.io.results.ResultsFolder;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.ModelSpec;
import org.gpnet.report.Report;

/** The code of the pages on the distribution, the diagnostics and results. */
@SuppressWarnings("UnusedVariable")
final class ManualSnippets {
  private ManualSnippets() {}

  static void distribution() {
    GeneralizedPoisson trips = GeneralizedPoisson.ofMeanAndDispersion(100_000, 14_000);
    double tail = trips.survivalProbability(250_000);
    int upper = trips.inverseCumulativeProbability(0.975);
    int draw = trips.createSampler(RandomSource.XO_SHI_RO_256_PP.create(1L)).sample();
  }

  static void diagnostics(double[][] chains) {
    Summary summary = Summary.of(chains); // chains[chain][draw], all of one length
    boolean converged = summary.rhat() < 1.01 && summary.essBulk() >= 400;
    summary.undefinedReason().ifPresent(System.err::println);
  }

  static void resultsFolder() {
    Reading reading = NetworkReader.create().read(Path.of("trips.csv"));
    ResultsFolder folder = ResultsFolder.at(Path.of("trips-fit"));
    folder.fit(reading, ModelSpec.of("factor", "gp"), FitOptions.defaults()).close();

    try (Results results = folder.open()) { // or folder.resume(), folder.resume(5000)
      Report.create().withReading(reading).write(results.fit(), Path.of("report.html"));
    }
  }
}
