package org.gpnet.analysis;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.fit.Fit;
import org.gpnet.mcmc.diagnostics.Summary;
import org.gpnet.models.Covariate;
import org.gpnet.models.Model;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.models.spi.Term;

/**
 * The factor by which a covariate multiplies the mean counts, all else being equal.
 *
 * @param name the NAME of {@code beta[NAME]}
 * @param isCategory whether the covariate is one for the cells of a category, and zero elsewhere
 * @param ofNewCounts whether it multiplies only what is new, beside what a memory carries over
 * @param step the rise in the covariate that the ratio is for: one, or another power of ten where
 *     the ratio for one could not be read
 * @param ratio the posterior median of exp(step × β)
 * @param lower its 2.5% quantile
 * @param upper its 97.5% quantile
 */
public record CovariateRatio(
    String name,
    boolean isCategory,
    boolean ofNewCounts,
    double step,
    double ratio,
    double lower,
    double upper) {
  private static final String PREFIX = "beta[";
  private static final String SAME = "same ";

  /** The log ratios that can be read in two or three digits. */
  private static final double LEAST_LOG = 0.005;

  private static final double GREATEST_LOG = 5;

  static List<CovariateRatio> of(Fit fit) {
    List<CovariateRatio> ratios = new ArrayList<>();
    List<Covariate> covariates = fit.model().spec().covariates();
    for (String variable : covariates.isEmpty() ? List.<String>of() : fit.variables()) {
      if (variable.startsWith(PREFIX)) {
        String name = variable.substring(PREFIX.length(), variable.length() - 1);
        boolean isCategory = false;
        for (Covariate covariate : covariates) {
          isCategory |=
              !covariate.levels().isEmpty()
                  && (name.equals(SAME + covariate.name())
                      || name.startsWith(covariate.name() + "="));
        }
        Summary beta = fit.summary(variable);
        double size = Math.max(Math.abs(beta.lower()), Math.abs(beta.upper()));
        double step =
            isCategory || (size > LEAST_LOG && size < GREATEST_LOG)
                ? 1
                : Math.pow(10, Math.floor(-Math.log10(size)));
        ratios.add(
            new CovariateRatio(
                name,
                isCategory,
                isBesideMemory(fit.model(), variable),
                step,
                Math.exp(step * beta.median()),
                Math.exp(step * beta.lower()),
                Math.exp(step * beta.upper())));
      }
    }
    return List.copyOf(ratios);
  }

  /** The terms of a slice multiply what is carried over too. */
  private static boolean isBesideMemory(Model model, String variable) {
    boolean hasMemory = false;
    for (Term term : model.terms()) {
      hasMemory |= term instanceof CarryoverTerm;
      for (Parameter parameter : term.parameters()) {
        if (term instanceof SliceTerm && parameter.variables().contains(variable)) {
          return false;
        }
      }
    }
    return hasMemory;
  }

  /** Such as "each unit of km multiplies the counts by 0.41 (0.35 to 0.48)". */
  public String phrase() {
    String cause =
        isCategory
            ? (name.startsWith(SAME) ? "having the " : "") + name
            : step == 1
                ? "each unit of " + name
                : "each " + Phrases.fixed(step, Math.max(0, -Math.log10(step))) + " of " + name;
    // Enough decimals to tell the limits apart, and a small ratio from zero.
    double decimals =
        Math.max(2, Math.min(6, Math.ceil(0.5 - Math.log10(Math.min(ratio, upper - lower)))));
    return cause
        + (ofNewCounts
            ? " multiplies the counts that are not carried over by "
            : " multiplies the counts by ")
        + Phrases.fixed(ratio, decimals)
        + " ("
        + Phrases.fixed(lower, decimals)
        + " to "
        + Phrases.fixed(upper, decimals)
        + ")";
  }
}
