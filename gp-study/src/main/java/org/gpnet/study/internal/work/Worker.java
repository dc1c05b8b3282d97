package org.gpnet.study.internal.work;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.gpnet.analysis.AnalysisOptions;
import org.gpnet.analysis.Comparison;
import org.gpnet.analysis.ModelScore;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Fitter;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.CellLoops;
import org.gpnet.models.Model;
import org.gpnet.models.Registry;
import org.gpnet.models.SimulationDesign;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.records.FitRecord;
import org.gpnet.study.internal.records.RecordCodec;
import org.gpnet.study.internal.records.Recovery;

/** Runs the fits of one plan, on any machine. It reads and writes no file. Thread-safe. */
public final class Worker {
  /** To score more draws would take several times as long as a small fit. */
  private static final int SCORED_DRAWS = 1000;

  /** Of more cells than these, a comparison takes fewer draws by itself. */
  private static final int FEW_CELLS = 30_000;

  private final List<Recipe> recipes;
  private final Registry registry;

  public Worker(List<Recipe> recipes, Registry registry) {
    this.recipes = recipes;
    this.registry = registry;
  }

  /** A worker for the {@link Batch#recipes} of a batch, with copies of its plug-ins. */
  public static Worker of(byte[] recipes, List<Path> plugins) {
    return new Worker(RecipeCodec.decode(recipes), Registry.withPlugins(plugins));
  }

  /** Runs one of the {@link Batch#jobs}, and gives its record, which may be of a failure. */
  public byte[] run(String job, int threads) {
    return RecordCodec.encode(runOrFail(Job.parse(job), threads, () -> false));
  }

  /** The record of a job that has been given up. */
  public static byte[] failure(String job, String cause) {
    return RecordCodec.encode(new FitRecord.Failed(Job.parse(job).key(), cause));
  }

  /** As {@link #attempt}, with a lack of memory as a failure too. */
  public FitRecord runOrFail(Job job, int threads, BooleanSupplier cancelled) {
    try {
      return attempt(job, threads, cancelled);
    } catch (OutOfMemoryError e) {
      return new FitRecord.Failed(
          job.key(),
          "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
    }
  }

  /** The record of a job, unless it is cancelled or runs out of memory. */
  public FitRecord attempt(Job job, int threads, BooleanSupplier cancelled) {
    try {
      return fit(job, threads, stoppedBy(cancelled));
    } catch (BadInputException e) {
      return new FitRecord.Failed(job.key(), String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      if (cancelled.getAsBoolean()) {
        throw e;
      }
      StackTraceElement[] trace = e.getStackTrace();
      return new FitRecord.Failed(
          job.key(),
          e
              + (trace.length == 0
                  ? ""
                  : " in " + trace[0].getClassName() + ", line " + trace[0].getLineNumber()));
    }
  }

  private FitRecord fit(Job job, int threads, Monitor monitor) {
    Recipe recipe = recipes.get(job.arm());
    SimulationDesign.Outcome data = recipe.source().draw(job.dataSeed(), registry);
    Model model = Model.of(data.network(), recipe.model(), registry);
    Fit fit =
        Fitter.of(model, recipe.options().withSeed(job.seed()).withThreads(threads))
            .withMonitor(monitor)
            .run();
    Comparison comparison =
        score(fit, Model.of(data.network(), recipe.yardstick(), registry), monitor);
    ModelScore score = comparison.ranking().get(0);
    return new FitRecord.Finished(
        job.key(),
        fit.hasConverged(),
        fit.drawsPerChain(),
        fit.divergences(),
        fit.samplingSeconds(),
        threads,
        CellLoops.useVectorApi(),
        new FitRecord.Criteria(
            comparison.cells(),
            score.dic(),
            score.waic(),
            score.elpdLoo(),
            score.highParetoCount()),
        Recovery.all(fit, data.truth()));
  }

  private static Comparison score(Fit fit, Model yardstick, Monitor monitor) {
    Comparison empty = Comparison.among(List.of(fit.model(), yardstick));
    AnalysisOptions options = AnalysisOptions.defaults().withMonitor(monitor);
    return empty.with(
        "fit", fit, empty.cells() <= FEW_CELLS ? options.withDraws(SCORED_DRAWS) : options);
  }

  private static Monitor stoppedBy(BooleanSupplier cancelled) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
