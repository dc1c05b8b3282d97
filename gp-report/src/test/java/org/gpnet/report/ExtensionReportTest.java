package org.gpnet.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Holdout;
import org.gpnet.analysis.Prediction;
import org.gpnet.analysis.Validation;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.CountLaw;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.models.spi.NodeTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dynamics and a family that gpnet has never seen, on a directed network with an absent node. */
class ExtensionReportTest {
  private static final FitOptions SHORT =
      FitOptions.defaults().withChains(2).withDraws(60).withWarmup(60);

  /** Parameters with standard normal priors. */
  private abstract static class Gaussian implements Component {
    private final List<Parameter> parameters;

    Gaussian(Parameter... parameters) {
      this.parameters = List.of(parameters);
    }

    @Override
    public List<Parameter> parameters() {
      return parameters;
    }

    @Override
    public double logPrior(double[][] values) {
      return -Arrays.stream(values)
              .flatMapToDouble(Arrays::stream)
              .map(value -> value * value)
              .sum()
          / 2;
    }

    @Override
    public double[] drawPrior(int parameter, double[][] values, UniformRandomProvider random) {
      double[] drawn = new double[parameters.get(parameter).size()];
      Streams.fillGaussian(random, drawn);
      return drawn;
    }
  }

  private static final class Roles extends Gaussian implements NodeTerm {
    Roles(List<String> nodes) {
      super(
          Parameter.vector("giver", nodes, Parameter.Constraint.NONE),
          Parameter.vector("taker", nodes, Parameter.Constraint.NONE));
    }

    @Override
    public void addEffects(double[][] values, double[] asSource, double[] asTarget) {
      Arrays.setAll(asSource, node -> asSource[node] + values[0][node]);
      Arrays.setAll(asTarget, node -> asTarget[node] + values[1][node]);
    }
  }

  private static final class Trend extends Gaussian implements PairTerm {
    Trend() {
      super(Parameter.vector("slope", List.of("time"), Parameter.Constraint.NONE));
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return values[0][0] * slice / 10;
    }
  }

  private static final class Geometric extends Gaussian implements Dispersion, CountLaw {
    @Override
    public CountLaw law(double[][] values) {
      return this;
    }

    @Override
    public double logProbability(int count, double logMean) {
      return count * logMean - (count + 1) * Math.log1p(Math.exp(logMean));
    }

    @Override
    public DiscreteDistribution distribution(double logMean) {
      return GeometricDistribution.of(1 / (1 + Math.exp(logMean)));
    }
  }

  private static Model model() {
    List<String> labels = List.of("1", "2", "3", "4");
    NetworkBuilder builder = Network.directed(labels, labels).absent(3, 3);
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) ->
                builder.add(slice, source, target, source == 0 ? 30 : 1 + slice % 2));
    Registry registry =
        Registry.load()
            .with(
                Dynamics.class,
                "roles",
                context -> List.of(new Roles(context.network().nodes()), new Trend()))
            .with(Family.class, "geometric", context -> new Geometric());
    return Model.of(builder.build(), ModelSpec.of("roles", "geometric"), registry);
  }

  @Test
  void everyReportFollowsTheModel(@TempDir Path folder) throws IOException {
    Fit fit = Fit.of(model(), SHORT);
    Path file = folder.resolve("report.html");
    List<Prediction> pairs = new ArrayList<>();

    Report.create().write(Forecast.of(fit, 1, pairs::add), file);
    assertThat(Files.readString(file))
        .contains(
            "A directed network",
            "Nodes ranked by giver",
            "Nodes ranked by taker",
            "The coefficients slope",
            "greatest giver are 1;",
            "1 → 2")
        .doesNotContain("giver over time");
    assertThat(pairs).hasSize(6).noneMatch(pair -> pair.source() == 3 || pair.target() == 3);
    assertThat(pairs.get(0).count().mean()).isGreaterThan(3 * pairs.get(2).count().mean());

    Report.create().write(Comparison.of(List.of(fit)), file);
    assertThat(Files.readString(file)).contains("the same 42 cells");
    Report.create().write(Validation.of(List.of(fit.model()), Holdout.lastSlices(1), SHORT), file);
    assertThat(Files.readString(file)).contains("The cells from slice 4 on");
  }

  @Test
  void aCommandIsQuotedForTheShell() {
    assertThat(ShellWords.join(List.of("gpnet", "my data.csv", "it's", "", "--top=5")))
        .isEqualTo("gpnet 'my data.csv' 'it'\\''s' '' --top=5");
  }

  /** A path for each node, as a parameter for each or as one with labels of both. */
  private static final class Wander extends Gaussian implements PairTerm {
    Wander(Stream<Parameter> paths) {
      super(paths.toArray(Parameter[]::new));
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return (values.length == 1 ? values[0][4 * source + slice] : values[source][slice]) / 10;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPathForEachNodeIsOneFigure(boolean joined, @TempDir Path folder) throws IOException {
    Network network =
        Network.directed(List.of("a", "b", "c", "d"), List.of("1", "2", "3", "4"))
            .add(0, 0, 1, 3)
            .add(2, 1, 3, 1)
            .build();
    List<String> sites =
        network.nodes().stream()
            .flatMap(node -> network.slices().stream().map(slice -> node + ";" + slice))
            .toList();
    Dynamics wander =
        context ->
            List.of(
                new Wander(
                    joined
                        ? Stream.of(Parameter.vector("wander", sites, Parameter.Constraint.NONE))
                        : network.nodes().stream()
                            .map(
                                node ->
                                    Parameter.vector(
                                        "wander_" + node,
                                        network.slices(),
                                        Parameter.Constraint.NONE))));
    Model model =
        Model.of(
            network,
            ModelSpec.of("wander", "gp"),
            Registry.load().with(Dynamics.class, "wander", wander));

    Report.create().write(Fit.of(model, SHORT), folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .containsOnlyOnce("<h4>The paths of ")
        .doesNotContain("<h4>wander_", "<h4>The coefficients", "<h4>Nodes ranked");
  }
}
