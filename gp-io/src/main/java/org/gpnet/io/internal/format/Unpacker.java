package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Takes gzip and zip off a file, by its content and not its name, and hands on what is inside. */
final class Unpacker {
  /** Takes what is not packed. */
  interface Receiver {
    void content(Source source, BufferedInputStream stream) throws IOException;

    void workbook(Source source, Path file) throws IOException;
  }

  private static final int BUFFER = 1 << 16;

  private final Context context;
  private final Receiver receiver;

  /** The sizes of the outermost file at hand, and of all that came out of it. */
  private long packed;

  private long unpacked;
  private int entries;

  Unpacker(Context context, Receiver receiver) {
    this.context = context;
    this.receiver = receiver;
  }

  void open(Path file) {
    Source source = Source.of(file);
    context.place().enter(source.name(), "line");
    try (InputStream stream = Files.newInputStream(file)) {
      openOutermost(source, stream, Files.isRegularFile(file) ? file : null);
    } catch (IOException e) {
      throw unreadable(context.place().name(), e);
    }
  }

  void open(InputStream stream, String name) {
    try {
      openOutermost(new Source(name, List.of("1"), 0), stream, null);
    } catch (IOException e) {
      throw unreadable(context.place().name(), e);
    }
  }

  static BadInputException unreadable(String name, @Nullable IOException failure) {
    String cause;
    if (failure instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (failure instanceof EOFException) {
      cause = "the file is cut short";
    } else {
      cause =
          (failure instanceof ZipException
                  ? "the archive is damaged, cut short or encrypted: "
                  : "cannot read it: ")
              + (failure == null ? "" : failure.getMessage());
    }
    return failure == null
        ? new BadInputException(name + ": " + cause)
        : new BadInputException(name + ": " + cause, failure);
  }

  /** The next bytes, which stay unread. */
  static byte[] peek(BufferedInputStream stream, int length) throws IOException {
    stream.mark(length);
    byte[] bytes = stream.readNBytes(length);
    stream.reset();
    return bytes;
  }

  private void openOutermost(Source source, InputStream stream, @Nullable Path file)
      throws IOException {
    packed = unpacked = 0;
    open(source, new Counted(stream, false), file);
  }

  private void open(Source source, InputStream raw, @Nullable Path file) throws IOException {
    context.place().enter(source.name(), "line");
    if (source.depth() > Limits.ARCHIVE_DEPTH) {
      throw context
          .place()
          .error(
              "archives lie more than "
                  + Limits.ARCHIVE_DEPTH
                  + " deep in each other, which is the limit");
    }
    BufferedInputStream stream = new BufferedInputStream(raw, BUFFER);
    byte[] magic = Arrays.copyOf(peek(stream, 4), 4);
    if (magic[0] == 0x1F && magic[1] == (byte) 0x8B) {
      try (InputStream inflated = new GZIPInputStream(stream, BUFFER)) {
        open(source.unpacked(), new Counted(inflated, true), null);
      }
    } else if (magic[0] != 'P' || magic[1] != 'K' || (magic[2] != 3 && magic[2] != 5)) {
      receiver.content(source, stream);
    } else if (file != null) {
      packed = Files.size(file);
      openZip(source, file);
    } else {
      // A zip file has its directory at the end, so it cannot be read as it streams by.
      Path folder = Files.createTempDirectory("gpnet");
      Path copy = folder.resolve("input.zip");
      try {
        Files.copy(stream, copy, StandardCopyOption.REPLACE_EXISTING);
        openZip(source, copy);
      } finally {
        Files.deleteIfExists(copy);
        Files.delete(folder);
      }
    }
  }

  private void openZip(Source source, Path file) throws IOException {
    try (ZipFile zip = zipFile(file)) {
      Map<String, ZipEntry> wanted = new TreeMap<>(NaturalOrder.INSTANCE);
      long stated = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        stated += Math.min(Math.max(0, entry.getSize()), Limits.UNPACKED_BYTES + 1);
        checkUnpacked(stated);
        if (!entry.isDirectory()) {
          wanted.put(entry.getName(), entry);
        }
      }
      if (wanted.containsKey("xl/workbook.xml")) {
        // The workbook's library unpacks by itself, so the sizes are proved first.
        for (ZipEntry entry : wanted.values()) {
          try (InputStream part = new Counted(zip.getInputStream(entry), true)) {
            part.transferTo(OutputStream.nullOutputStream());
          }
        }
        receiver.workbook(source, file);
        return;
      }
      if (wanted.containsKey("mimetype") || wanted.containsKey("[Content_Types].xml")) {
        throw context
            .place()
            .error("this kind of document cannot be read; save it as .xlsx or .csv");
      }
      int before = entries;
      for (ZipEntry entry : wanted.values()) {
        openEntry(source.entry(entry.getName()), zip, entry);
      }
      if (entries == before) {
        throw new BadInputException(source.name() + ": the archive holds no data file");
      }
    }
  }

  private void openEntry(Source source, ZipFile zip, ZipEntry entry) throws IOException {
    context.place().enter(source.name(), "line");
    List<String> names = List.of(entry.getName().split("/", -1));
    if (names.stream().anyMatch(Folders::isHidden)) {
      return;
    }
    if (Folders.isOther(names.get(names.size() - 1))) {
      context.count(Notes.Oddity.OTHER_FILE);
      return;
    }
    if (++entries > Limits.FILES) {
      throw context
          .place()
          .error("more than " + Words.number(Limits.FILES) + " files, which is the limit");
    }
    try (CheckedInputStream stream =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      InputStream counted = new Counted(stream, true);
      open(source, counted, null);
      counted.transferTo(OutputStream.nullOutputStream());
      if (stream.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
    }
  }

  /** Old archivers write names in a code page of their own, which only labels slices here. */
  private static ZipFile zipFile(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException notUtf8) {
      return new ZipFile(file.toFile(), ISO_8859_1);
    }
  }

  private void checkUnpacked(long size) {
    if (size > Limits.UNPACKED_BYTES) {
      throw context
          .place()
          .errorAt(
              0,
              "it unpacks to more than "
                  + (Limits.UNPACKED_BYTES >> 30)
                  + " GB, which is the limit");
    }
    if (size > Limits.UNPACKED_FREE_BYTES && size / Limits.UNPACKED_RATIO > packed) {
      throw context
          .place()
          .errorAt(
              0,
              "it unpacks to more than "
                  + Limits.UNPACKED_RATIO
                  + " times its size, which is the limit; if it is real data, unpack it first");
    }
  }

  /** Counts the bytes that pass, and leaves the stream beneath open if it is the caller's. */
  private final class Counted extends InputStream {
    private final InputStream stream;
    private final boolean isUnpacked;

    Counted(InputStream stream, boolean isUnpacked) {
      this.stream = stream;
      this.isUnpacked = isUnpacked;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = stream.read(bytes, offset, length);
      if (isUnpacked) {
        unpacked += Math.max(0, count);
        checkUnpacked(unpacked);
      } else {
        packed += Math.max(0, count);
      }
      return count;
    }

    /** GZIPInputStream looks for a further member only if this is positive, even on a slow pipe. */
    @Override
    public int available() {
      return 1;
    }
  }
}
