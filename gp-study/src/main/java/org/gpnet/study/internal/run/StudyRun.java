package org.gpnet.study.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.gpnet.io.results.AnswerFolder;
import org.gpnet.mcmc.Monitor;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.plan.Plan;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.StudyFolder;
import org.gpnet.study.internal.summary.ArmResult;
import org.gpnet.study.internal.summary.Conclusion;
import org.gpnet.study.internal.summary.Findings;
import org.gpnet.study.internal.summary.StudyPage;
import org.gpnet.study.internal.summary.Tables;
import org.gpnet.study.internal.work.Job;
import org.gpnet.support.text.Words;

/** A plan at work in a folder. */
public final class StudyRun {
  /**
   * What a share has come to.
   *
   * @param fits all of the share, those of earlier runs included
   * @param failed those of them that failed
   */
  public record Tally(int fits, int failed) {}

  private final Plan plan;
  private final StudyFolder folder;
  private final List<Job> jobs;
  private final Set<String> saved;
  private final long foreign;

  private StudyRun(Plan plan, StudyFolder folder) {
    this.plan = plan;
    this.folder = folder;
    this.jobs = plan.jobs();
    this.saved = folder.keys();
    this.foreign = saved.size() - jobs.stream().map(Job::key).filter(saved::contains).count();
  }

  /**
   * Takes up a folder, or makes it.
   *
   * @param overwrite whether to take one whose fits are all of another plan
   */
  public static StudyRun open(Plan plan, Path path, boolean overwrite) {
    StudyRun run = new StudyRun(plan, StudyFolder.open(path));
    if (!overwrite && run.foreign > 0 && run.foreign == run.saved.size()) {
      throw new BadInputException(
          path
              + " holds a study that shares no fit with this one, since the plan, the data, a plug-in"
              + " or gpnet's version differs; choose another --out, or add --overwrite");
    }
    return run;
  }

  /**
   * Runs the fits of a share that have no record.
   *
   * @param retryFailed whether to run those that failed again
   * @throws CancellationException if the monitor cancels the run; what has finished is kept
   */
  public Tally fit(
      Shard shard, boolean retryFailed, Workers workers, Monitor monitor, Consumer<String> notes) {
    List<Job> share = shard.of(jobs);
    List<Job> pending = new ArrayList<>();
    int damaged = 0;
    for (Job job : share) {
      Optional<FitRecord> fit =
          saved.contains(job.key()) ? folder.read(job.key()) : Optional.empty();
      damaged += fit.isEmpty() && saved.contains(job.key()) ? 1 : 0;
      if (fit.isEmpty() || (retryFailed && fit.get() instanceof FitRecord.Failed)) {
        pending.add(job);
      }
    }
    if (foreign > 0) {
      notes.accept(
          "Not used: "
              + Words.count(foreign, "saved fit")
              + " of another plan, other data or other code.");
    }
    if (damaged > 0) {
      notes.accept("Warning: " + Words.count(damaged, "damaged record") + " will be made again.");
    }
    notes.accept(
        "%s: %s done before, %s to run."
            .formatted(
                Words.count(share.size(), "fit"),
                Words.number(share.size() - pending.size()),
                Words.number(pending.size())));
    if (!pending.isEmpty()) {
      // Mixed arms make the estimate of the time left a fair one.
      pending.sort(
          Comparator.comparingDouble(
              job -> (job.replication() - 1.0) / plan.arms.get(job.arm()).replications()));
      monitor.begin("fitting", pending.size());
      workers.run(new Batch(plan, pending, share.size(), folder, monitor));
      monitor.checkCancelled();
    }
    return new Tally(
        share.size(),
        (int) share.stream().filter(job -> read(job) instanceof FitRecord.Failed).count());
  }

  /** Writes the tables and the report, once every fit has its record. */
  public Conclusion conclude() {
    List<ArmResult> results = ArmResult.all(plan.arms, this::read);
    Findings findings = new Findings(results);
    AnswerFolder.Lock lock = AnswerFolder.at(folder.path).lock();
    try (lock) {
      return write(results, findings);
    }
  }

  private Conclusion write(List<ArmResult> results, Findings findings) {
    Tables tables = new Tables(results);
    folder.write(StudyFolder.FITS, tables::writeFits);
    folder.write(StudyFolder.ESTIMATES, tables::writeEstimates);
    folder.write(StudyFolder.FAILURES, tables::writeFailures);
    return new Conclusion(
        findings.overview(),
        findings.verdict(),
        findings.warnings(),
        folder.write(StudyFolder.TABLE, tables::writeStudy),
        folder.write(StudyFolder.REPORT, StudyPage.of(plan, results, findings)::write));
  }

  private FitRecord read(Job job) {
    return folder
        .read(job.key())
        .orElseThrow(
            () ->
                new BadInputException(
                    "a record has gone from "
                        + folder.path
                        + " during the run; run the study again"));
  }
}
