package org.gpnet.io.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.gpnet.network.BadInputException;

/** Every change to the files of a folder goes through here, so that a test can make each fail. */
class Disk {
  static final String PARTIAL = ".partial";

  /** What a file holds. */
  interface Content {
    void writeTo(Output out) throws IOException;
  }

  /** An unbuffered file that is being written. */
  final class Output extends OutputStream {
    private final FileChannel channel;
    private long size;

    private Output(FileChannel channel) {
      this.channel = channel;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      writeAt(size, ByteBuffer.wrap(bytes, offset, length));
      size += length;
    }

    /** Many threads may write at once, each to a place of its own. */
    void writeAt(long position, ByteBuffer bytes) throws IOException {
      Disk.this.write(channel, bytes, position);
    }
  }

  void write(FileChannel channel, ByteBuffer bytes, long position) throws IOException {
    for (long next = position; bytes.hasRemaining(); ) {
      next += channel.write(bytes, next);
    }
  }

  void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
  }

  /** Whether the lock was free. It throws where the file system has no locks. */
  boolean tryLock(FileChannel channel) throws IOException {
    return channel.tryLock() != null;
  }

  /** Waits until the file would survive a power cut. */
  final void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(false);
    }
  }

  /** Writes a file whole or not at all. */
  void create(Path file, Content content) {
    create(file, false, content);
  }

  /** Writes a file whole or not at all, and if {@code forced} even across a power cut. */
  final void create(Path file, boolean forced, Content content) {
    Path partial = file.resolveSibling(file.getFileName() + PARTIAL);
    try {
      try {
        try (FileChannel channel = FileChannel.open(partial, CREATE, TRUNCATE_EXISTING, WRITE)) {
          content.writeTo(new Output(channel));
          if (forced) {
            channel.force(false);
          }
        }
        move(partial, file);
      } catch (IOException | RuntimeException e) {
        delete(partial);
        throw e;
      }
    } catch (IOException e) {
      throw cannot("write", file, e);
    }
  }

  static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw cannot("read", file, e);
    }
  }

  /** Makes a folder that the user has named, with its parents. */
  static void createFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    if (existing != null && !Files.isDirectory(existing)) {
      throw new BadInputException("cannot write to " + folder + ": " + existing + " is a file");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw new BadInputException("cannot make the folder " + folder + ": " + reason(e), e);
    }
  }

  /** The failure in the user's words. A lack of permission is the user's to mend. */
  static RuntimeException cannot(String verb, Path file, IOException cause) {
    String message = "cannot " + verb + " " + file + ": " + reason(cause);
    return cause instanceof AccessDeniedException
        ? new BadInputException(message, cause)
        : new UncheckedIOException(message, cause);
  }

  static BadInputException damaged(Path file, String fault) {
    return new BadInputException(
        file + " is damaged: " + fault + "; restore it from a copy, or fit again");
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : String.valueOf(failure.getMessage());
  }
}
