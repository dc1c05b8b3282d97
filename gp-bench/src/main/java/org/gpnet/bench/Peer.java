package org.gpnet.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.network.Network;

/** The same posterior in another package, by a script of the folder {@code peers}. */
enum Peer {
  NUMPYRO,
  STAN;

  static Optional<Peer> named(String name) {
    return Arrays.stream(values()).filter(peer -> peer.label().equals(name)).findFirst();
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Why the peer cannot race on this model, if it cannot. */
  Optional<String> obstacle(Model model) throws InterruptedException {
    if (!isPlain(model) || !has(model.spec())) {
      return Optional.of(
          label()
              + " has only "
              + (this == STAN
                  ? "factor, autoregressive and latent-space with gp or poisson"
                  : "factor and latent-space, also +pairs, +activity and +memory, with gp,"
                      + " gp-power or poisson")
              + ", at their defaults, on an undirected network without gaps");
    }
    try {
      if (this == STAN) {
        run(List.of("Rscript", "-e", "for (p in c('rstan', 'posterior')) find.package(p)"));
      } else {
        run(List.of(python(), "-c", "import numpyro, scipy"));
      }
      return Optional.empty();
    } catch (IOException absent) {
      return Optional.of(
          this == STAN
              ? "stan needs Rscript, with the packages rstan and posterior"
              : "numpyro needs python3 with numpyro and scipy, or such a Python in PEER_PYTHON");
    }
  }

  private static boolean isPlain(Model model) {
    ModelSpec spec = model.spec();
    Network network = model.network();
    long pairs = (long) network.nodeCount() * (network.nodeCount() - 1) / 2;
    boolean plain = spec.equals(ModelSpec.of(spec.dynamics(), spec.family()));
    for (int slice = 0; slice < network.sliceCount(); slice++) {
      plain &= network.missingCount(slice) == 0 && network.cellCount(slice) == pairs;
    }
    return plain && !network.isDirected() && !network.isTwoMode();
  }

  private boolean has(ModelSpec spec) {
    return this == STAN
        ? spec.dynamics().matches("factor|autoregressive|latent-space")
            && spec.family().matches("gp|poisson")
        : spec.dynamics().matches("(factor|latent-space)(\\+(pairs|activity|memory))*")
            && spec.family().matches("gp|gp-power|poisson");
  }

  private static String python() {
    return Objects.requireNonNullElse(System.getenv("PEER_PYTHON"), "python3");
  }

  Lap race(Model model) throws IOException, InterruptedException {
    Path edges = Files.createTempFile("gpnet-race", ".csv");
    Path summary = Files.createTempFile("gpnet-race", ".csv");
    try {
      // Numbers for labels, so that the peer sorts the slices as they are.
      StringBuilder rows = new StringBuilder("time,source,target,count\n");
      model
          .network()
          .forEachCell(
              (slice, source, target, count) ->
                  rows.append(slice + "," + source + "," + target + "," + count + "\n"));
      Files.writeString(edges, rows);
      Path folder = Path.of(System.getProperty("gpnet.peers", "gp-bench/peers"));
      List<String> words = new ArrayList<>();
      words.add(this == STAN ? "Rscript" : python());
      words.add(folder.resolve(this == STAN ? "stan.R" : "nuts.py").toString());
      words.addAll(List.of(edges.toString(), model.spec().dynamics(), model.spec().family()));
      words.add(summary.toString());
      return read(run(words));
    } finally {
      Files.delete(edges);
      Files.delete(summary);
    }
  }

  /** From the last line of the script's output. */
  Lap read(String output) throws IOException {
    return new Lap(
        label() + " " + figure(output, "version"),
        Double.parseDouble(figure(output, "seconds")),
        Double.parseDouble(figure(output, "min_ess")),
        Double.parseDouble(figure(output, "max_rhat")),
        Double.parseDouble(figure(output, "gradients")));
  }

  private String run(List<String> words) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(label() + " failed:\n" + output);
    }
    return output;
  }

  private String figure(String output, String name) throws IOException {
    Matcher matcher = Pattern.compile("\\b" + name + "=([0-9.]+)").matcher(output);
    if (!matcher.find()) {
      throw new IOException(label() + " gave no " + name + ":\n" + output);
    }
    return matcher.group(1);
  }
}
