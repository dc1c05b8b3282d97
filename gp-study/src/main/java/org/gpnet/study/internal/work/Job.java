package org.gpnet.study.internal.work;

import java.util.List;
import org.gpnet.support.text.Words;

/**
 * One fit.
 *
 * @param key the name of its record, which changes with anything that could change its figures
 */
public record Job(int arm, int replication, long dataSeed, long seed, String key) {
  static Job parse(String text) {
    List<String> words = Words.list(text);
    return new Job(
        Integer.parseInt(words.get(0)),
        Integer.parseInt(words.get(1)),
        Long.parseLong(words.get(2)),
        Long.parseLong(words.get(3)),
        words.get(4));
  }

  public String text() {
    return arm + " " + replication + " " + dataSeed + " " + seed + " " + key;
  }
}
