package org.gpnet.cli.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Turns Ctrl-C or a plain kill into a request to stop, and holds the JVM while it is met. */
public final class Interruption implements BooleanSupplier, AutoCloseable {
  /** To stop later than this loses only the work since the last checkpoint. */
  private static final int PATIENCE_SECONDS = 10;

  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread hook = new Thread(this::requestStop, "gpnet-interruption");
  private volatile boolean requested;

  private Interruption() {}

  public static Interruption watch() {
    Interruption interruption = new Interruption();
    try {
      Runtime.getRuntime().addShutdownHook(interruption.hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      interruption.requested = true;
    }
    return interruption;
  }

  /** Whether the user has asked to stop. */
  @Override
  public boolean getAsBoolean() {
    return requested;
  }

  @Override
  public void close() {
    stopped.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyShuttingDown) {
      requested = true;
    }
  }

  private void requestStop() {
    requested = true;
    try {
      stopped.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
