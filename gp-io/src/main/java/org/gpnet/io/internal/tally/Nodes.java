package org.gpnet.io.internal.tally;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.LabelIndex;
import org.gpnet.io.internal.read.Spellings;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.support.text.Words;

/** The nodes that the tables have named: of one kind, or in a two-mode network of two. */
public final class Nodes {
  /** With fewer pairs than this, sources and targets may well be apart by chance. */
  private static final int TELLING_PAIRS = 10;

  private final Context context;
  private final LabelIndex sources;
  private LabelIndex targets;
  private final Set<Integer> declared = new LinkedHashSet<>();
  private final BitSet sending = new BitSet();
  private final BitSet receiving = new BitSet();
  private String sourceKind = "source";
  private String targetKind = "target";

  Nodes(Context context) {
    this.context = context;
    this.sources = LabelIndex.ofNodes(context);
    this.targets = sources;
    if (context.options().twoMode) {
      separateKinds();
    }
  }

  /** Whether a list must declare these labels, because it would otherwise merge or drop some. */
  public static boolean needDeclaring(List<String> labels) {
    Set<String> plain = new HashSet<>();
    for (String label : labels) {
      if (Spellings.isTotal(label) || !plain.add(Spellings.plainNumber(label))) {
        return true;
      }
    }
    return false;
  }

  public LabelIndex sources() {
    return sources;
  }

  public LabelIndex targets() {
    return targets;
  }

  public boolean isTwoMode() {
    return targets != sources;
  }

  /** Makes the network two-mode. */
  public void separateKinds() {
    if (context.options().directed) {
      throw new BadInputException(
          "a two-mode network has one cell for each pair, so leave out --directed");
    }
    if (!isTwoMode() && !sending.isEmpty()) {
      throw context
          .place()
          .error("this is a two-mode network, but the rows before it are not; give --two-mode");
    }
    targets = isTwoMode() ? targets : sources.otherKind();
  }

  /** Gives the words that tell the two kinds apart where they share labels. */
  public void nameKinds(String ofSources, String ofTargets) {
    if (!ofSources.isEmpty() && !ofTargets.isEmpty() && !ofSources.equals(ofTargets)) {
      sourceKind = ofSources;
      targetKind = ofTargets;
    }
  }

  /** Keeps a node even if it has no count. If all nodes are declared, they keep this order. */
  public int declare(String label, boolean isTarget) {
    int number = (isTarget ? targets : sources).number(label);
    declared.add(number);
    return number;
  }

  Set<Integer> declared() {
    return declared;
  }

  boolean isTarget(int number) {
    return !sources.owns(number);
  }

  void noteCount(int source, int target) {
    sending.set(source);
    receiving.set(target);
  }

  /** The label of each number. If the two kinds share a label, all start with their kind. */
  List<String> labels() {
    List<String> labels = sources.labels();
    if (!isTwoMode() || new HashSet<>(labels).size() == labels.size()) {
      return labels;
    }
    List<String> apart = new ArrayList<>();
    for (String label : labels) {
      apart.add((isTarget(apart.size()) ? targetKind : sourceKind) + ":" + label);
    }
    context
        .notes()
        .note(
            "Sources and targets share labels, so these now start with "
                + Words.quote(sourceKind + ":")
                + " and "
                + Words.quote(targetKind + ":")
                + ".");
    return apart;
  }

  void warnIfTwoMode(Network network) {
    int sourceCount = sending.cardinality();
    int targetCount = receiving.cardinality();
    if (isTwoMode() || sending.intersects(receiving) || Math.min(sourceCount, targetCount) < 2) {
      return;
    }
    long pairs = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      pairs += network.entryCount(slice);
    }
    if (pairs >= Math.min(TELLING_PAIRS, sourceCount + targetCount)) {
      context
          .notes()
          .warn(
              "No source is ever a target, so this looks like a two-mode network, yet pairs within a kind count as zeros. If such pairs are impossible, give --two-mode.");
    }
  }
}
