package org.gpnet.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The arrows between modules, and between packages, point one way. */
class ArchitectureTest {
  private static final String[] MODELS = {
    "org.gpnet.network..", "org.gpnet.models..", "org.gpnet.fit..", "org.gpnet.analysis.."
  };

  /** Arrows that may close a circle, as pairs of patterns of classes under org.gpnet. */
  private static final List<String> BACK_ARROWS =
      List.of(
          // Released signatures tie models to models.spi both ways: a Model has Terms, and the
          // ModelContext that they are made from gives the ModelSpec with its Covariates.
          "models.spi.(ModelContext|Terms) > models.ModelSpec",
          "models.internal.terms.[A-Za-z]+ > models.(ModelSpec|Covariate)",
          // The released factory of the built-in terms stands beside the interfaces that they have.
          "models.spi.Terms > models.internal.terms.[A-Za-z]+");

  /** The uses of another module's internal packages that are allowed. */
  private static final List<String> DOORS =
      List.of(
          // The cell loops need the parts of the log-probability, which no user of the law does.
          "models.internal.(families|likelihood).[A-Za-z]+"
              + " > distribution.internal.(LogProbability|Truncation)");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.gpnet");

  @Test
  void eachModuleUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("distribution")
        .definedBy("org.gpnet.distribution..")
        .layer("mcmc")
        .definedBy("org.gpnet.mcmc..")
        .layer("models")
        .definedBy(MODELS)
        .optionalLayer("theory")
        .definedBy("org.gpnet.theory..")
        .layer("support")
        .definedBy("org.gpnet.support..")
        .layer("io")
        .definedBy("org.gpnet.io..")
        .layer("report")
        .definedBy("org.gpnet.report..")
        .layer("study")
        .definedBy("org.gpnet.study..")
        .layer("cli")
        .definedBy("org.gpnet.cli..")
        .whereLayer("distribution")
        .mayNotAccessAnyLayer()
        .whereLayer("mcmc")
        .mayNotAccessAnyLayer()
        .whereLayer("models")
        .mayOnlyAccessLayers("distribution", "mcmc")
        .whereLayer("theory")
        .mayOnlyAccessLayers("distribution", "mcmc", "models")
        .whereLayer("support")
        .mayOnlyAccessLayers("models")
        .whereLayer("io")
        .mayOnlyAccessLayers("distribution", "mcmc", "models", "support")
        .whereLayer("study")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACircle() {
    MutableGraph<String> arrows = GraphBuilder.directed().build();
    uses()
        .filter(use -> !isListed(use, BACK_ARROWS))
        .filter(use -> !place(use.getOriginClass()).equals(place(use.getTargetClass())))
        .forEach(use -> arrows.putEdge(place(use.getOriginClass()), place(use.getTargetClass())));
    assertThat(arrows.edges())
        .filteredOn(arrow -> Graphs.reachableNodes(arrows, arrow.target()).contains(arrow.source()))
        .as("arrows that lie on a circle")
        .isEmpty();
  }

  @Test
  void noModuleReachesIntoTheInternalsOfAnother() {
    assertThat(
            uses()
                .filter(use -> isTrespass(use) && !isListed(use, DOORS))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void everyExceptionIsStillNeeded() {
    assertThat(Stream.concat(BACK_ARROWS.stream(), DOORS.stream()))
        .allMatch(pattern -> uses().anyMatch(use -> isListed(use, List.of(pattern))));
  }

  private static Stream<Dependency> uses() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.gpnet."));
  }

  private static boolean isTrespass(Dependency use) {
    return place(use.getTargetClass()).contains(".internal")
        && !module(use.getOriginClass()).equals(module(use.getTargetClass()));
  }

  private static boolean isListed(Dependency use, List<String> patterns) {
    String arrow = outerName(use.getOriginClass()) + " > " + outerName(use.getTargetClass());
    return patterns.stream().anyMatch(arrow::matches);
  }

  private static String outerName(JavaClass type) {
    return type.getBaseComponentType()
        .getName()
        .replace("org.gpnet.", "")
        .replaceFirst("[$].*", "");
  }

  private static String place(JavaClass type) {
    return type.getPackageName().replace("org.gpnet.", "");
  }

  private static String module(JavaClass type) {
    String top = place(type).replaceFirst("\\..*", "");
    return List.of(MODELS).contains("org.gpnet." + top + "..") ? "models" : top;
  }

  @Test
  void heavyLibrariesStayOutOfTheModels() {
    noClasses()
        .that()
        .resideInAnyPackage(MODELS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.nd4j..", "picocli..")
        .check(CLASSES);
  }
}
