package org.gpnet.study.internal.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gpnet.network.BadInputException;
import org.gpnet.study.internal.work.Job;

/**
 * One of several shares of a study's fits.
 *
 * @param index from 1 to the count
 */
public record Shard(int index, int count) {
  /** All fits. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** From a text such as {@code 3/10}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard takes I/N with I from 1 to N, such as 3/10, not '" + text + "'");
  }

  /** The jobs are dealt out in turn, so that each share has about as many of each arm. */
  List<Job> of(List<Job> jobs) {
    return IntStream.range(0, jobs.size())
        .filter(place -> place % count == index - 1)
        .mapToObj(jobs::get)
        .toList();
  }
}
