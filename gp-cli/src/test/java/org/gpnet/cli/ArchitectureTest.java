package org.gpnet.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The arrows between the modules point one way. */
class ArchitectureTest {
  private static final String[] MODELS = {
    "org.gpnet.network..", "org.gpnet.models..", "org.gpnet.fit..", "org.gpnet.analysis.."
  };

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
