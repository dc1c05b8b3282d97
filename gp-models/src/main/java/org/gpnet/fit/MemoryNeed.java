package org.gpnet.fit;

import java.util.Locale;
import org.gpnet.fit.internal.blocks.Models;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/** An estimate of the heap that a fit takes, so that it can be refused before it starts. */
final class MemoryNeed {
  private static final double MEGABYTE = 1 << 20;

  /** Vectors of the model's dimension that warm-up holds: draws twice over, and a Lanczos basis. */
  private static final int WARMUP_VECTORS = 800;

  /** Those of one chain: its trajectory, its charts, and the work space of its cell loops. */
  private static final int CHAIN_VECTORS = 150;

  /** The bytes of an effect's summary in its table. */
  private static final int EFFECT_BYTES = 200;

  private MemoryNeed() {}

  static void refuseTooLarge(Model model, FitOptions options, boolean drawsInMemory, long heap) {
    double need = bytes(model, options, drawsInMemory);
    if (need > 0.85 * (double) heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "this fit of the %s needs a heap of about %.0f MB, and Java has %.0f MB; raise -Xmx (for"
                  + " the command, in GPNET_JAVA_OPTIONS), or shrink the fit with --top, a longer"
                  + " --period, fewer --chains or fewer --draws%s",
              model.network(),
              need / 0.85 / MEGABYTE,
              (double) heap / MEGABYTE,
              Models.parts(model).hasTermsOfPairs() && !CellLayout.isSparse(Models.parts(model))
                  ? ", or with --dynamics factor, which skips the zeros"
                  : ""));
    }
  }

  /** Without a set number of draws, for those that are taken before the first check. */
  static double bytes(Model model, FitOptions options, boolean drawsInMemory) {
    Layout layout = Models.layout(model);
    double variables = 1;
    double latent = 0;
    double effects = 0;
    double dense = 0;
    for (Layout.Block block : layout.blocks()) {
      int size = block.parameter().size();
      variables += block.parameter().reported() ? size : 0;
      latent += block.parameter().reported() ? 0 : size;
      effects += Columns.isTabulated(block) ? size : 0;
      dense += block.declared() == null || block.hasEffectsOf(Structure.Index.SLICE) ? size : 0;
    }
    // The curvature of all else is one matrix, whose factor each chain keeps in padded form.
    double sampler =
        8.0 * layout.dimension() * (WARMUP_VECTORS + CHAIN_VECTORS * options.chains())
            + dense * dense * (16 + 32.0 * options.chains());
    double draws = (double) options.chains() * options.draws().orElse(FitOptions.FIRST_DRAWS);
    double tables =
        8 * variables * draws
            + EFFECT_BYTES * effects
            + Math.min(EffectTable.BYTES_AT_ONCE, 4 * effects * draws);
    return data(model, layout, options)
        + sampler
        + tables
        + (drawsInMemory ? draws * (8 * variables + 4 * latent) : 0);
  }

  /** The network, and what the likelihood and the sampler keep for each cell. */
  private static double data(Model model, Layout layout, FitOptions options) {
    Network network = model.network();
    double entries = 0;
    double cells = 0;
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      entries += network.entryCount(slice);
      cells += Math.pow(network.nodeCount(), 2) / (network.isDirected() ? 1 : 2);
    }
    int columns = model.spec().covariates().size();
    for (Layout.Block block : layout.effectsOf(Structure.Index.SHARE)) {
      columns += block.parameter().size() + 1;
    }
    // A latent space keeps its counts in single precision too.
    double perCell = (layout.positions().isPresent() ? 14.0 : 9.0) + 8 * columns;
    if (!layout.effectsOf(Structure.Index.PAIR).isEmpty()) {
      // Each cell's curvature: as it is measured, in the checkpoint, and in every chain.
      perCell += 8 * (4 + options.chains());
    }
    double bytes =
        8 * entries
            + (CellLayout.isSparse(Models.parts(model))
                ? entries * (16 + 8.0 * columns * Math.min(network.sliceCount(), cells / entries))
                : perCell * cells);
    return bytes
        + (options.sampler().startsWith("gibbs")
            ? (60 + 16 * columns) * cells * options.chains()
            : 0);
  }

  /** The most draws of each chain whose kept numbers fit in half of the heap. */
  static int affordableDraws(double bytesPerDraw, int chains) {
    double draws = (double) Runtime.getRuntime().maxMemory() / (2 * bytesPerDraw * chains);
    return (int) Math.min(FitOptions.MOST_DRAWS, draws);
  }
}
