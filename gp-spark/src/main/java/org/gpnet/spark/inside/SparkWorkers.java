package org.gpnet.spark.inside;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.gpnet.spark.Cargo;
import org.gpnet.spark.Cluster;
import org.gpnet.study.internal.run.Batch;
import org.gpnet.study.internal.run.Workers;

/** Sends the fits of a study to the cluster. */
public final class SparkWorkers implements Workers {
  /** For the service loader. */
  public SparkWorkers() {}

  @Override
  public void run(Batch batch) {
    Cargo cargo = new Cargo(batch.recipes(), batch.plugins());
    try {
      Cluster.run(cargo, batch.jobs(), batch::save);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      if (batch.isCancelled()) {
        return;
      }
      if (e.getCause() instanceof UncheckedIOException cannotSave) {
        throw cannotSave;
      }
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new UncheckedIOException(
          "Spark gave up: "
              + cause
              + " (the finished fits are saved, and the same command goes on from here)",
          new IOException(e));
    }
  }
}
