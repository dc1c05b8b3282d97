package org.gpnet.models.internal;

import org.gpnet.models.spi.History;
import org.gpnet.network.Network;

/** A component that can tell from the margins of the data where a search for the mode may start. */
public interface StartingValues {
  /**
   * Overwrites some of its values, which are those of the origin until then.
   *
   * @param levelIsSet whether an earlier term already holds the overall level of the counts
   * @return whether this one does
   */
  boolean guess(double[][] values, Network network, History history, boolean levelIsSet);

  /** The mean of the slices' log mean counts. */
  static double level(History history) {
    double level = 0;
    for (int slice = 0; slice < history.length(); slice++) {
      level += history.logMeanCount(slice) / history.length();
    }
    return level;
  }
}
