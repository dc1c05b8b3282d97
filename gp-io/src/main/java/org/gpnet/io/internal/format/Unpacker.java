package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.io.internal.table.Table;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** Unpacks a file, by its content and not its name, and hands on what is inside. */
final class Unpacker {
  /** Takes what is not packed. */
  interface Receiver {
    void content(Source source, BufferedInputStream stream) throws IOException;

    void workbook(Source source, Workbook workbook) throws IOException;

    /** Takes a table whose format names its columns. */
    void table(Source source, Table table) throws IOException;

    /** Takes an archive of nothing but NumPy's arrays. */
    void arrays(Source source, Parts parts) throws IOException;
  }

  private static final int BUFFER = 1 << 16;
  private static final int TAR_BLOCK = 512;
  private static final int XZ_MEMORY_KB = 1 << 18;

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
    BufferedInputStream stream =
        new BufferedInputStream(raw, BUFFER) {
          @Override
          public void close() {
            // Whoever opened the stream beneath closes it.
          }
        };
    String start = new String(peek(stream, TAR_BLOCK), ISO_8859_1);
    String compression = compression(start);
    boolean isZip = start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
    if (compression != null) {
      openCompressed(source, stream, compression);
    } else if (start.startsWith("ustar", 257) && start.indexOf(0) >= 0) {
      openTar(source, stream);
    } else if (!isZip && !ParquetRows.startsSo(start)) {
      receiver.content(source, stream);
    } else if (file != null) {
      packed = Files.size(file);
      openWhole(source, file, isZip);
    } else {
      // These have their directory at the end, so they cannot be read as they stream by.
      Path folder = Files.createTempDirectory("gpnet");
      Path copy = folder.resolve("input");
      try {
        Files.copy(stream, copy, StandardCopyOption.REPLACE_EXISTING);
        openWhole(source, copy, isZip);
      } finally {
        Files.deleteIfExists(copy);
        Files.delete(folder);
      }
    }
  }

  private static @Nullable String compression(String start) {
    if (start.startsWith("\u001F\u008B")) {
      return CompressorStreamFactory.GZIP;
    }
    if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
      return CompressorStreamFactory.BZIP2;
    }
    return start.startsWith("\u00FD7zXZ") ? CompressorStreamFactory.XZ : null;
  }

  /** The JDK's own gzip would stop without a word at a later member whose header is damaged. */
  private void openCompressed(Source source, InputStream stream, String compression)
      throws IOException {
    InputStream inflated;
    try {
      inflated =
          new CompressorStreamFactory(true, XZ_MEMORY_KB)
              .createCompressorInputStream(compression, stream);
    } catch (IOException damage) {
      throw damaged(damage.getCause() instanceof IOException cause ? cause : damage);
    }
    try (inflated) {
      openToTheEnd(source.unpacked(), new Counted(inflated, true));
    }
  }

  /** A checksum is proved only at the end, which not every reader needs to reach. */
  private void openToTheEnd(Source source, InputStream stream) throws IOException {
    open(source, stream, null);
    stream.transferTo(OutputStream.nullOutputStream());
  }

  private void openWhole(Source source, Path file, boolean isZip) throws IOException {
    if (!isZip) {
      context.place().enter(source.name(), "row");
      try (FileChannel channel = FileChannel.open(file)) {
        receiver.table(
            source,
            new Table(new ParquetRows(channel, source.path(), context), (char) 0, source.path()));
      }
      return;
    }
    try (ZipFile zip = Parts.zipFile(file)) {
      Parts parts = new Parts(zip, entry -> new Counted(entry, true), context.place());
      checkUnpacked(parts.statedSize());
      ForeignFormats.refuseArchive(parts.names(), source, context.place());
      if (parts.names().contains(Workbook.MAIN_PART)) {
        receiver.workbook(source, new Workbook(parts, source.name()));
      } else if (!parts.names().isEmpty()
          && parts.names().stream().allMatch(name -> name.endsWith(".npy") && !isHidden(name))) {
        receiver.arrays(source, parts);
      } else {
        int before = entries;
        for (String name : parts.names()) {
          try (InputStream entry = parts.open(name)) {
            openEntry(source, name, entry);
          }
        }
        requireEntries(source, before);
      }
    }
  }

  private void openTar(Source source, InputStream stream) throws IOException {
    ArchiveInputStream<?> tar = new TarArchiveInputStream(stream, UTF_8.name());
    Set<String> names = new HashSet<>();
    int before = entries;
    long end = 0;
    for (ArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (!entry.isDirectory()) {
        if (!names.add(entry.getName())) {
          throw Parts.repeated(entry.getName(), context.place());
        }
        InputStream content = new Counted(tar, true);
        openEntry(source, entry.getName(), content);
        content.transferTo(OutputStream.nullOutputStream());
      }
      context.place().enter(source.name(), "line");
      end = (tar.getBytesRead() + TAR_BLOCK - 1) / TAR_BLOCK * TAR_BLOCK;
    }
    // An empty block closes the archive. The library does not miss it.
    if (tar.getBytesRead() < end + TAR_BLOCK) {
      throw new EOFException();
    }
    requireEntries(source, before);
  }

  private void requireEntries(Source source, int before) {
    if (entries == before) {
      throw new BadInputException(source.name() + ": the archive holds no data file");
    }
  }

  private void openEntry(Source archive, String name, InputStream stream) throws IOException {
    Source source = archive.entry(name);
    context.place().enter(source.name(), "line");
    if (isHidden(name)) {
      context.count(Notes.Oddity.HIDDEN_FILE);
    } else if (Folders.isOther(name.substring(name.lastIndexOf('/') + 1))) {
      context.count(Notes.Oddity.OTHER_FILE);
    } else if (++entries > Limits.FILES) {
      throw context
          .place()
          .error("more than " + Words.number(Limits.FILES) + " files, which is the limit");
    } else {
      openToTheEnd(source, stream);
    }
  }

  private static boolean isHidden(String entry) {
    return Arrays.stream(entry.split("/", -1)).anyMatch(Folders::isHidden);
  }

  private static IOException damaged(IOException failure) {
    return failure instanceof EOFException ? failure : new ZipException(failure.getMessage());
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

  /** Counts the bytes that pass. */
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
      int count;
      try {
        count = stream.read(bytes, offset, length);
      } catch (IOException failure) {
        throw isUnpacked ? damaged(failure) : failure;
      }
      if (isUnpacked) {
        unpacked += Math.max(0, count);
        checkUnpacked(unpacked);
      } else {
        packed += Math.max(0, count);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      stream.close();
    }
  }
}
