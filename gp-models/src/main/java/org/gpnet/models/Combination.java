package org.gpnet.models;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gpnet.models.internal.terms.Activity;
import org.gpnet.models.internal.terms.Autoregression;
import org.gpnet.models.internal.terms.Intercept;
import org.gpnet.models.internal.terms.LatentSpace;
import org.gpnet.models.internal.terms.LevelWalk;
import org.gpnet.models.internal.terms.Memory;
import org.gpnet.models.internal.terms.NodeEffects;
import org.gpnet.models.internal.terms.PairEffects;
import org.gpnet.models.internal.terms.Season;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.Term;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The dynamics of names joined by +. One term sets the overall level and the others are centred: a
 * plug-in's, else the intercept, else the node effects beside positions, else the walk. Beside
 * memory it is never the node effects, which scale only what is new.
 */
final class Combination implements Dynamics {
  /** The names that can be joined, beside those of registered dynamics. */
  private static final List<String> TERMS =
      List.of("ingarch", "positions", "seasonal", "intercept");

  /** More such names. Plug-ins were free to take them, so one that did keeps its name. */
  private static final List<String> LATER_TERMS =
      List.of("pairs", "activity", "memory", "turnover");

  /** Beside memory the node effects scale only what is new, of which the data may say little. */
  private static final double NODE_SD_BESIDE_MEMORY = 1;

  private static final List<String> PRESETS = List.of("factor", "autoregressive", "latent-space");

  private final Set<String> names;
  private final @Nullable Dynamics plugIn;

  private Combination(Set<String> names, @Nullable Dynamics plugIn) {
    this.names = names;
    this.plugIn = plugIn;
  }

  /** The names that can be joined, beside those of the registered dynamics. */
  static List<String> termNames(List<String> registered) {
    List<String> names = new ArrayList<>(LATER_TERMS);
    names.removeAll(registered);
    names.addAll(0, TERMS);
    return List.copyOf(names);
  }

  static boolean isBuiltIn(String dynamics, List<String> registered) {
    List<String> parts = new ArrayList<>(List.of(dynamics.split("\\+", -1)));
    parts.removeAll(PRESETS);
    return termNames(registered).containsAll(parts);
  }

  /** The registered dynamics of this name, or else the sum of the parts that it names. */
  static Dynamics named(String dynamics, Registry registry) {
    List<String> registered = registry.names(Dynamics.class);
    if (registered.contains(dynamics)) {
      return registry.get(Dynamics.class, dynamics);
    }
    List<String> builtIn = termNames(registered);
    Set<String> names = new LinkedHashSet<>();
    Dynamics plugIn = null;
    for (String part : dynamics.split("\\+", -1)) {
      if (!names.add(part)) {
        throw refusal(dynamics, "names '" + part + "' twice");
      }
      if (!PRESETS.contains(part) && !builtIn.contains(part)) {
        if (!registered.contains(part)) {
          throw new BadInputException(
              "unknown dynamics '%s'; choose from %s, or join with + any of these and %s"
                  .formatted(part, String.join(", ", registered), String.join(", ", builtIn)));
        }
        if (plugIn != null) {
          throw refusal(dynamics, "joins two plug-ins, and each would set the overall level");
        }
        plugIn = registry.get(Dynamics.class, part);
      }
    }
    if (names.contains("autoregressive") && names.contains("ingarch")) {
      throw refusal(dynamics, "has the autoregression twice, since ingarch holds it");
    }
    if (plugIn != null && names.contains("intercept")) {
      throw refusal(dynamics, "sets the overall level twice; leave out the intercept");
    }
    names.removeIf(name -> !PRESETS.contains(name) && !builtIn.contains(name));
    if (names.contains("turnover") && !names.contains("memory")) {
      throw refusal(dynamics, "has turnover, which is a part of memory; add memory");
    }
    return new Combination(names, plugIn);
  }

  private static BadInputException refusal(String dynamics, String cause) {
    return new BadInputException("the dynamics '" + dynamics + "' " + cause);
  }

  @Override
  public List<Term> terms(ModelContext context) {
    boolean lagged = names.contains("autoregressive") || names.contains("ingarch");
    boolean positions = names.contains("latent-space") || names.contains("positions");
    boolean memory = names.contains("memory");
    boolean walk =
        names.contains("factor") || (names.contains("latent-space") && !lagged && plugIn == null);
    boolean nodesCanSetLevel = positions && !memory;
    boolean intercept =
        plugIn == null
            && (names.contains("intercept")
                || (lagged && context.spec().hasIntercept())
                || (!nodesCanSetLevel
                    && !walk
                    && (!lagged || Intercept.isNeededBesideLags(context.spec()))));
    // Memory comes first, since it refuses a network that is too short for the walk to begin.
    Term past = memory ? memory(context) : null;
    List<Term> terms = new ArrayList<>();
    if (plugIn == null) {
      terms.add(
          new NodeEffects(
              context,
              intercept || !nodesCanSetLevel,
              memory ? NODE_SD_BESIDE_MEMORY : NodeEffects.DEFAULT_SD));
    } else {
      terms.addAll(plugIn.terms(context));
    }
    if (walk) {
      terms.add(
          new LevelWalk(context, intercept || nodesCanSetLevel || plugIn != null, memory ? 1 : 0));
    }
    if (lagged) {
      int feedback = names.contains("ingarch") ? context.spec().feedback() : 0;
      terms.add(
          new Autoregression(context, feedback, intercept, walk || plugIn != null ? "g" : "f"));
    } else if (intercept) {
      terms.add(new Intercept(context));
    }
    if (names.contains("seasonal")) {
      terms.add(new Season(context));
    }
    if (positions) {
      terms.add(new LatentSpace(context));
    }
    if (names.contains("pairs")) {
      terms.add(new PairEffects(context));
    }
    if (names.contains("activity")) {
      terms.add(new Activity(context));
    }
    if (past != null) {
      terms.add(past);
    }
    return terms;
  }

  private Term memory(ModelContext context) {
    int season =
        names.contains("seasonal") ? Season.period(context) : context.spec().season().orElse(0);
    return new Memory(context, season, names.contains("turnover"));
  }
}
