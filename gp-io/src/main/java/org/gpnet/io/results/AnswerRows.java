package org.gpnet.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.Exploration;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Interval;
import org.gpnet.analysis.ModelScore;
import org.gpnet.analysis.PairMoments;
import org.gpnet.analysis.Prediction;
import org.gpnet.analysis.Scores;
import org.gpnet.analysis.Strengths;
import org.gpnet.analysis.Validation;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;

/** The rows of the tables of the analyses. */
final class AnswerRows {
  private AnswerRows() {}

  static void pairs(Exploration exploration, OutputStream out) throws IOException {
    Network network = exploration.network();
    TextBuffer text = new TextBuffer();
    text.text("from,to,source,target,slices,mean,variance,dispersion,autocorrelation\n")
        .drainTo(out);
    for (Exploration.SubPeriod part : exploration.subPeriods()) {
      for (PairMoments pair : part.pairs()) {
        text.field(network.slices().get(part.from())).ascii(',');
        text.field(network.slices().get(part.to() - 1)).ascii(',');
        text.field(network.nodes().get(pair.source())).ascii(',');
        text.field(network.nodes().get(pair.target()));
        text.cells(pair.slices(), pair.mean(), pair.variance(), pair.dispersion());
        text.cells(pair.autocorrelation()).ascii('\n').drainTo(out);
      }
    }
  }

  static void strengths(Network network, OutputStream out) throws IOException {
    Strengths strengths = Strengths.of(network);
    TextBuffer text = new TextBuffer().text("node,total,mean,sd,min,max\n");
    for (int node : strengths.ranking()) {
      Strengths.Spread spread = strengths.spread(node);
      text.field(network.nodes().get(node)).cells(strengths.total(node));
      text.cells(spread.mean(), spread.sd(), spread.least(), spread.greatest()).ascii('\n');
    }
    text.drainTo(out);
  }

  static void ranking(Comparison comparison, OutputStream out) throws IOException {
    TextBuffer text = new TextBuffer();
    text.text("dynamics,family,elpd_loo,se_loo,waic,dic,cells,elpd_diff,se_diff,p_loo,p_waic,");
    text.text(
        "high_pareto_k,scored_cells,draws,converged,model,se_diff_independent,slices_ahead\n");
    ModelScore best = comparison.ranking().get(0);
    for (ModelScore score : comparison.ranking()) {
      text.field(score.spec().dynamics()).ascii(',').field(score.spec().family());
      text.cells(score.elpdLoo(), score.seLoo(), score.waic(), score.dic());
      text.cells((double) comparison.cells(), score.elpdLoo() - best.elpdLoo());
      text.cells(score.seOfDifference(best), score.pLoo(), score.pWaic(), score.highParetoCount());
      text.cells(comparison.scoredCells(), score.draws());
      text.text(score.hasConverged() ? ",true," : ",false,").field(score.name());
      text.cells(score.seOfIndependentDifference(best), score.slicesAheadOf(best)).ascii('\n');
    }
    text.drainTo(out);
  }

  static void scores(Validation validation, OutputStream out) throws IOException {
    TextBuffer text = new TextBuffer();
    text.text("dynamics,family,cells,mae,mse,rmse,coverage,width,tail_mean,tail_variance,");
    text.text("tail_extreme,log_score,crps,impossible,model\n");
    for (Scores scores : validation.scores()) {
      text.field(scores.spec().map(ModelSpec::dynamics).orElse(scores.name())).ascii(',');
      text.field(scores.spec().map(ModelSpec::family).orElse(scores.name()));
      text.cells((double) scores.cells(), scores.mae(), scores.mse(), scores.rmse());
      text.cells(scores.coverage(), scores.width(), scores.tailMean(), scores.tailVariance());
      text.cells(scores.tailExtreme(), scores.logScore(), scores.crps());
      text.cells((double) scores.impossible()).ascii(',').field(scores.name()).ascii('\n');
    }
    text.drainTo(out);
  }

  /** Writes the header, and gives what writes each row. */
  static Consumer<Prediction> predictions(Network network, List<String> slices, OutputStream out)
      throws IOException {
    TextBuffer text = new TextBuffer();
    text.text("time,source,target,mean,q2.5,q50,q97.5,p_zero\n").drainTo(out);
    return cell -> {
      text.field(slices.get(cell.slice())).ascii(',');
      text.field(network.nodes().get(cell.source())).ascii(',');
      text.field(network.nodes().get(cell.target()));
      try {
        cells(cell.count(), text).cells(cell.zeroProbability()).ascii('\n').drainTo(out);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot write the predictions: " + e.getMessage(), e);
      }
    };
  }

  static void strengths(Forecast forecast, OutputStream out) throws IOException {
    Network network = forecast.fit().model().network();
    TextBuffer text = new TextBuffer().text("time,node,mean,q2.5,q50,q97.5\n");
    for (int step = 0; step < forecast.slices().size(); step++) {
      for (int node = 0; node < network.nodeCount(); node++) {
        if (network.isPresent(network.sliceCount() - 1, node)) {
          text.field(forecast.slices().get(step)).ascii(',').field(network.nodes().get(node));
          cells(forecast.strength(step, node), text).ascii('\n');
        }
      }
      text.drainTo(out);
    }
  }

  private static TextBuffer cells(Interval interval, TextBuffer text) {
    return text.cells(interval.mean(), interval.lower(), interval.median(), interval.upper());
  }
}
