package org.gpnet.theory.internal.registry;

import java.util.List;
import org.gpnet.models.ListedModule;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.checks.BuiltInChecks;

/** Binds the built-in checks. Every command loads this class, so it loads no check. */
public final class TheoryModule extends ListedModule {
  private static final List<String> NAMES =
      List.of(
          "zero-probability",
          "mgf",
          "mgf-domain",
          "fourth-derivative",
          "cumulants",
          "sub-exponential",
          "orlicz-norm",
          "strength-law",
          "average-strength",
          "pair-sum-variance",
          "latent-strength",
          "random-cumulants",
          "sensitivity-dispersion",
          "sensitivity-strength",
          "spectral-radius",
          "centrality",
          "fitted-spectrum",
          "identifiability",
          "lag-design",
          "taylor-derivatives",
          "taylor-proposal",
          "position-conditional",
          "variance-update");

  @Override
  public void addTo(Table table) {
    for (String name : NAMES) {
      table.addLazily(TheoryCheck.class, name, () -> BuiltInChecks.named(name));
    }
  }
}
