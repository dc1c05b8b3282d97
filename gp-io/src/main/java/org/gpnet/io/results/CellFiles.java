package org.gpnet.io.results;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.CellDraws;
import org.gpnet.analysis.FittedValue;
import org.gpnet.analysis.FittedValues;
import org.gpnet.analysis.Forecast;
import org.gpnet.analysis.Interval;
import org.gpnet.fit.Fit;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;

/**
 * The files with a row for each cell, of fitted values or a forecast, and the arrays of their
 * draws. Each is written as the cells come, and whole or not at all. Immutable.
 */
public final class CellFiles {
  private static final String FITTED = "fitted";
  private static final String FORECAST = "forecast";
  private static final int BUFFER_BYTES = 1 << 16;

  /** What can be saved of a cell in each draw. */
  public enum Quantity {
    /** Its mean. */
    MEAN,
    /** A simulated count. */
    COUNT,
    /** The log-likelihood of its observed count. A forecast has none. */
    LOG_LIK;

    /** Its name in options and files: {@code mean}, {@code count} or {@code log-lik}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The quantity with this label. */
    public static Quantity labelled(String label) {
      for (Quantity quantity : values()) {
        if (quantity.label().equals(label.replace('_', '-'))) {
          return quantity;
        }
      }
      throw new BadInputException("cannot save '" + label + "'; choose from mean, count, log-lik");
    }
  }

  private final Path folder;
  private final List<Quantity> saved;

  private CellFiles(Path folder, List<Quantity> saved) {
    this.folder = folder;
    this.saved = saved;
  }

  /** In this folder, without draws. It is made when the first file is written. */
  public static CellFiles at(Path folder) {
    return new CellFiles(folder, List.of());
  }

  /** With the draws of these quantities, in files such as {@code fitted-log-lik.npy}. */
  public CellFiles saving(List<Quantity> quantities) {
    return new CellFiles(folder, quantities.stream().distinct().toList());
  }

  /**
   * Refuses, as a place for the fitted values of a fit that is elsewhere, the folder of another
   * fit; and, unless told to overwrite, one that already has fitted values.
   */
  public void checkFreeForFitted(boolean overwrite) {
    if (AnswerFolder.holdsFit(folder)) {
      throw new BadInputException(folder + " holds another fit; choose another --out");
    }
    List<Path> files = new ArrayList<>(List.of(folder.resolve(FITTED + ".csv")));
    for (Quantity quantity : Quantity.values()) {
      files.add(array(FITTED, quantity));
    }
    for (Path file : files) {
      if (Files.isDirectory(file)) {
        throw new BadInputException(file + " is in the way of the results; choose another --out");
      }
      if (!overwrite && Files.exists(file)) {
        throw new BadInputException(
            "%s already holds %s; choose another --out, or add --overwrite"
                .formatted(folder, file.getFileName()));
      }
    }
  }

  /**
   * Writes {@code fitted.csv} and the arrays. Earlier arrays of fitted values are removed.
   *
   * @param listener hears of each row
   */
  public void write(FittedValues values, Consumer<FittedValue> listener) {
    Path table = folder.resolve(FITTED + ".csv");
    withArrays(
        FITTED,
        arrays -> new Disk().create(table, out -> rows(values, table, out, arrays, listener)));
  }

  /** As {@link AnswerFolder#forecast}, with the arrays. Earlier ones of a forecast are removed. */
  public Forecast forecast(Fit fit, int horizon, AnalysisOptions options) {
    if (saved.contains(Quantity.LOG_LIK)) {
      throw new BadInputException("a forecast has no log-lik to save; choose from mean, count");
    }
    List<Forecast> made = new ArrayList<>();
    withArrays(
        FORECAST,
        arrays -> {
          AnalysisOptions own = saved.isEmpty() ? options : options.withForecastDraws(arrays);
          made.add(AnswerFolder.at(folder).forecast(fit, horizon, own));
        });
    return made.get(0);
  }

  private static void rows(
      FittedValues values,
      Path table,
      OutputStream file,
      Consumer<CellDraws> arrays,
      Consumer<FittedValue> listener)
      throws IOException {
    Network network = values.fit().model().network();
    OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES);
    TextBuffer text = new TextBuffer();
    text.text("time,source,target,count,mean,q2.5,q97.5,tail\n").drainTo(out);
    values.forEachWithDraws(
        (cell, draws) -> {
          Interval predicted = cell.predicted();
          text.field(network.slices().get(cell.slice())).ascii(',');
          text.field(network.nodes().get(cell.source())).ascii(',');
          text.field(network.nodes().get(cell.target()));
          text.cells(cell.count(), predicted.mean(), predicted.lower(), predicted.upper());
          try {
            text.cells(cell.tail()).ascii('\n').drainTo(out);
          } catch (IOException e) {
            throw Disk.cannot("write", table, e);
          }
          arrays.accept(draws);
          listener.accept(cell);
        });
    out.flush();
  }

  /**
   * An array from before would no longer match the rows, so it goes once the new ones are whole.
   */
  private void withArrays(String stem, Consumer<Consumer<CellDraws>> work) {
    Disk.createFolder(folder);
    open(stem, 0, cell -> {}, work);
    for (Quantity quantity : Quantity.values()) {
      try {
        if (!saved.contains(quantity) && Files.isRegularFile(array(stem, quantity))) {
          new Disk().delete(array(stem, quantity));
        }
      } catch (IOException e) {
        throw Disk.cannot("remove", array(stem, quantity), e);
      }
    }
  }

  private void open(
      String stem, int next, Consumer<CellDraws> opened, Consumer<Consumer<CellDraws>> work) {
    if (next == saved.size()) {
      work.accept(opened);
      return;
    }
    Path path = array(stem, saved.get(next));
    new Disk()
        .create(
            path,
            file -> {
              DrawArray array = new DrawArray(saved.get(next), path, file);
              open(stem, next + 1, opened.andThen(array), work);
              array.finish();
            });
  }

  private Path array(String stem, Quantity quantity) {
    return folder.resolve(stem + "-" + quantity.label() + ".npy");
  }
}
