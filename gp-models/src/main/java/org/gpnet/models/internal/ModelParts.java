package org.gpnet.models.internal;

import java.util.List;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.NodeSliceTerm;
import org.gpnet.models.spi.PairTerm;
import org.gpnet.models.spi.Term;
import org.gpnet.network.Network;

/** What the likelihood needs of a model. The terms are those for this history. */
public record ModelParts(
    Network network, List<Term> terms, Dispersion dispersion, History history, int firstSlice) {
  public Layout layout() {
    return new Layout(terms, dispersion);
  }

  /** The place of the first term of this kind, or −1. */
  public int indexOf(Class<? extends Term> kind) {
    for (int component = 0; component < terms.size(); component++) {
      if (kind.isInstance(terms.get(component))) {
        return component;
      }
    }
    return -1;
  }

  /** Whether some term is no sum of effects of the two nodes and the slice. */
  public boolean hasTermsOfPairs() {
    for (Term term : terms) {
      if (term instanceof PairTerm && !(term instanceof NodeSliceTerm)) {
        return true;
      }
    }
    return false;
  }
}
