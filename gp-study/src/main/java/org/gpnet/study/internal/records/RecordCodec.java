package org.gpnet.study.internal.records;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/** The bytes of a record. They begin with the CRC-32 of the rest. */
public final class RecordCodec {
  private static final int LONGEST_CAUSE = 2000;

  private RecordCodec() {}

  public static byte[] encode(FitRecord fit) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(buffer)) {
      out.writeInt(0);
      out.writeUTF(fit.key());
      out.writeBoolean(fit instanceof FitRecord.Finished);
      if (fit instanceof FitRecord.Finished finished) {
        write(finished, out);
      } else if (fit instanceof FitRecord.Failed failed) {
        out.writeUTF(failed.cause().substring(0, Math.min(LONGEST_CAUSE, failed.cause().length())));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    byte[] bytes = buffer.toByteArray();
    ByteBuffer.wrap(bytes).putInt(checksum(bytes));
    return bytes;
  }

  /** Empty if the bytes are damaged. */
  public static Optional<FitRecord> decode(byte[] bytes) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      if (in.readInt() != checksum(bytes)) {
        return Optional.empty();
      }
      String key = in.readUTF();
      return Optional.of(
          in.readBoolean() ? read(key, in) : new FitRecord.Failed(key, in.readUTF()));
    } catch (IOException cutShort) {
      return Optional.empty();
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
    return (int) sum.getValue();
  }

  private static void write(FitRecord.Finished fit, DataOutputStream out) throws IOException {
    out.writeBoolean(fit.converged());
    out.writeInt(fit.draws());
    out.writeLong(fit.divergences());
    out.writeDouble(fit.samplingSeconds());
    out.writeInt(fit.threads());
    out.writeBoolean(fit.vectorised());
    out.writeLong(fit.criteria().cells());
    out.writeDouble(fit.criteria().dic());
    out.writeDouble(fit.criteria().waic());
    out.writeDouble(fit.criteria().elpdLoo());
    out.writeInt(fit.criteria().highParetoK());
    out.writeInt(fit.variables().size());
    for (Recovery each : fit.variables()) {
      out.writeUTF(each.variable());
      out.writeInt(each.size());
      out.writeDouble(each.truth());
      out.writeDouble(each.mean());
      out.writeDouble(each.error());
      out.writeDouble(each.squaredError());
      out.writeDouble(each.coverage());
      out.writeDouble(each.width());
      out.writeDouble(each.essBulk());
      out.writeDouble(each.rhat());
    }
  }

  private static FitRecord read(String key, DataInputStream in) throws IOException {
    return new FitRecord.Finished(
        key,
        in.readBoolean(),
        in.readInt(),
        in.readLong(),
        in.readDouble(),
        in.readInt(),
        in.readBoolean(),
        new FitRecord.Criteria(
            in.readLong(), in.readDouble(), in.readDouble(), in.readDouble(), in.readInt()),
        readVariables(in));
  }

  private static List<Recovery> readVariables(DataInputStream in) throws IOException {
    List<Recovery> variables = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      variables.add(
          new Recovery(
              in.readUTF(),
              in.readInt(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble()));
    }
    return variables;
  }
}
