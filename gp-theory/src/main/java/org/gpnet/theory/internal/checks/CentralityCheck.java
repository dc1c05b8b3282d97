package org.gpnet.theory.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.gpnet.theory.Ensemble;
import org.gpnet.theory.Estimate;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Plot;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.Numbers;
import org.gpnet.theory.internal.Vectors;

final class CentralityCheck implements TheoryCheck {
  @Override
  public String description() {
    return "What θ does to eigenvector centrality: its squared error grows as ρ";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        SharedSettings.nodes(256),
        SharedSettings.ALPHA_VARIANCE,
        SharedSettings.level(1.5),
        SharedSettings.thetas(-0.3, 0.0, 0.4, 0.7),
        SharedSettings.replications(20));
  }

  @Override
  public void run(CheckRun run) {
    double[] thetas = Arrays.stream(run.numbers("theta")).sorted().toArray();
    double[] predicted = new double[thetas.length];
    double[] observed = new double[thetas.length];
    double[] agreement = new double[thetas.length];
    for (int place = 0; place < thetas.length; place++) {
      Ensemble networks =
          new Ensemble(
              run.count("nodes"), run.number("sigma2_alpha"), run.number("f"), 0, thetas[place]);
      double[] errors = new double[run.count("replications")];
      try (RandomMatrix matrix = RandomMatrix.of(networks, run.random())) {
        for (int replication = 0; replication < errors.length; replication++) {
          double[] centrality = matrix.draw(false).centrality;
          errors[replication] = 1 - Math.pow(Vectors.dot(centrality, matrix.centrality), 2);
          agreement[place] +=
              new PearsonsCorrelation().correlation(centrality, matrix.centrality) / errors.length;
        }
        predicted[place] = matrix.noiseAlongCentrality() / Math.pow(matrix.radius, 2);
      }
      Estimate error = Estimate.ofMean(errors);
      observed[place] = error.value();
      String claim = "θ = " + Numbers.text(thetas[place]) + ": sin² of the angle is about ρ/ϱ(Λ)";
      run.add(
          predicted[place] < 0.02 && networks.nodes() >= 128
              ? Finding.simulated(
                  Form.DERIVED,
                  claim,
                  predicted[place],
                  error,
                  "simulated networks against first-order perturbation")
              : Finding.untested(
                  Form.DERIVED,
                  claim,
                  "first-order perturbation needs 128 nodes and an error under 0.02"));
    }
    run.add(
        new Plot(
            "The error of the centralities",
            "The angle is that between the leading eigenvectors of Y and of Λ.",
            Plot.Axis.linear("θ"),
            Plot.Axis.log("sin² of the angle"),
            List.of(
                Plot.Series.of("predicted", Plot.Style.LINE, thetas, predicted),
                Plot.Series.of("simulated", Plot.Style.POINTS, thetas, observed))));
    run.add(
        new Plot(
            "Observed against true centralities",
            "At the same means, overdispersion blurs which nodes are central.",
            Plot.Axis.linear("θ"),
            Plot.Axis.linear("correlation"),
            List.of(Plot.Series.of("simulated", Plot.Style.LINE, thetas, agreement))));
  }
}
