package org.gpnet.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** The driver's dealings with Spark. It uses only what is the same in Scala 2.12 and 2.13. */
public final class Cluster {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  /** Without the module a fit is slower, and rounds otherwise than the command does. */
  private static final String VECTOR_MODULE = "--add-modules=jdk.incubator.vector";

  private Cluster() {}

  /** Runs each job as a task, and hands over each record as soon as it reaches the driver. */
  public static void run(Cargo cargo, List<String> jobs, Consumer<byte[]> records) {
    SparkConf conf = forStudy(new SparkConf());
    conf.set(
        EXECUTOR_OPTIONS,
        String.join(" ", VECTOR_MODULE, compilerHints(), conf.get(EXECUTOR_OPTIONS, "")).strip());
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      FitTask task =
          new FitTask(
              spark.broadcast(cargo),
              conf.getInt("spark.task.cpus", 1),
              conf.getInt("spark.task.maxFailures", 4));
      AbstractFunction2<Object, byte[], BoxedUnit> arrival =
          new AbstractFunction2<>() {
            @Override
            public BoxedUnit apply(Object partition, byte[] fit) {
              records.accept(fit);
              return BoxedUnit.UNIT;
            }
          };
      ClassTag<byte[]> bytes = ClassTag.apply(byte[].class);
      spark.sc().runJob(spark.parallelize(jobs, jobs.size()).rdd(), task, arrival, bytes);
    }
  }

  /** The user's settings, with those that a study needs. */
  static SparkConf forStudy(SparkConf conf) {
    conf.setIfMissing("spark.app.name", "gpnet study");
    conf.setIfMissing("spark.log.level", "WARN");
    // Spark adds up the sizes of all results, though none is kept.
    conf.setIfMissing("spark.driver.maxResultSize", "0");
    // FitTask takes each earlier attempt for a lost executor, and a speculative copy counts as an
    // attempt. It would gain little: a slow fit is as slow again from the same seed.
    return conf.set("spark.speculation", "false");
  }

  /** Those of the command's options that concern gpnet's own loops and nothing of Spark's. */
  private static String compilerHints() {
    try (InputStream in = Cluster.class.getResourceAsStream("/gpnet/jvm.options")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith("-XX:CompileCommand="))
          .collect(Collectors.joining(" "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
