package org.gpnet.fit;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The state of a fit after warm-up, from which it goes on with the very same draws. Immutable. */
public final class Checkpoint {
  /**
   * Format 1 has the same fields. Its positions were aligned with equal weights, and stay so, to
   * agree with its tables.
   */
  static final int FORMAT = 2;

  /**
   * How far one chain has come.
   *
   * @param draws the kept draws so far
   */
  record Progress(int draws, long divergences, long gradients) {}

  final int format;
  final Tuning tuning;
  final List<byte[]> streams;
  final List<Progress> progress;
  final int warmup;
  final int target;
  final double seconds;

  Checkpoint(
      int format,
      Tuning tuning,
      List<byte[]> streams,
      List<Progress> progress,
      int warmup,
      int target,
      double seconds) {
    this.format = format;
    this.tuning = tuning;
    this.streams = streams;
    this.progress = progress;
    this.warmup = warmup;
    this.target = target;
    this.seconds = seconds;
  }

  /** The draws that every chain has reached. */
  public int drawsPerChain() {
    int least = Integer.MAX_VALUE;
    for (Progress chain : progress) {
      least = Math.min(least, chain.draws());
    }
    return least;
  }

  /** Writes the checkpoint in a binary form that {@link #read} takes in every later release. */
  public void write(DataOutput out) throws IOException {
    out.writeInt(format);
    out.writeInt(warmup);
    out.writeInt(target);
    out.writeDouble(seconds);
    out.writeInt(tuning.settings().size());
    for (double[] setting : tuning.settings()) {
      writeDoubles(out, setting);
    }
    writeTexts(out, tuning.notes());
    writeTexts(out, tuning.warnings());
    out.writeInt(progress.size());
    for (int chain = 0; chain < progress.size(); chain++) {
      writeDoubles(out, tuning.states().get(chain));
      writeBytes(out, streams.get(chain));
      out.writeInt(progress.get(chain).draws());
      out.writeLong(progress.get(chain).divergences());
      out.writeLong(progress.get(chain).gradients());
    }
  }

  /** Reads what {@link #write} wrote. The caller guards the bytes against damage. */
  public static Checkpoint read(DataInput in) throws IOException {
    int format = in.readInt();
    if (format < 1 || format > FORMAT) {
      throw new IOException(
          "the checkpoint has format " + format + ", and this release reads 1 to " + FORMAT);
    }
    int warmup = in.readInt();
    int target = in.readInt();
    double seconds = in.readDouble();
    List<double[]> settings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      settings.add(readDoubles(in));
    }
    List<String> notes = readTexts(in);
    List<String> warnings = readTexts(in);
    List<double[]> states = new ArrayList<>();
    List<byte[]> streams = new ArrayList<>();
    List<Progress> progress = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(readDoubles(in));
      streams.add(readBytes(in));
      progress.add(new Progress(in.readInt(), in.readLong(), in.readLong()));
    }
    Tuning tuning = new Tuning(settings, states, notes, warnings);
    return new Checkpoint(format, tuning, streams, progress, warmup, target, seconds);
  }

  private static void writeTexts(DataOutput out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static List<String> readTexts(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(new String(readBytes(in), StandardCharsets.UTF_8));
    }
    return texts;
  }

  private static void writeDoubles(DataOutput out, double[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    writeBytes(out, bytes.array());
  }

  private static double[] readDoubles(DataInput in) throws IOException {
    byte[] bytes = readBytes(in);
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
    return values;
  }

  private static void writeBytes(DataOutput out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }
}
