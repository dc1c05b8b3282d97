package org.gpnet.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gpnet.fit.Checkpoint;
import org.gpnet.fit.EffectTable;
import org.gpnet.fit.Fit;
import org.gpnet.fit.Fitter;
import org.gpnet.fit.Positions;
import org.gpnet.io.NetworkWriter;
import org.gpnet.mcmc.Monitor;
import org.gpnet.mcmc.Parallel;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Structure;
import org.gpnet.network.Network;

/** Takes a run whose plan is saved to its end: samples, writes the outputs, publishes them. */
final class FolderRun {
  private final Disk disk;
  private final Path folder;
  private final Staging staging;
  private final Plan plan;

  FolderRun(Disk disk, Path folder, Staging staging, Plan plan) {
    this.disk = disk;
    this.folder = folder;
    this.staging = staging;
    this.plan = plan;
  }

  Results finish(Model model, Optional<Checkpoint> from, Monitor monitor, FolderLock lock) {
    FileStore store =
        new FileStore(disk, staging.state(), plan.options().chains(), plan.latentStep(), staging);
    try {
      Fitter fitter = Fitter.of(model, plan.options()).withStore(store).withMonitor(monitor);
      Fit fit = from.isPresent() ? fitter.resume(from.get()) : fitter.run();
      Parallel.withThreads(plan.options().threads(), () -> writeOutputs(fit, monitor));
      staging.end(out -> RunJson.write(plan, fit, out));
      staging.publish();
      return new Results(folder, plan, fit, store, lock);
    } catch (UncheckedIOException e) {
      store.close();
      throw new UncheckedIOException(
          e.getMessage() + "; once that is mended, 'gpnet resume " + folder + "' goes on",
          e.getCause());
    } catch (RuntimeException | Error e) {
      store.close();
      throw e;
    }
  }

  Fit writeOutputs(Fit fit, Monitor monitor) {
    Network network = fit.model().network();
    monitor.begin("writing", 3);
    staging.removeOutputs();
    disk.create(staging.file(Names.SUMMARY), out -> Tables.writeSummary(fit, out));
    disk.create(staging.file(Names.DRAWS), out -> Tables.writeDraws(fit, out));
    if (staging.isNewFit() || !Files.exists(folder.resolve(Names.NETWORK))) {
      disk.create(staging.file(Names.NETWORK), out -> writeNetwork(network, out));
    }
    writeEffects(fit, Names.PAIR_EFFECTS, true);
    writeEffects(fit, Names.ACTIVITY, false);
    step(monitor);
    Optional<Positions> positions = fit.positions();
    step(monitor);
    if (positions.isPresent()) {
      disk.create(
          staging.file(Names.POSITIONS),
          out -> Tables.writePositions(network, positions.get(), out));
      disk.create(
          staging.file(Names.POSITION_DRAWS),
          out ->
              PositionArray.write(
                  fit, positions.get(), PositionThinning.ofArray(fit, plan.latentStep()), out));
    }
    monitor.advance();
    return fit;
  }

  private void writeEffects(Fit fit, String name, boolean ofPairs) {
    List<EffectTable> tables = new ArrayList<>();
    for (EffectTable table : fit.effects()) {
      if ((table.structure().index() == Structure.Index.PAIR) == ofPairs) {
        tables.add(table);
      }
    }
    if (!tables.isEmpty()) {
      disk.create(
          staging.file(name),
          out -> Tables.writeEffects(fit.model().network(), tables, ofPairs, out));
    }
  }

  private static void writeNetwork(Network network, Disk.Output out) {
    NetworkWriter.write(network, new OutputStreamWriter(out, UTF_8));
  }

  private static void step(Monitor monitor) {
    monitor.advance();
    monitor.checkCancelled();
  }
}
