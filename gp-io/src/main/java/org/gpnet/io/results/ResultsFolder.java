package org.gpnet.io.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gpnet.fit.Checkpoint;
import org.gpnet.fit.Fit;
import org.gpnet.fit.FitOptions;
import org.gpnet.fit.Fitter;
import org.gpnet.io.Reading;
import org.gpnet.mcmc.Monitor;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.Registry;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The folder of one fit. Immutable.
 *
 * <pre>{@code
 * try (Results results = ResultsFolder.at(folder).fit(reading, spec, FitOptions.defaults())) {
 *   double rho = results.fit().summary("rho").mean();
 * }
 * }</pre>
 *
 * <p>A run that is cancelled, killed or short of disk space leaves earlier results as they were,
 * and {@link #resume} finishes it with the draws of an unbroken run. What the user can mend is
 * refused with a {@link BadInputException}.
 */
public final class ResultsFolder {
  private final Path folder;
  private Disk disk = new Disk();
  private @Nullable Registry registry;
  private Monitor monitor = Monitor.SILENT;
  private List<String> command = List.of();
  private OptionalInt threads = OptionalInt.empty();
  private boolean overwrite;
  private boolean reuse;

  private ResultsFolder(Path folder) {
    this.folder = folder;
  }

  /** The folder at this path, which need not exist yet. */
  public static ResultsFolder at(Path folder) {
    return new ResultsFolder(folder);
  }

  /** With the model's parts from this registry; by default those on the class path. */
  public ResultsFolder withRegistry(Registry parts) {
    ResultsFolder copy = copy();
    copy.registry = parts;
    return copy;
  }

  /** With this monitor of progress, which can also cancel a run. */
  public ResultsFolder withMonitor(Monitor other) {
    ResultsFolder copy = copy();
    copy.monitor = other;
    return copy;
  }

  /** With the words of the command, for a new fit to record. */
  public ResultsFolder withCommand(List<String> words) {
    ResultsFolder copy = copy();
    copy.command = List.copyOf(words);
    return copy;
  }

  /** With so many threads for opening and resuming; by default one for each core. */
  public ResultsFolder withThreads(int count) {
    ResultsFolder copy = copy();
    copy.threads = OptionalInt.of(FitOptions.defaults().withThreads(count).threads());
    return copy;
  }

  /** Whether a new fit replaces earlier results, once it is whole. By default it is refused. */
  public ResultsFolder withOverwrite(boolean wanted) {
    ResultsFolder copy = copy();
    copy.overwrite = wanted;
    return copy;
  }

  /**
   * Whether {@link #fit} takes up a run that the folder holds, finished or not, if that has the
   * same data, model and options. Any other run is still refused or overwritten.
   */
  public ResultsFolder withReuse(boolean wanted) {
    ResultsFolder copy = copy();
    copy.reuse = wanted;
    return copy;
  }

  ResultsFolder withDisk(Disk other) {
    ResultsFolder copy = copy();
    copy.disk = other;
    return copy;
  }

  /**
   * Refuses, before any data are read, a folder that {@link #fit} would refuse, or in which it
   * would replace one of these files.
   */
  public void checkFree(List<Path> inputs) {
    Vacancy vacancy = new Vacancy(folder);
    vacancy.checkSpares(inputs);
    vacancy.checkIdle();
    vacancy.check(overwrite || reuse);
  }

  /** Fits a model into the folder. A fit that is refused leaves nothing behind. */
  public Results fit(Reading reading, ModelSpec spec, FitOptions options) {
    List<String> plugins = registry == null ? List.of() : PluginRecord.of(registry, spec, options);
    Plan whole = new Plan(reading, spec, options, command, RunJson.release(), plugins, 1);
    Model model = model(whole, true);
    Plan plan = whole.withLatentStep(PositionThinning.ofState(model, options));
    checkFittable(model, options);
    checkFree(List.of());
    Vacancy vacancy = new Vacancy(folder);
    Disk.createFolder(folder);
    FolderLock lock = FolderLock.acquire(folder, disk);
    try {
      if (reuse && holdsRunOf(plan)) {
        return withThreads(options.threads()).resume(OptionalInt.empty(), lock);
      }
      vacancy.check(overwrite);
      Staging staging = recovered();
      try {
        staging.begin();
        staging.save(reading.network(), spec.covariates());
        staging.save(plan);
        return new FolderRun(disk, folder, staging, plan)
            .finish(model, Optional.empty(), monitor, lock);
      } catch (RuntimeException e) {
        boolean refused = e instanceof BadInputException && staging.isBeforeCheckpoint();
        if (!staging.hasEnded() && (refused || !staging.hasPlan())) {
          staging.discard();
          vacancy.leave(lock, disk);
        }
        throw e;
      }
    } catch (RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  /** Opens the finished fit. It takes no lock, and needs neither the data nor the sampler. */
  public Results open() {
    if (new Staging(disk, folder).hasEnded()) {
      FolderLock lock = FolderLock.acquire(folder, disk);
      try (lock) {
        recovered();
      }
    }
    return open(null);
  }

  /**
   * Opens the finished fit in order to add files to its folder. Other runs are kept out until the
   * results are closed.
   */
  public Results openLocked() {
    return locked(
        lock -> {
          recovered();
          return open(lock);
        });
  }

  /**
   * Finishes the run that was interrupted. If there is none, it opens the finished fit and writes
   * any deleted table again.
   */
  public Results resume() {
    return resume(OptionalInt.empty());
  }

  /** Goes on, be the fit finished or not, until each chain has so many draws in all. */
  public Results resume(int draws) {
    return resume(FitOptions.defaults().withDraws(draws).draws());
  }

  private Results resume(OptionalInt draws) {
    return locked(lock -> resume(draws, lock));
  }

  /** Locks a folder that holds a run. The results that come of the work take over the lock. */
  private Results locked(Function<FolderLock, Results> work) {
    Staging found = new Staging(disk, folder);
    if (!found.hasPlan() && !found.hasEnded()) {
      requireFinished();
    }
    FolderLock lock = FolderLock.acquire(folder, disk);
    try {
      return work.apply(lock);
    } catch (RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  private Results resume(OptionalInt draws, FolderLock lock) {
    Staging staging = recovered();
    if (staging.hasPlan()) {
      return goOn(staging, read(staging.file(Names.PLAN), staging.state()), draws, lock);
    }
    staging.discard();
    Plan plan = read(folder.resolve(Names.RUN), staging.state());
    if (draws.isEmpty() || draws.getAsInt() == staging.checkpoint().get().drawsPerChain()) {
      return restored(open(lock), staging, plan);
    }
    try {
      return goOn(staging, plan, draws, lock);
    } catch (BadInputException e) {
      if (!staging.hasEnded() && staging.isBeforeCheckpoint()) {
        staging.discard();
      }
      throw e;
    }
  }

  private Results restored(Results results, Staging staging, Plan plan) {
    try {
      staging.restore(
          missing ->
              new FolderRun(missing, folder, staging, plan).writeOutputs(results.fit(), monitor));
      return results;
    } catch (RuntimeException | Error e) {
      results.close();
      throw e;
    }
  }

  /** Whether the latest run in the folder gives the draws of this plan. */
  private boolean holdsRunOf(Plan plan) {
    Staging staging = recovered();
    Path record = staging.hasPlan() ? staging.file(Names.PLAN) : folder.resolve(Names.RUN);
    if (!Files.exists(record)) {
      return false;
    }
    try {
      Plan stored = read(record, staging.hasPlan() ? staging.state() : folder.resolve(Names.STATE));
      return essence(stored).equals(essence(plan));
    } catch (BadInputException damaged) {
      return false;
    }
  }

  private static List<Object> essence(Plan plan) {
    FitOptions options = plan.options();
    return List.of(
        plan.reading().network(),
        plan.spec(),
        plan.release(),
        plan.plugins(),
        options.sampler(),
        options.chains(),
        options.draws(),
        options.warmup(),
        options.searches(),
        options.thin(),
        options.seed());
  }

  private Results goOn(Staging staging, Plan stored, OptionalInt draws, FolderLock lock) {
    Plan plan = draws.isPresent() ? stored.withDraws(draws.getAsInt()) : stored;
    Optional<Checkpoint> checkpoint = staging.checkpoint();
    int reached = checkpoint.isPresent() ? checkpoint.get().drawsPerChain() : 0;
    if (draws.orElse(reached) < reached) {
      throw new BadInputException(
          folder
              + " already has "
              + reached
              + " draws a chain, and --draws is their number in all; to add "
              + draws.getAsInt()
              + ", give --draws "
              + (reached + draws.getAsInt()));
    }
    if (reached == 0 && !plan.release().equals(RunJson.release())) {
      // Only stored draws could show that the other release's tuning fits, so warm up again.
      checkpoint = Optional.empty();
    }
    Model model = model(plan, true);
    checkFittable(model, plan.options());
    if (!staging.hasPlan()) {
      staging.begin();
    }
    if (draws.isPresent()) {
      staging.save(plan);
    }
    return new FolderRun(disk, folder, staging, plan).finish(model, checkpoint, monitor, lock);
  }

  private Results open(@Nullable FolderLock lock) {
    requireFinished();
    Path state = folder.resolve(Names.STATE);
    Path record = folder.resolve(Names.RUN);
    byte[] before = Disk.read(record);
    Plan plan = read(record, state);
    Checkpoint checkpoint = SealedFile.read(state.resolve(Names.CHECKPOINT), Checkpoint::read);
    FileStore store = new FileStore(disk, state, plan.options().chains(), plan.latentStep(), null);
    try {
      // A run that publishes takes run.json away first, so this shows a mix of two fits' files.
      if (!Files.exists(record) || !Arrays.equals(before, Disk.read(record))) {
        throw FolderLock.inUse(folder);
      }
      Fit fit = Fitter.of(model(plan, false), plan.options()).withStore(store).open(checkpoint);
      return new Results(folder, plan, fit, store, lock);
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  private void requireFinished() {
    if (Files.isRegularFile(folder.resolve(Names.RUN))) {
      return;
    }
    if (new Staging(disk, folder).hasPlan()) {
      throw new BadInputException(
          folder + " holds an unfinished fit; finish it with 'gpnet resume " + folder + "'");
    }
    throw new BadInputException(
        folder
            + (Files.isDirectory(folder)
                ? " holds no fit: it has no run.json"
                : Files.exists(folder) ? " is a file, not a results folder" : ": no such folder")
            + "; 'gpnet fit' makes one");
  }

  /** The staging area, once a run that died while it published has been seen to its end. */
  private Staging recovered() {
    Staging staging = new Staging(disk, folder);
    if (staging.hasEnded()) {
      staging.publish();
    }
    return staging;
  }

  private Plan read(Path record, Path state) {
    Plan plan = PlanReader.read(record, state);
    return threads.isPresent() ? plan.withThreads(threads.getAsInt()) : plan;
  }

  /** The empty store tells the fitter that the draws will not take heap. */
  private void checkFittable(Model model, FitOptions options) {
    Fitter.of(model, options).withStore(new FileStore(disk, folder, 0, 1, null)).check();
  }

  private Model model(Plan plan, boolean toSample) {
    Registry parts = registry == null ? Registry.load() : registry;
    return PluginRecord.model(plan, parts, toSample, folder);
  }

  private ResultsFolder copy() {
    ResultsFolder copy = new ResultsFolder(folder);
    copy.disk = disk;
    copy.registry = registry;
    copy.monitor = monitor;
    copy.command = command;
    copy.threads = threads;
    copy.overwrite = overwrite;
    copy.reuse = reuse;
    return copy;
  }
}
