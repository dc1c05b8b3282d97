package org.gpnet.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;

/** The form in which draws are kept: the summary's variables, and the latent values apart. */
final class Columns {
  static final String LOG_LIKELIHOOD = "log_lik";

  final List<String> names;
  final Set<String> fixed = new HashSet<>();
  final int latentSize;

  private final Model model;
  private final Layout layout;

  /** For each block where it starts, among the variables or among the latent values. */
  private final int[] starts;

  /** For each component where its derived quantities start. */
  private final int[] derivedStarts;

  Columns(Model model) {
    this.model = model;
    this.layout = Models.layout(model);
    this.starts = new int[layout.blocks().size()];
    this.derivedStarts = new int[layout.components().size()];
    double[][][] values = layout.newValues();
    layout.toValues(new double[layout.dimension()], values);
    List<String> all = new ArrayList<>();
    int latent = 0;
    int next = 0;
    for (int k = 0; k < derivedStarts.length; k++) {
      for (Layout.Block block : layout.blocks(k)) {
        starts[next++] = block.parameter().reported() ? all.size() : latent;
        latent += block.parameter().reported() ? 0 : block.parameter().size();
        all.addAll(block.parameter().variables());
      }
      derivedStarts[k] = all.size();
      all.addAll(layout.components().get(k).derived(values[k], model.history()).keySet());
      fixed.addAll(layout.components().get(k).fixedVariables());
    }
    all.add(LOG_LIKELIHOOD);
    this.names = List.copyOf(all);
    this.latentSize = latent;
  }

  void pack(double[] point, double logLikelihood, double[] variables, float[] latent) {
    double[][][] values = layout.newValues();
    layout.toValues(point, values);
    for (int k = 0; k < starts.length; k++) {
      Layout.Block block = layout.blocks().get(k);
      double[] own = block.of(values);
      if (block.parameter().reported()) {
        System.arraycopy(own, 0, variables, starts[k], own.length);
      } else {
        for (int element = 0; element < own.length; element++) {
          latent[starts[k] + element] = (float) own[element];
        }
      }
    }
    for (int k = 0; k < derivedStarts.length; k++) {
      int at = derivedStarts[k];
      for (double value : layout.components().get(k).derived(values[k], model.history()).values()) {
        variables[at++] = value;
      }
    }
    variables[variables.length - 1] = logLikelihood;
  }

  double[][][] unpack(double[] variables, float[] latent) {
    double[][][] values = layout.newValues();
    for (int k = 0; k < starts.length; k++) {
      Layout.Block block = layout.blocks().get(k);
      double[] own = block.of(values);
      for (int element = 0; element < own.length; element++) {
        int at = starts[k] + element;
        own[element] = block.parameter().reported() ? variables[at] : latent[at];
      }
    }
    return values;
  }

  Draw draw(double[][][] values) {
    return model.at(layout.toPoint(values));
  }

  /** Whether the block has effects that get a table of their own. */
  static boolean isTabulated(Layout.Block block) {
    return !block.parameter().reported() && block.declared() != null && !block.isPositions();
  }

  List<Layout.Block> effectBlocks() {
    List<Layout.Block> effects = new ArrayList<>();
    for (Layout.Block block : layout.blocks()) {
      if (isTabulated(block)) {
        effects.add(block);
      }
    }
    return effects;
  }

  /** The place of a block's first value among the latent values. */
  int latentStart(Layout.Block block) {
    return starts[layout.blocks().indexOf(block)];
  }
}
