package org.gpnet.study.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.mcmc.Monitor;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.RecordCodec;
import org.gpnet.study.internal.records.StudyFolder;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.RecipeCodec;

/** The fits that a run has yet to do. What is public is plain enough to cross a network. */
public final class Batch {
  final Plan plan;
  final List<Job> pending;

  /** The fits of the run's share, finished or not. */
  final int share;

  private final StudyFolder folder;
  private final Monitor monitor;

  Batch(Plan plan, List<Job> pending, int share, StudyFolder folder, Monitor monitor) {
    this.plan = plan;
    this.pending = pending;
    this.share = share;
    this.folder = folder;
    this.monitor = monitor;
  }

  /** The designs, data, models and samplers, for {@link Worker#of}. */
  public byte[] recipes() {
    return RecipeCodec.encode(plan.recipes());
  }

  /** The contents of the jars of the plug-ins. */
  public List<byte[]> plugins() {
    Map<Path, byte[]> jars = new LinkedHashMap<>();
    for (Path plugin : plan.plugins) {
      try {
        jars.put(plugin.toRealPath(), Files.readAllBytes(plugin));
      } catch (IOException e) {
        throw new BadInputException(
            "the plug-in " + plugin + " must be a jar to be sent to a cluster", e);
      }
    }
    return List.copyOf(jars.values());
  }

  /** The jobs, for {@link Worker#run}. */
  public List<String> jobs() {
    return pending.stream().map(Job::text).toList();
  }

  /** Saves what a worker gave. Thread-safe. */
  public void save(byte[] bytes) {
    save(
        RecordCodec.decode(bytes)
            .orElseThrow(() -> new IllegalStateException("a worker sent a damaged record")));
  }

  void save(FitRecord fit) {
    folder.save(fit);
    monitor.advance();
  }

  /** Whether the user has asked to stop. */
  public boolean isCancelled() {
    return monitor.isCancelled();
  }
}
