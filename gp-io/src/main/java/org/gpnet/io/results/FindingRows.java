package org.gpnet.io.results;

import java.util.List;
import java.util.Locale;
import org.gpnet.analysis.Change;
import org.gpnet.analysis.CovariateRatio;
import org.gpnet.analysis.Criticism;
import org.gpnet.analysis.Groups;
import org.gpnet.analysis.Surprise;
import org.gpnet.network.Network;

/** The tables of a fit's findings. */
final class FindingRows {
  private FindingRows() {}

  static TextBuffer checks(Criticism criticism) {
    TextBuffer text = new TextBuffer().text("check,value,expected,se,failed,remedy\n");
    for (Criticism.Check check : criticism.checks()) {
      text.text(word(check.aspect())).cells(check.value(), check.expected(), check.standardError());
      text.text(check.failed() ? ",true," + check.remedy() : ",false,").ascii('\n');
    }
    return text;
  }

  static TextBuffer surprises(Network network, List<Surprise> surprises) {
    TextBuffer text = new TextBuffer().text("kind,time,source,target,observed,expected,p,fdr\n");
    for (Surprise surprise : surprises) {
      text.text(word(surprise.kind())).ascii(',').field(network.slices().get(surprise.slice()));
      for (int node : new int[] {surprise.source(), surprise.target()}) {
        text.ascii(',');
        if (node >= 0) {
          text.field(network.nodes().get(node));
        }
      }
      text.cells(
              surprise.observed(),
              surprise.expected(),
              surprise.probability(),
              surprise.falseDiscoveryRate())
          .ascii('\n');
    }
    return text;
  }

  static TextBuffer changes(Network network, List<Change> changes) {
    TextBuffer text = new TextBuffer().text("kind,time,node,before,after,size,q2.5,q97.5\n");
    for (Change change : changes) {
      text.text(word(change.kind())).ascii(',').field(network.slices().get(change.slice()));
      text.ascii(',').field(network.nodes().get(change.node()));
      text.cells(change.before(), change.after(), change.size(), change.lower(), change.upper())
          .ascii('\n');
    }
    return text;
  }

  static TextBuffer ratios(List<CovariateRatio> ratios) {
    TextBuffer text = new TextBuffer().text("covariate,step,ratio,q2.5,q97.5\n");
    for (CovariateRatio ratio : ratios) {
      text.field(ratio.name())
          .cells(ratio.step(), ratio.ratio(), ratio.lower(), ratio.upper())
          .ascii('\n');
    }
    return text;
  }

  static TextBuffer groups(Network network, Groups groups) {
    TextBuffer text = new TextBuffer().text("node,group,probability");
    for (int group = 0; group < groups.count(); group++) {
      text.text(",p_").number(group + 1);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      int own = groups.group(node);
      text.ascii('\n').field(network.nodes().get(node));
      text.cells(own == Groups.NONE ? Double.NaN : own + 1, groups.probability(node, own));
      for (int group = 0; group < groups.count(); group++) {
        text.cells(groups.probability(node, group));
      }
    }
    return text.ascii('\n');
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
