package org.gpnet.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.Holdout;
import org.gpnet.analysis.ModelScore;
import org.gpnet.analysis.Scores;
import org.gpnet.analysis.Validation;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;
import org.gpnet.report.Report;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Page;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The paper's application from start to end: explore, compare, look at the latent space, impute.
 */
@Command(
    name = "application",
    description = "The paper's application, on the flights or on Citi Bike trips")
final class Application extends Example {
  private static final List<String> FAMILIES = List.of("gp", "poisson");

  @Parameters(
      paramLabel = "TRIPS",
      description =
          "Citi Bike trip files, zipped or not, or their folder. Without any, the flights that come with gpnet.")
  List<Path> trips = new ArrayList<>();

  @Option(names = "--period", paramLabel = "LENGTH", description = "The slices of the trips.")
  String period = "month";

  @Option(names = "--top", paramLabel = "N", description = "Keep the N nodes of greatest strength.")
  int top = 61;

  @Option(names = "--chains", paramLabel = "N", description = "The chains of each compared fit.")
  int chains = 2;

  @Option(names = "--draws", paramLabel = "N", description = "The draws of each chain.")
  int draws = 500;

  @Option(
      names = "--hidden",
      paramLabel = "N",
      description = "The cells of the last slice to hide in each repeat.")
  int hidden = 3;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "The repeats of the imputation, each with new fits of one chain.")
  int repeats = 10;

  @Option(
      names = "--impute-with",
      split = ",",
      paramLabel = "NAME",
      defaultValue = Scenario.ALL_DYNAMICS,
      description = "The models of the imputation.")
  List<String> imputing = new ArrayList<>();

  @Override
  void run(Page page) throws IOException {
    FitOptions sampling =
        FitOptions.defaults()
            .withChains(chains)
            .withDraws(draws)
            .withSeed(seed)
            .withThreads(threads);
    Holdout holdout = Holdout.cells(hidden, repeats).withinLast(1);
    NetworkReader reader = NetworkReader.create().withTop(top);
    Reading reading =
        trips.isEmpty() ? reader.read(flights()) : reader.withPeriod(period).read(trips);
    reading.warnings().forEach(this::progress);
    Network network = reading.network();
    List<Model> imputers = models(network, imputing);
    Report report = Report.create().withReading(reading);

    Exploration exploration = Exploration.of(network);
    step("explore").write(exploration);
    report.write(exploration, step("explore").report());
    page.section("Before any model")
        .list(exploration.verdict())
        .text("Figures: explore/report.html");

    compare(
        network,
        sampling,
        report.withAnnotations(StationPlaces.of(trips, network, folder().resolve("stations.csv"))),
        page);

    progress("Imputing with " + imputers.size() * repeats + " fits");
    Validation validation = Validation.of(imputers, holdout, sampling.withChains(1));
    step("impute").write(validation);
    report.write(validation, step("impute").report());
    Sheet sheet =
        new Sheet(
            "imputation",
            "Hidden cells of the last slice. Calibrated: coverage 0.95, tail mean 0.5, tail variance 0.083",
            "model",
            "cells",
            "mae",
            "rmse",
            "coverage",
            "width",
            "tail_mean",
            "tail_variance",
            "tail_extreme");
    for (Scores scores : validation.scores()) {
      sheet.row(
          scores.name(),
          scores.cells(),
          scores.mae(),
          scores.rmse(),
          scores.coverage(),
          scores.width(),
          scores.tailMean(),
          scores.tailVariance(),
          scores.tailExtreme());
    }
    publish(
        sheet,
        page.section("Imputation").list(validation.verdict()).text("Figures: impute/report.html"));
  }

  private void compare(Network network, FitOptions sampling, Report report, Page page)
      throws IOException {
    List<Model> models = models(network, List.of(Scenario.ALL_DYNAMICS.split(",", -1)));
    Comparison comparison = Comparison.among(models);
    Map<String, Double> dispersions = new HashMap<>();
    for (Model model : models) {
      String name = model.spec().toString();
      Fit fit = Fit.of(model, sampling);
      progress(name + ": " + Numbers.fixed(fit.samplingSeconds(), 1) + " s");
      comparison = comparison.with(name, fit, AnalysisOptions.defaults());
      dispersions.put(name, fit.summary("rho").mean());
      if (name.equals("latent-space gp")) {
        report.write(
            fit, Files.createDirectories(folder().resolve("latent-space")).resolve("report.html"));
      }
    }
    step("compare").write(comparison);
    report.write(comparison, step("compare").report());
    comparison.verdict().forEach(page::verdict);
    comparison.warnings().forEach(page::warning);
    Sheet sheet =
        new Sheet(
            "models", "The models, best first", "model", "dic", "elpd_loo", "rho", "converged");
    for (ModelScore score : comparison.ranking()) {
      sheet.row(
          score.name(),
          score.dic(),
          score.elpdLoo(),
          dispersions.getOrDefault(score.name(), Double.NaN),
          score.hasConverged());
    }
    publish(
        sheet,
        page.section("Comparison")
            .text("Figures: compare/report.html, and latent-space/report.html for the positions"));
  }

  private static List<Model> models(Network network, List<String> dynamics) {
    return dynamics.stream()
        .flatMap(
            name -> FAMILIES.stream().map(family -> Model.of(network, ModelSpec.of(name, family))))
        .toList();
  }

  private AnswerFolder step(String name) {
    return AnswerFolder.at(folder().resolve(name));
  }

  private static Path flights() {
    return Path.of(System.getProperty("gpnet.root", "."), "examples", "us-flights-2001.csv");
  }
}
