package org.gpnet.theory.verify;

import static org.gpnet.theory.verify.Checklist.require;
import static org.gpnet.theory.verify.Checklist.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.mcmc.Streams;
import org.gpnet.models.Draw;
import org.gpnet.models.Model;
import org.gpnet.models.spi.Component;
import org.gpnet.models.spi.Parameter;
import org.gpnet.models.spi.Term;
import org.gpnet.theory.Identifiability;

/** The components of a model one by one, and then the model as a whole. */
final class ModelChecks {
  private static final int CASES = 8;
  private static final String MATCHES = "matches finite differences";

  private final Checklist list;
  private final Design design;
  private final List<Component> components;
  private final long seed;
  private final UniformRandomProvider random;
  private final List<Draw> cases = new ArrayList<>();

  ModelChecks(Checklist list, Design design, long seed) {
    this.list = list;
    this.design = design;
    this.components = components(design.model());
    this.seed = seed;
    this.random = Streams.of(seed).next();
  }

  /** The terms, and then the family's parameters. */
  private static List<Component> components(Model model) {
    List<Component> components = new ArrayList<>(model.terms());
    components.add(model.dispersion());
    return components;
  }

  /** Checks each term. */
  void terms() {
    int terms = design.model().terms().size();
    for (int index = 0; index < terms; index++) {
      priorDraws(index);
    }
    if (simulation()) {
      for (int index = 0; index < terms; index++) {
        priorGradient(index);
        Component twin = components.get(index);
        if (atCases(
            "term value", index, term -> term.termValue(twin), "keeps the contract of its kind")) {
          structure(index);
          atCases("term gradient", index, TermChecks::termGradient, MATCHES);
          atCases("forecast step", index, TermChecks::extension, "extend gives the next slices");
        }
      }
    }
  }

  /** Checks the family, whose law must be sound before any counts are drawn from it. */
  void family() {
    int index = design.model().terms().size();
    priorDraws(index);
    List<Draw> draws = new ArrayList<>();
    if (list.runIfSound("family law", () -> laws(draws))) {
      new FamilyChecks(draws, seed).addTo(list);
    }
    if (simulation()) {
      priorGradient(index);
    }
  }

  /** Draws the cases that the later checks use, and returns whether it could. */
  boolean simulation() {
    return list.runIfSound(
        "simulation",
        () -> {
          while (cases.size() < CASES) {
            cases.add(design.drawCase(random));
          }
          return "the prior gives networks of moderate counts";
        });
  }

  /** The gradient of the whole posterior, on the loops that a fit uses. */
  String posteriorGradient() {
    for (Draw draw : cases) {
      SmoothDensity posterior = draw.model().posterior();
      double[] point = draw.point();
      double[] gradient = new double[point.length];
      double density = posterior.logDensity(point, gradient);
      require(Double.isFinite(density), "the log density is %s at the true values", density);
      for (int k = 0; k < point.length; k++) {
        String what = "the gradient in a coordinate of " + owner(draw, k);
        Slopes.compare(gradient[k], () -> posterior.logDensity(point), point, k, 1, what);
      }
    }
    return MATCHES;
  }

  /** The parameter that a coordinate moves. */
  private String owner(Draw draw, int coordinate) {
    double[] point = draw.point();
    Draw before = draw.model().at(point);
    point[coordinate] += 0.1;
    Draw after = draw.model().at(point);
    return components.stream()
        .flatMap(component -> component.parameters().stream().map(Parameter::name))
        .filter(name -> !Arrays.equals(before.values(name), after.values(name)))
        .collect(Collectors.joining(", "));
  }

  /** The rank is at its greatest almost everywhere, so the best of a few draws decides. */
  static String identifiability(Design design, long seed) {
    UniformRandomProvider random = Streams.of(seed).next();
    for (int tries = 1; ; tries++) {
      Identifiability jacobian = Identifiability.at(design.drawCase(random));
      int rank = jacobian.rank();
      String restrictions =
          jacobian.restrictions().stream()
              .map(Identifiability.Restriction::name)
              .collect(Collectors.joining(", "));
      String found =
          text(
              "the log means' Jacobian has rank %s for %s unknowns, under %s",
              rank, jacobian.unknowns(), restrictions.isEmpty() ? "no restriction" : restrictions);
      if (rank == jacobian.unknowns()) {
        return found;
      }
      require(tries < 3, "%s; only the prior tells some of them apart", found);
    }
  }

  private String laws(List<Draw> draws) {
    while (draws.size() < CASES) {
      draws.add(design.model().drawPrior(random));
    }
    return "made at " + CASES + " draws from the prior";
  }

  private void priorDraws(int index) {
    if (!components.get(index).parameters().isEmpty()) {
      list.run(
          name("prior draws", index),
          () -> new PriorChecks(components.get(index)).drawsAgreeWithDensity(seed));
    }
  }

  private void structure(int index) {
    if (StructureChecks.hasEffectsOrPositions(components.get(index))) {
      list.run(
          name("structure", index),
          () -> {
            cases.forEach(
                draw -> new StructureChecks(draw.model().terms().get(index), draw, random).check());
            return "the cells and the prior are as declared";
          });
    }
  }

  private void priorGradient(int index) {
    if (!components.get(index).parameters().isEmpty()) {
      atCases("prior gradient", index, TermChecks::priorGradient, MATCHES);
    }
  }

  private boolean atCases(String part, int index, Consumer<TermChecks> check, String claim) {
    return list.run(
        name(part, index),
        () -> {
          for (Draw draw : cases) {
            check.accept(new TermChecks(components(draw.model()).get(index), draw, random));
          }
          return claim;
        });
  }

  /** A component goes by the names of its parameters. */
  private String name(String part, int index) {
    Component component = components.get(index);
    String parameters =
        component.parameters().stream().map(Parameter::name).collect(Collectors.joining(", "));
    return text(
        "%s (%s)",
        part,
        parameters.isEmpty() && component instanceof Term ? "term " + (index + 1) : parameters);
  }
}
