package org.gpnet.study.internal.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gpnet.models.Registry;
import org.gpnet.study.internal.work.Job;
import org.gpnet.study.internal.work.Recipe;

/** A plan that has been checked, with its data read. Immutable. */
public final class Plan {
  public final String name;
  public final String text;
  public final List<Arm> arms;
  public final Registry registry;
  public final List<Path> plugins;

  private Plan(String name, String text, List<Arm> arms, Registry registry, List<Path> plugins) {
    this.name = name;
    this.text = text;
    this.arms = arms;
    this.registry = registry;
    this.plugins = plugins;
  }

  /**
   * Reads a plan and its data. A fault is refused with its line.
   *
   * @param plugins those that the registry was loaded from
   * @param notes hears how the data were read
   */
  public static Plan read(
      Path file, Registry registry, List<Path> plugins, Consumer<String> notes) {
    PlanFile written = new PlanFile(file);
    return new Plan(
        written.top.text("name", String.valueOf(file.getFileName())),
        written.text(),
        new Arms(written, registry, plugins, notes).all(),
        registry,
        List.copyOf(plugins));
  }

  /** By arm, and then by replication. */
  public List<Job> jobs() {
    return arms.stream()
        .flatMap(arm -> IntStream.rangeClosed(1, arm.replications()).mapToObj(arm::job))
        .toList();
  }

  public List<Recipe> recipes() {
    return arms.stream().map(Arm::recipe).toList();
  }
}
