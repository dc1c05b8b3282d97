package org.gpnet.theory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gpnet.models.Draw;
import org.gpnet.theory.internal.Matrices;

/**
 * Propositions 6 to 8, for any dynamics: the rank of the Jacobian of the log means of the observed
 * cells in the parameters. Each restriction adds its equations as rows. At full rank the parameters
 * are locally identified. Those that no log mean depends on, such as step variances, are left out.
 * So are random effects, such as those of pairs, which only their prior tells from other terms.
 */
public final class Identifiability {
  /**
   * Equations that the model puts on its parameters.
   *
   * @param name such as {@code sum(alpha) = 0}
   * @param symmetries how many directions that leave the log means as they are it is there to
   *     remove: the rank that should be lost without it
   */
  public record Restriction(String name, int symmetries) {}

  private final Jacobian jacobian;
  private final Map<Restriction, List<double[]>> equations;

  private Identifiability(Draw draw) {
    this.jacobian = new Jacobian(draw);
    this.equations = Restrictions.of(jacobian);
  }

  /** At these parameters. The Jacobian is dense, so the network should be small. */
  public static Identifiability at(Draw draw) {
    return new Identifiability(draw);
  }

  /** The number of values that the log means depend on, which is the full rank. */
  public int unknowns() {
    return jacobian.width();
  }

  /** The sums that the terms declare, and the motions of latent positions that are taken out. */
  public List<Restriction> restrictions() {
    return List.copyOf(equations.keySet());
  }

  /** The rank under all restrictions. */
  public int rank() {
    return rankUnder(restrictions());
  }

  /** The rank under these of the {@link #restrictions} alone. */
  public int rankUnder(Collection<Restriction> kept) {
    List<double[]> rows = new ArrayList<>(jacobian.rows());
    for (Restriction restriction : kept) {
      rows.addAll(
          Objects.requireNonNull(equations.get(restriction), "the model has no such restriction"));
    }
    return Matrices.rank(rows);
  }
}
