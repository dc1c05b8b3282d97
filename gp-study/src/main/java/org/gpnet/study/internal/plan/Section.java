package org.gpnet.study.internal.plan;

import java.util.List;
import org.gpnet.support.text.Words;

/** A part of a plan, and the keys that its entries take. They are the flags of the commands. */
enum Section {
  DESIGNS(
      "designs", "dynamics", "name replications nodes slices set directed presence " + Keys.MODEL),
  DATA(
      "data",
      "files",
      "name replications files time source target count period from to top groups pairs sheet round"
          + " date-order shape delimiter decimal-mark encoding missing split-nodes directed two-mode presence covariates features"),
  MODELS("models", "dynamics", "name " + Keys.MODEL),
  SAMPLERS("samplers", "sampler", "name sampler chains draws warmup thin searches");

  final String title;

  /** The key that an entry of one word sets, and whose value begins the entry's label. */
  final String mainKey;

  private final String keys;

  Section(String title, String mainKey, String keys) {
    this.title = title;
    this.mainKey = mainKey;
    this.keys = keys;
  }

  List<String> keys() {
    return Words.list(keys);
  }

  private static final class Keys {
    static final String MODEL =
        "dynamics family lags intercept dimensions distance feedback season harmonics covariates"
            + " features prior";
  }
}
