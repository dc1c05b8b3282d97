package org.gpnet.examples.snippets;

import java.util.List;
import org.gpnet.models.spi.DeclaredPriors;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Prior;
import org.gpnet.models.spi.Term;
import org.gpnet.models.spi.Terms;

/** For nodes in a natural order, such as age bands: the log mean changes by gap × |i − j|. */
public final class OrderGap extends DeclaredPriors implements PairTerm {
  private final int gap = scalar("gap", Prior.normal(0, 0.2));

  /** The dynamics. */
  public static List<Term> terms(ModelContext context) {
    return List.of(Terms.freeNodeEffects(context), new OrderGap());
  }

  @Override
  public double value(double[][] values, int slice, int source, int target) {
    return values[gap][0] * Math.abs(source - target);
  }
}
