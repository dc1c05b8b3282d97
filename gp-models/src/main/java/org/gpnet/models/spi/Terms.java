package org.gpnet.models.spi;

import org.gpnet.models.internal.terms.Activity;
import org.gpnet.models.internal.terms.Autoregression;
import org.gpnet.models.internal.terms.Intercept;
import org.gpnet.models.internal.terms.LatentSpace;
import org.gpnet.models.internal.terms.LevelWalk;
import org.gpnet.models.internal.terms.Memory;
import org.gpnet.models.internal.terms.NodeEffects;
import org.gpnet.models.internal.terms.PairEffects;
import org.gpnet.models.internal.terms.Season;

/** The built-in terms, for a {@link Dynamics} to combine. */
public final class Terms {
  private Terms() {}

  /** α_i + α_j with Σα = 0, for a model in which another term sets the overall level. */
  public static Term centredNodeEffects(ModelContext context) {
    return new NodeEffects(context, true, NodeEffects.DEFAULT_SD);
  }

  /** α_i + α_j with free α, which then sets the overall level. */
  public static Term freeNodeEffects(ModelContext context) {
    return new NodeEffects(context, false, NodeEffects.DEFAULT_SD);
  }

  /** A random walk f_t that sets the overall level. */
  public static Term freeWalk(ModelContext context) {
    return new LevelWalk(context, false, 0);
  }

  /** A random walk f_t with Σf = 0. */
  public static Term centredWalk(ModelContext context) {
    return new LevelWalk(context, true, 0);
  }

  /** Σ δ_ℓ log ỹ_{t−ℓ}, with an intercept if the description asks for one. */
  public static Term autoregression(ModelContext context) {
    return new Autoregression(context, 0, context.spec().hasIntercept(), "f");
  }

  /** The {@link #autoregression}, with feedback on its own earlier levels. */
  public static Term ingarch(ModelContext context) {
    return new Autoregression(
        context, context.spec().feedback(), context.spec().hasIntercept(), "f");
  }

  /** A constant that sets the overall level. */
  public static Term intercept(ModelContext context) {
    return new Intercept(context);
  }

  /** Waves that repeat with the season, and sum to zero over it. */
  public static Term seasonal(ModelContext context) {
    return new Season(context);
  }

  /** −d(x_it, x_jt), with positions that follow random walks. */
  public static Term latentSpace(ModelContext context) {
    return new LatentSpace(context);
  }

  /** u_ij, a lasting effect of each pair. */
  public static Term pairs(ModelContext context) {
    return new PairEffects(context);
  }

  /** a_it + a_jt, effects of the nodes that follow random walks and sum to zero. */
  public static Term activity(ModelContext context) {
    return new Activity(context);
  }

  /** A pair's own past. The terms of slices must then set the overall level. */
  public static Term memory(ModelContext context) {
    return new Memory(context, context.spec().season().orElse(0), false);
  }
}
