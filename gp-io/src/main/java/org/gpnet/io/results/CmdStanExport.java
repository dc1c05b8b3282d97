package org.gpnet.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.mcmc.Parallel;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.network.BadInputException;

/** A fit as the CSV files of CmdStan, whose columns have numbers in the place of labels. */
final class CmdStanExport {
  private static final String LABELS = "labels.csv";
  private static final Pattern CHAIN_FILE = Pattern.compile("chain-\\d+\\.csv");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("\\W");
  private static final int BLOCK_VALUES = 1 << 14;

  private final Fit fit;
  private final int latentStep;
  private final TextBuffer labels = new TextBuffer().text("column,parameter,index,label\n");
  private final StringBuilder header = new StringBuilder("lp__");

  CmdStanExport(Fit fit, int latentStep) {
    this.latentStep = latentStep;
    this.fit = fit;
    Map<String, Integer> sizes = new HashMap<>();
    for (String variable : fit.variables()) {
      int bracket = variable.indexOf('[');
      if (bracket < 0) {
        header.append(',').append(identifier(variable));
      } else {
        String parameter = identifier(variable.substring(0, bracket));
        int index = sizes.merge(parameter, 1, Integer::sum);
        String column = parameter + "." + index;
        header.append(',').append(column);
        labels.text(column).ascii(',').text(parameter).cells(index).ascii(',');
        labels.field(variable.substring(bracket + 1, variable.length() - 1)).ascii('\n');
      }
    }
  }

  void write(Disk disk, Path folder, boolean overwrite) {
    Disk.createFolder(folder);
    try {
      List<String> earlier = new ArrayList<>(Names.in(folder));
      earlier.removeIf(name -> !name.equals(LABELS) && !CHAIN_FILE.matcher(name).matches());
      if (!earlier.isEmpty() && !overwrite) {
        throw new BadInputException(
            folder + " already holds an export; choose another --out, or add --overwrite");
      }
      // The files wait under other names until all are whole, so a failure leaves the old ones.
      List<String> names = new ArrayList<>();
      for (int chain = 1; chain <= fit.options().chains(); chain++) {
        names.add("chain-" + chain + ".csv");
      }
      names.add(LABELS);
      try {
        Parallel.withThreads(fit.options().threads(), () -> stage(disk, folder, names));
        for (String name : names) {
          disk.move(waiting(folder, name), folder.resolve(name));
        }
      } finally {
        for (String name : names) {
          disk.delete(waiting(folder, name));
        }
      }
      earlier.removeAll(names);
      for (String name : earlier) {
        disk.delete(folder.resolve(name));
      }
    } catch (IOException e) {
      throw Disk.cannot("write to", folder, e);
    }
  }

  private Path stage(Disk disk, Path folder, List<String> names) {
    disk.create(waiting(folder, LABELS), labels::drainTo);
    Parallel.forEach(
        fit.options().chains(),
        chain -> disk.create(waiting(folder, names.get(chain)), out -> writeChain(chain, out)));
    return folder;
  }

  private static Path waiting(Path folder, String name) {
    return folder.resolve("." + name + "." + ProcessHandle.current().pid());
  }

  private void writeChain(int chain, OutputStream out) throws IOException {
    FitOptions options = fit.options();
    TextBuffer text = new TextBuffer();
    setting(text, "model", identifier("gpnet " + fit.model().spec()));
    setting(text, "method", "sample");
    // CmdStan counts the iterations, of which it keeps every thin-th.
    setting(text, "num_samples", (long) fit.drawsPerChain() * options.thin());
    setting(text, "num_warmup", fit.warmup());
    setting(text, "save_warmup", 0);
    setting(text, "thin", options.thin());
    setting(text, "algorithm", identifier(options.sampler()));
    setting(text, "id", chain + 1);
    setting(text, "seed", options.seed());
    text.text(header.toString()).ascii('\n');
    SmoothDensity posterior = fit.model().posterior();
    int blockRows = Math.max(1, BLOCK_VALUES / fit.variables().size());
    for (int draw = 0; draw < fit.drawsPerChain(); draw++) {
      boolean isWhole = draw % latentStep == 0;
      text.number(isWhole ? posterior.logDensity(fit.draw(chain, draw).point()) : Double.NaN);
      text.cells(fit.row(chain, draw)).ascii('\n');
      if (draw % blockRows == 0) {
        text.drainTo(out);
      }
    }
    // CmdStanPy finds the end of the draws by two comment lines, and refuses a file without them.
    setting(text, "rows", fit.drawsPerChain());
    setting(text, "columns", 1 + fit.variables().size());
    text.drainTo(out);
  }

  private static void setting(TextBuffer text, String key, Object value) {
    text.text("# ").text(key).text(" = ").text(value.toString()).ascii('\n');
  }

  private static String identifier(String name) {
    return NOT_IN_A_NAME.matcher(name).replaceAll("_");
  }
}
