package org.gpnet.fit;

import java.util.List;
import org.gpnet.fit.internal.search.Starts;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Model;

/**
 * What a {@link Sampler} is asked to prepare. It may use {@link Parallel} for its loops.
 *
 * @param chains the number of chains
 * @param iterations the warm-up iterations of each
 * @param searches the number of random starts for the latent positions; zero leaves it to the size
 * @param streams the only source of randomness
 * @param monitor to tell of progress, and to ask for cancellation
 */
public record WarmupPlan(
    int chains, int iterations, int searches, Streams streams, Monitor monitor) {

  /**
   * A tuning without settings, whose states are points scattered around the highest mode found, and
   * whose warnings tell of rival modes.
   */
  public Tuning findStarts(Model model) {
    Starts starts = new Starts(model, chains, searches, streams, monitor);
    return new Tuning(List.of(), starts.points(), starts.notes(), starts.warnings());
  }
}
