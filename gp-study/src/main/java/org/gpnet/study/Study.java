package org.gpnet.study;

import java.nio.file.Path;
import java.util.List;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Registry;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.run.LocalWorkers;
import org.gpnet.study.internal.run.Shard;
import org.gpnet.study.internal.run.StudyRun;

/** Runs a plan file, as {@code gpnet study} does. */
public final class Study {
  private Study() {}

  /**
   * Runs on all cores the fits that the folder lacks, and writes the tables and the report there. A
   * fit that fails is listed in {@code failures.csv}, and does not end the study.
   *
   * @param plugins the jars of any parts that are not on the class path
   * @return the file {@code study.csv}
   * @throws org.gpnet.network.BadInputException if the plan is faulty, or the folder holds other
   *     results
   */
  public static Path run(Path plan, Path folder, Path... plugins) {
    List<Path> jars = List.of(plugins);
    StudyRun run =
        StudyRun.open(Plan.read(plan, Registry.withPlugins(jars), jars, note -> {}), folder, false);
    LocalWorkers workers = new LocalWorkers(Runtime.getRuntime().availableProcessors());
    run.fit(Shard.WHOLE, false, workers, Monitor.SILENT, note -> {});
    return run.conclude().table();
  }
}
