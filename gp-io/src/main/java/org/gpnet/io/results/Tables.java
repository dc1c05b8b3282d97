package org.gpnet.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.EffectTable;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Positions;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.network.Network;

/** The CSV files of a fit. */
final class Tables {
  /** The numbers that one thread formats at a time. */
  private static final int BLOCK_VALUES = 12_000;

  private static final int MOST_BLOCKS = 16;

  private Tables() {}

  static void writeSummary(Fit fit, OutputStream out) throws IOException {
    TextBuffer text = new TextBuffer();
    text.text("variable,mean,sd,q2.5,q50,q97.5,mcse_mean,ess_bulk,ess_tail,rhat,note\n");
    for (String variable : fit.variables()) {
      Summary summary = fit.summary(variable);
      text.field(variable);
      if (fit.isFixed(variable)) {
        double value = summary.median();
        text.cells(value, 0, value, value, value, 0).text(",NaN,NaN,NaN,fixed");
      } else {
        text.cells(summary.mean(), summary.sd(), summary.lower(), summary.median(), summary.upper())
            .cells(summary.mcseMean(), summary.essBulk(), summary.essTail(), summary.rhat())
            .ascii(',');
        if (summary.undefinedReason().isPresent()) {
          text.field(summary.undefinedReason().get());
        }
      }
      text.ascii('\n');
    }
    text.drainTo(out);
  }

  static void writeDraws(Fit fit, OutputStream out) throws IOException {
    TextBuffer header = new TextBuffer().text(".chain,.iteration,.draw");
    for (String variable : fit.variables()) {
      header.ascii(',').field(variable);
    }
    header.ascii('\n').drainTo(out);
    List<TextBuffer> blocks = new ArrayList<>();
    while (blocks.size() < Math.min(MOST_BLOCKS, fit.options().threads())) {
      blocks.add(new TextBuffer());
    }
    long rows = (long) fit.options().chains() * fit.drawsPerChain();
    long blockRows = Math.max(1, BLOCK_VALUES / fit.variables().size());
    for (long done = 0; done < rows; done += blockRows * blocks.size()) {
      long first = done;
      Parallel.forEach(
          blocks.size(),
          block -> {
            long from = first + block * blockRows;
            formatDraws(fit, from, Math.min(rows, from + blockRows), blocks.get(block));
          });
      for (TextBuffer block : blocks) {
        block.drainTo(out);
      }
    }
  }

  private static void formatDraws(Fit fit, long from, long to, TextBuffer text) {
    for (long row = from; row < to; row++) {
      int chain = (int) (row / fit.drawsPerChain());
      int draw = (int) (row % fit.drawsPerChain());
      text.number(chain + 1).cells(draw + 1, (double) (row + 1));
      text.cells(fit.row(chain, draw)).ascii('\n');
    }
  }

  static void writePositions(Network network, Positions positions, OutputStream out)
      throws IOException {
    TextBuffer text = new TextBuffer().text("time,node,dimension,mean,sd\n");
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      for (int node = 0; node < network.nodeCount(); node++) {
        for (int axis = 0; axis < positions.dimensions(); axis++) {
          text.field(network.slices().get(slice)).ascii(',').field(network.nodes().get(node));
          text.cells(axis + 1, positions.mean(slice, node, axis), positions.sd(slice, node, axis));
          text.ascii('\n');
        }
      }
      text.drainTo(out);
    }
  }

  /** Effects of pairs, or else of nodes in slices. An index that an effect lacks is left empty. */
  static void writeEffects(
      Network network, List<EffectTable> tables, boolean ofPairs, OutputStream out)
      throws IOException {
    TextBuffer text = new TextBuffer().text(ofPairs ? "source,target" : "time,node");
    text.text(",mean,sd,q2.5,q50,q97.5,ess_bulk,ess_tail,rhat,parameter\n");
    for (EffectTable table : tables) {
      for (EffectTable.Effect effect : table.effects()) {
        Summary summary = effect.summary();
        label(
                ofPairs ? network.nodes() : network.slices(),
                ofPairs ? effect.node() : effect.slice(),
                text)
            .ascii(',');
        label(network.nodes(), ofPairs ? effect.target() : effect.node(), text);
        text.cells(
            summary.mean(), summary.sd(), summary.lower(), summary.median(), summary.upper());
        text.cells(summary.essBulk(), summary.essTail(), summary.rhat());
        text.ascii(',').field(table.parameter()).ascii('\n').drainTo(out);
      }
    }
  }

  private static TextBuffer label(List<String> labels, int index, TextBuffer text) {
    return index < 0 ? text : text.field(labels.get(index));
  }
}
