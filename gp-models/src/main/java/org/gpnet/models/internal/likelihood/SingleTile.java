package org.gpnet.models.internal.likelihood;

import java.util.Arrays;
import org.gpnet.models.internal.math.SingleLoops;

/** A tile's bands and counts for the {@link SingleLoops}, whose vectors need more padding. */
final class SingleTile {
  static final int CAPACITY = 2 * Tiles.CAPACITY;

  final Band[] bands;
  final float[] counts;

  SingleTile(Band[] exactBands, double[] exactCounts) {
    float[] room = new float[CAPACITY];
    Arrays.fill(room, -1);
    this.bands = new Band[exactBands.length];
    int size = 0;
    for (int index = 0; index < bands.length; index++) {
      Band band = exactBands[index];
      int length = (band.length() + SingleLoops.LANES - 1) / SingleLoops.LANES * SingleLoops.LANES;
      bands[index] = new Band(band.source(), band.target(), size, length);
      for (int k = 0; k < band.length(); k++) {
        room[size + k] = (float) exactCounts[band.cell() + k];
      }
      size += length;
    }
    this.counts = Arrays.copyOf(room, size);
  }
}
