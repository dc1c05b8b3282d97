package org.gpnet.spark.inside;

import java.nio.file.Path;
import java.util.List;
import org.gpnet.spark.Engine;
import org.gpnet.study.internal.work.Worker;

/** An executor's worker. */
public final class WorkerEngine implements Engine {
  private final Worker worker;

  /** With the executor's own copies of the plug-ins. */
  public WorkerEngine(byte[] recipes, List<Path> plugins) {
    this.worker = Worker.of(recipes, plugins);
  }

  @Override
  public byte[] run(String job, int threads) {
    return worker.run(job, threads);
  }

  @Override
  public byte[] failure(String job, String cause) {
    return Worker.failure(job, cause);
  }
}
