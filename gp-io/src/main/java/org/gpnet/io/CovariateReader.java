package org.gpnet.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.side.CovariateTable;
import org.gpnet.models.Covariate;

/**
 * Reads what {@link org.gpnet.models.ModelSpec#withCovariate} takes from tables. Labels are text,
 * and are matched to those of a network when a model is built.
 */
public final class CovariateReader {
  private CovariateReader() {}

  /**
   * One covariate for each column beside the keys, which are {@code source} and {@code target}, or
   * {@code node}, either with or without {@code time}; or {@code time} alone. A labelled square
   * matrix is one covariate of pairs, named after the file. So are columns for each period, such as
   * 2019 and 2020.
   *
   * @param notes takes a sentence on what was read
   */
  public static List<Covariate> covariates(Path file, Consumer<String> notes) {
    return covariates(file, NetworkReader.create(), notes);
  }

  /** The same, with the reader's encoding, decimal mark, order of dates and codes for missing. */
  public static List<Covariate> covariates(
      Path file, NetworkReader reader, Consumer<String> notes) {
    Context context = reader.sideContext();
    List<Covariate> read = CovariateTable.covariates(file, context);
    context.notes().tell(notes);
    return read;
  }

  /**
   * Observed positions: {@code node}, perhaps {@code time}, and a column for each coordinate. The
   * two columns {@code latitude} and {@code longitude} give places on the globe, in km.
   *
   * @param notes takes a sentence on what was read
   */
  public static List<Covariate> features(Path file, Consumer<String> notes) {
    return features(file, NetworkReader.create(), notes);
  }

  /** The same, with the reader's encoding, decimal mark, order of dates and codes for missing. */
  public static List<Covariate> features(Path file, NetworkReader reader, Consumer<String> notes) {
    Context context = reader.sideContext();
    List<Covariate> read = CovariateTable.features(file, context);
    context.notes().tell(notes);
    return read;
  }
}
