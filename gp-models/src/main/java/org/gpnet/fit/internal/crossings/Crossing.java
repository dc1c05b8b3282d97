package org.gpnet.fit.internal.crossings;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How chains cross between a pair of modes.
 *
 * @param stages of the {@link Bridge}
 * @param fromFirst the chance that a chain in the first mode tries, after each trajectory
 * @param fromSecond the same for the second mode
 */
public record Crossing(ModePair modes, int stages, double fromFirst, double fromSecond) {
  /** For {@link #read}. */
  public DoubleStream numbers() {
    double[] own = {modes.shift.length, modes.border, stages, fromFirst, fromSecond};
    return Stream.of(own, modes.shift, modes.normal).flatMapToDouble(Arrays::stream);
  }

  /** Takes its numbers from the buffer. */
  public static Crossing read(DoubleBuffer numbers) {
    double[] own = new double[5];
    numbers.get(own);
    double[] shift = new double[(int) own[0]];
    double[] normal = new double[shift.length];
    numbers.get(shift).get(normal);
    return new Crossing(new ModePair(shift, normal, own[1]), (int) own[2], own[3], own[4]);
  }
}
