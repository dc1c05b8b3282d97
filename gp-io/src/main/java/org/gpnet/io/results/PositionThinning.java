package org.gpnet.io.results;

import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Structure;
import org.gpnet.models.spi.Term;

/** Which draws of a large latent space keep their positions, so that a folder stays near 1 GB. */
final class PositionThinning {
  private static final double FOLDER_BYTES = 9e8;
  private static final double STATE_BYTES = 4.1e8;
  private static final double LEAST_ARRAY_BYTES = 2e7;

  /** A variable's draw in the state and in draws.csv. */
  private static final int VARIABLE_BYTES = 8 + 18;

  /** The draws of each chain that a fit is expected to take if it is left to choose. */
  private static final int USUAL_DRAWS = 1000;

  /** Diagnostics need so many kept draws of each chain. */
  private static final int LEAST_KEPT = 250;

  private PositionThinning() {}

  /** The state of a new fit keeps the latent values of one draw in so many. */
  static int ofState(Model model, FitOptions options) {
    int draws = options.draws().orElse(USUAL_DRAWS);
    double bytes = 4.0 * latentValues(model) * options.chains() * draws;
    return hasPositions(model)
        ? (int)
            Math.max(1, Math.min(Math.ceil(bytes / STATE_BYTES), Math.floorDiv(draws, LEAST_KEPT)))
        : 1;
  }

  /** The array of the positions has one draw in so many, a multiple of the state's step. */
  static int ofArray(Fit fit, int stateStep) {
    double draws = (double) fit.options().chains() * fit.drawsPerChain();
    double kept = 4.0 * latentValues(fit.model()) * draws / stateStep;
    double left = FOLDER_BYTES - kept - VARIABLE_BYTES * draws * fit.variables().size();
    return stateStep * (int) Math.max(1, Math.ceil(kept / Math.max(left, LEAST_ARRAY_BYTES)));
  }

  private static long latentValues(Model model) {
    long count = 0;
    for (Term term : model.terms()) {
      for (Parameter parameter : term.parameters()) {
        count += parameter.reported() ? 0 : parameter.size();
      }
    }
    return count;
  }

  static boolean hasPositions(Model model) {
    for (Term term : model.terms()) {
      for (int index = 0; index < term.parameters().size(); index++) {
        if (term.structure(index).flatMap(Structure::distance).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }
}
