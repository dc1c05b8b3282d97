package org.gpnet.study.internal.run;

import java.util.ServiceLoader;

/** Where the fits of a study run. */
public interface Workers {
  /** Runs each job of the batch, and saves each record as soon as it is there. */
  void run(Batch batch);

  /** Those that a jar on the class path provides, as Spark's does; else threads of this JVM. */
  static Workers available(int threads) {
    return ServiceLoader.load(Workers.class, Workers.class.getClassLoader())
        .findFirst()
        .orElseGet(() -> new LocalWorkers(threads));
  }
}
