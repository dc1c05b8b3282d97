package org.gpnet.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.internal.EffectLabels;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/**
 * The posterior of one parameter whose effects are too many for the summary, such as {@code pair}
 * or {@code activity}. Slices and nodes count from zero. Immutable.
 */
public final class EffectTable {
  /** The draws that are held at once while the summaries are made take at most so many bytes. */
  static final int BYTES_AT_ONCE = 128 << 20;

  /**
   * One effect.
   *
   * @param slice its slice, or −1 if it is the same in all
   * @param node its node or the source of its pair; −1 if it has none
   * @param target the target of its pair, or else −1
   */
  public record Effect(int slice, int node, int target, Summary summary) {}

  private final EffectLabels labels;
  private final List<Effect> effects = new ArrayList<>();

  private EffectTable(EffectLabels labels, List<Summary> summaries) {
    this.labels = labels;
    labels.forEach(
        (first, second, place) ->
            effects.add(
                isOfPairs()
                    ? new Effect(-1, first, second, summaries.get(place))
                    : new Effect(
                        structure().index() == Structure.Index.NODE ? -1 : first,
                        structure().index() == Structure.Index.SLICE ? -1 : second,
                        -1,
                        summaries.get(place))));
  }

  /** One for each block of effects that stays out of the summary. */
  static List<EffectTable> of(
      Network network, Columns columns, DrawStore store, int chains, int draws) {
    List<EffectTable> tables = new ArrayList<>();
    for (Layout.Block block : columns.effectBlocks()) {
      List<Summary> summaries = new ArrayList<>();
      int size = block.parameter().size();
      int batch = (int) Math.max(1, BYTES_AT_ONCE / (4L * chains * Math.max(1, draws)));
      while (summaries.size() < size) {
        int from = columns.latentStart(block) + summaries.size();
        int count = Math.min(batch, size - summaries.size());
        List<float[][]> values =
            Parallel.map(chains, chain -> read(columns, store, chain, draws, from, count));
        summaries.addAll(Parallel.map(count, effect -> summary(values, effect)));
      }
      tables.add(new EffectTable(new EffectLabels(block, network), summaries));
    }
    return List.copyOf(tables);
  }

  /** By effect and draw. */
  private static float[][] read(
      Columns columns, DrawStore store, int chain, int draws, int from, int count) {
    float[][] values = new float[count][draws];
    double[] variables = new double[columns.names.size()];
    float[] latent = new float[columns.latentSize];
    for (int draw = 0; draw < draws; draw++) {
      store.read(chain, draw, variables, latent);
      for (int effect = 0; effect < count; effect++) {
        values[effect][draw] = latent[from + effect];
      }
    }
    return values;
  }

  private static Summary summary(List<float[][]> values, int effect) {
    double[][] chains = new double[values.size()][values.get(0)[effect].length];
    for (int chain = 0; chain < chains.length; chain++) {
      float[] own = values.get(chain)[effect];
      for (int draw = 0; draw < own.length; draw++) {
        chains[chain][draw] = own[draw];
      }
    }
    return Summary.of(chains);
  }

  /** The name of the parameter, as {@link org.gpnet.models.Draw#values} takes it. */
  public String parameter() {
    return labels.block().parameter().name();
  }

  /** What the effects are indexed by, and where a draw has each. */
  public Structure structure() {
    return labels.block().structure();
  }

  /** The effects, by source and target, or by slice and node. */
  public List<Effect> effects() {
    return Collections.unmodifiableList(effects);
  }

  /** Such as {@code pair[SOURCE;TARGET]} or {@code activity[NODE;TIME]}. */
  public String name(Effect effect) {
    return isOfPairs()
        ? labels.name(effect.node(), effect.target())
        : labels.name(effect.slice(), effect.node());
  }

  private boolean isOfPairs() {
    return structure().index() == Structure.Index.PAIR;
  }
}
