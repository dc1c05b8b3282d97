package org.gpnet.study.internal.work;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.gpnet.support.codec.NetworkCodec;

/** Names for contents: the first 128 bits of their SHA-256, in hexadecimal. */
public final class Digest {
  /** A seed of 48 bits survives a spreadsheet and R. */
  private static final int SEED_DIGITS = 12;

  public interface Content {
    void writeTo(DataOutputStream out) throws IOException;
  }

  private Digest() {}

  public static String of(Content content) {
    try {
      MessageDigest sum = MessageDigest.getInstance("SHA-256");
      try (DataOutputStream out =
          new DataOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), sum))) {
        content.writeTo(out);
      }
      return HexFormat.of().formatHex(sum.digest(), 0, 16);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read a file: " + e.getMessage(), e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  public static String of(String... parts) {
    return of(out -> NetworkCodec.writeLabels(List.of(parts), out));
  }

  public static long seed(String identity, int replication) {
    return Long.parseLong(
        of("seed", identity, Integer.toString(replication)).substring(0, SEED_DIGITS), 16);
  }
}
