package org.gpnet.fit.internal.search;

import org.gpnet.fit.internal.blocks.ParameterBlocks;
import org.gpnet.models.Model;
import org.gpnet.models.internal.StartingValues;

/** A point of finite density from the margins of the data, for the search to start at. */
final class InitialPoint {
  private InitialPoint() {}

  static double[] of(ParameterBlocks parameters) {
    Model model = parameters.model;
    double[][][] values = parameters.values(new double[model.dimension()]);
    boolean levelIsSet = false;
    for (int k = 0; k < values.length; k++) {
      if (parameters.layout.components().get(k) instanceof StartingValues component) {
        levelIsSet |= component.guess(values[k], model.network(), model.history(), levelIsSet);
      }
    }
    return parameters.layout.toPoint(values);
  }
}
