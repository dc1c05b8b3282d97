package org.gpnet.models.internal.terms;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.ModelContext;
import org.gpnet.models.spi.SliceTerm;
import org.gpnet.network.BadInputException;

/**
 * s_t = Σ_{k=1..K} a_k cos(2πkt/P) + b_k sin(2πkt/P), with a_k, b_k ~ N(0, 1) and t = 0 in the
 * first slice. It sums to zero over a cycle of P slices.
 */
public final class Season extends Coefficients implements SliceTerm {
  private final int period;

  /** By parameter, harmonic and place in the cycle. */
  private final double[][][] waves;

  public Season(ModelContext context) {
    List<String> slices = context.network().slices();
    this.period = period(context);
    if (period > slices.size()) {
      throw new BadInputException(
          "a season of %s slices needs at least as many, and the network has %s"
              .formatted(period, slices.size()));
    }
    int cosines = Math.min(context.spec().harmonics(), period / 2);
    // The sine of half a turn a slice is zero in every slice.
    int sines = Math.min(cosines, (period - 1) / 2);
    Normal prior = new Normal(0, context.positivePrior("season.sd", 1));
    declare(numbered("season_cos", cosines), prior);
    if (sines > 0) {
      declare(numbered("season_sin", sines), prior);
    }
    this.waves = new double[2][cosines][period];
    for (int k = 0; k < cosines; k++) {
      for (int place = 0; place < period; place++) {
        double angle = 2 * Math.PI * (k + 1) * place / period;
        waves[0][k][place] = Math.cos(angle);
        waves[1][k][place] = Math.sin(angle);
      }
    }
  }

  /** The slices in a cycle: as the user says, or else as their labels suggest. */
  public static int period(ModelContext context) {
    return context.spec().season().orElseGet(() -> calendarPeriod(context.network().slices()));
  }

  /** A year of quarters, months or weeks, a week of days, or a day of shorter slices. */
  private static int calendarPeriod(List<String> slices) {
    for (int parts : new int[] {4, 12, 52}) {
      String form = parts == 4 ? "Q[1-4]" : parts == 12 ? "\\d\\d(-01)?" : "W\\d\\d";
      if (slices.size() > 1
          && slices.stream().allMatch(label -> label.matches("\\d{4}-" + form))
          && (parts != 12 || monthsBetween(slices.get(0), slices.get(1)) == 1)) {
        return parts;
      }
    }
    long minutes = slices.size() > 1 ? minutesBetween(slices.get(0), slices.get(1)) : 0;
    if (minutes == 1440 || minutes == 7 * 1440) {
      return minutes == 1440 ? 7 : 52;
    }
    if (minutes > 0 && 1440 % minutes == 0) {
      return (int) (1440 / minutes);
    }
    throw new BadInputException(
        "slices such as '%s' show no calendar; give the slices in a cycle with --season"
            .formatted(slices.get(0)));
  }

  private static int monthsBetween(String first, String second) {
    return 12 * (Integer.parseInt(second, 0, 4, 10) - Integer.parseInt(first, 0, 4, 10))
        + (Integer.parseInt(second, 5, 7, 10) - Integer.parseInt(first, 5, 7, 10));
  }

  private static long minutesBetween(String first, String second) {
    try {
      return Duration.between(moment(first), moment(second)).toMinutes();
    } catch (DateTimeParseException notDates) {
      return 0;
    }
  }

  private static LocalDateTime moment(String label) {
    return LocalDateTime.parse(label.length() == 10 ? label + "T00:00" : label.replace(' ', 'T'));
  }

  @Override
  public void addLevels(double[][] values, History history, double[] levels) {
    for (int wave = 0; wave < values.length; wave++) {
      for (int k = 0; k < values[wave].length; k++) {
        for (int slice = 0; slice < levels.length; slice++) {
          levels[slice] += values[wave][k] * waves[wave][k][slice % period];
        }
      }
    }
  }

  @Override
  public void addGradient(
      double[][] values, History history, double[] slopes, double[][] gradient) {
    for (int wave = 0; wave < values.length; wave++) {
      for (int k = 0; k < values[wave].length; k++) {
        for (int slice = 0; slice < slopes.length; slice++) {
          gradient[wave][k] += slopes[slice] * waves[wave][k][slice % period];
        }
      }
    }
  }

  @Override
  public Map<String, Double> derived(double[][] values, History history) {
    double[] cycle = new double[period];
    addLevels(values, history, cycle);
    Map<String, Double> derived = new LinkedHashMap<>();
    for (int place = 0; place < period; place++) {
      derived.put("season[" + (place + 1) + "]", cycle[place]);
    }
    return derived;
  }
}
