package org.gpnet.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class ClusterTest {
  @Test
  void aClusterThatSpeculatesMakesNoCopiesOfFits() {
    SparkConf given =
        new SparkConf(false).set("spark.speculation", "true").set("spark.app.name", "mine");
    SparkConf used = Cluster.forStudy(given);
    assertThat(used.getBoolean("spark.speculation", true)).isFalse();
    assertThat(used.get("spark.app.name")).isEqualTo("mine");
  }
}
