package org.gpnet.io.internal.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Place;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** The entries of a zip file, by name. */
final class Parts {
  private final ZipFile zip;
  private final UnaryOperator<InputStream> counter;
  private final Map<String, ZipEntry> entries = new TreeMap<>(NaturalOrder.INSTANCE);

  /** The counter is put around each entry that is opened. */
  Parts(ZipFile zip, UnaryOperator<InputStream> counter, Place place) {
    this.zip = zip;
    this.counter = counter;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName().replace('\\', '/');
      if (!name.endsWith("/") && entries.put(name, entry) != null) {
        throw repeated(name, place);
      }
    }
  }

  /** Names that are not UTF-8 are in the code page of DOS, by the format's specification. */
  static ZipFile zipFile(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  static BadInputException repeated(String name, Place place) {
    return place.errorAt(
        0,
        "the archive has " + Words.quote(name) + " twice; pack it anew with the one that is meant");
  }

  /** The names in natural order, with slashes between folders. */
  Set<String> names() {
    return entries.keySet();
  }

  /** The size that the archive claims for all its entries. */
  long statedSize() {
    long size = 0;
    for (ZipEntry entry : entries.values()) {
      size += Math.min(Math.max(0, entry.getSize()), Limits.UNPACKED_BYTES + 1);
    }
    return size;
  }

  /** The content of an entry. Its checksum is proved when it is read to the end. */
  InputStream open(String name) throws IOException {
    ZipEntry entry = entries.get(name);
    if (entry == null) {
      throw new ZipException("it lacks " + Words.quote(name));
    }
    return counter.apply(
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
              throw new ZipException("wrong checksum");
            }
            return count;
          }
        });
  }
}
