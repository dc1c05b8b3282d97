package org.gpnet.io.results;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.FitOptions;
import org.gpnet.io.Reading;
import org.gpnet.models.ModelSpec;

/**
 * All that is known of a run before it starts.
 *
 * @param command the words of the command that repeats it; none for a fit from Java
 * @param release the version of the samplers that started it
 * @param plugins the file names of the jars that its parts come from
 * @param latentStep the state keeps the latent values of one draw in so many
 */
record Plan(
    Reading reading,
    ModelSpec spec,
    FitOptions options,
    List<String> command,
    String release,
    List<String> plugins,
    int latentStep) {
  private static final String DRAWS = "--draws";

  Plan withLatentStep(int step) {
    return new Plan(reading, spec, options, command, release, plugins, step);
  }

  Plan withThreads(int threads) {
    return new Plan(
        reading, spec, options.withThreads(threads), command, release, plugins, latentStep);
  }

  /** With so many draws in all, and a command that takes as many in one go. */
  Plan withDraws(int draws) {
    List<String> words = new ArrayList<>();
    int end = command.contains("--") ? command.indexOf("--") : command.size();
    for (int index = 0; index < end; index++) {
      String word = command.get(index);
      boolean isValue = index > 0 && command.get(index - 1).equals(DRAWS);
      if (!isValue && !word.equals(DRAWS) && !word.startsWith(DRAWS + "=")) {
        words.add(word);
      }
    }
    if (!command.isEmpty()) {
      words.addAll(List.of(DRAWS, Integer.toString(draws)));
      words.addAll(command.subList(end, command.size()));
    }
    return new Plan(
        reading, spec, options.withDraws(draws), List.copyOf(words), release, plugins, latentStep);
  }
}
