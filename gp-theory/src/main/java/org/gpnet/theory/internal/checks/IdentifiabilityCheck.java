package org.gpnet.theory.internal.checks;

import java.util.List;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.network.BadInputException;
import org.gpnet.theory.Identifiability;
import org.gpnet.theory.Identifiability.Restriction;
import org.gpnet.theory.check.CheckRun;
import org.gpnet.theory.check.Finding;
import org.gpnet.theory.check.Form;
import org.gpnet.theory.check.Setting;
import org.gpnet.theory.check.TheoryCheck;
import org.gpnet.theory.internal.Matrices;
import org.gpnet.theory.internal.OutOfReach;

final class IdentifiabilityCheck implements TheoryCheck {
  private static final String METHOD = "the rank of the Jacobian on the off-diagonal cells";

  @Override
  public String description() {
    return "Propositions 6 to 8: the restrictions identify the parameters";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.word("dynamics", "all"),
        Setting.word("distance", "squared-euclidean"),
        SharedSettings.DIMENSIONS,
        Setting.count("lags", 2, 1, 100),
        SharedSettings.nodes(8),
        SharedSettings.slices(6));
  }

  @Override
  public void run(CheckRun run) {
    Matrices.useOneThread();
    String wanted = run.word("dynamics");
    run.registry().get(Distance.class, run.word("distance"));
    for (String dynamics :
        wanted.equals("all") ? run.registry().names(Dynamics.class) : List.of(wanted)) {
      run.registry().get(Dynamics.class, dynamics);
      ModelSpec spec =
          ModelSpec.of(dynamics, "poisson")
              .withDistance(run.word("distance"))
              .withDimensions(run.count("dimensions"))
              .withLags(run.count("lags"));
      try {
        check(run, spec);
      } catch (BadInputException | OutOfReach refusal) {
        run.add(
            Finding.untested(
                Form.STATED, dynamics + ": full rank", String.valueOf(refusal.getMessage())));
      }
    }
  }

  private static void check(CheckRun run, ModelSpec spec) {
    String name = spec.dynamics() + ": ";
    Model model = model(run, spec, run.count("nodes"));
    Identifiability ranks = Identifiability.at(SmallModels.generic(model, run.random()));
    int full = ranks.unknowns();
    run.add(
        Finding.equal(
            Form.STATED, name + "full rank under its restrictions", full, ranks.rank(), 0, METHOD));
    for (Restriction dropped : ranks.restrictions()) {
      List<Restriction> kept =
          ranks.restrictions().stream().filter(other -> !other.equals(dropped)).toList();
      String loss =
          dropped.symmetries() == 0
              ? "no rank is lost"
              : "the rank falls by " + dropped.symmetries();
      run.add(
          Finding.equal(
              Form.DERIVED,
              name + "without " + dropped.name() + " " + loss,
              full - dropped.symmetries(),
              ranks.rankUnder(kept),
              0,
              METHOD));
    }
    if (spec.lags() > 1 && hasLags(model)) {
      Model collinear = model.on(SmallModels.constant(run.count("nodes"), run.count("slices")));
      run.add(
          Finding.atMost(
              Form.DERIVED,
              name + "with equal lags the rank falls",
              full - spec.lags() + 1,
              Identifiability.at(SmallModels.generic(collinear, run.random())).rank(),
              METHOD + ", all slices having one mean count"));
    }
    if (ranks.rank() == full) {
      run.add(smallestNetwork(run, spec));
    }
  }

  /**
   * Two nodes never tell α₁ from α₂. From three on, counting should be all that stands in the way.
   */
  private static Finding smallestNetwork(CheckRun run, ModelSpec spec) {
    int byRank = run.count("nodes");
    int byCount = byRank;
    for (int nodes = byRank - 1; nodes >= 2; nodes--) {
      Model model;
      try {
        model = model(run, spec, nodes);
      } catch (BadInputException tooSmall) {
        break;
      }
      Identifiability ranks = Identifiability.at(SmallModels.generic(model, run.random()));
      long cells =
          model.network().cellCount(0) * (model.network().sliceCount() - model.firstSlice());
      long equations =
          cells + ranks.restrictions().stream().mapToInt(Restriction::symmetries).sum();
      byCount = nodes >= 3 && equations >= ranks.unknowns() ? nodes : byCount;
      byRank = byRank == nodes + 1 && ranks.rank() == ranks.unknowns() ? nodes : byRank;
    }
    return Finding.atMost(
        Form.DERIVED,
        spec.dynamics() + ": the smallest N of full rank",
        byCount,
        byRank,
        "the rank at each N, against the least N ≥ 3 with as many equations as unknowns");
  }

  private static boolean hasLags(Model model) {
    return model.terms().stream()
        .filter(term -> term.conditioningSlices() >= model.spec().lags())
        .flatMap(term -> term.parameters().stream())
        .anyMatch(parameter -> parameter.name().equals("delta"));
  }

  private static Model model(CheckRun run, ModelSpec spec, int nodes) {
    return Model.of(
        SmallModels.irregular(nodes, run.count("slices"), run.random()), spec, run.registry());
  }
}
