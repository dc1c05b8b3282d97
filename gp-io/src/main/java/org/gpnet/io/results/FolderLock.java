package org.gpnet.io.results;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The right to change a folder. The operating system takes it back when its process dies. Where the
 * file system has no locks, a {@link Claim} stands in.
 */
final class FolderLock implements AutoCloseable {
  /** Closing a second channel to a locked file would drop the lock, so none is ever opened. */
  private static final Map<Path, FolderLock> HELD_HERE = new ConcurrentHashMap<>();

  private final Path file;
  private @Nullable FileChannel channel;
  private @Nullable Claim claim;

  private FolderLock(Path file) {
    this.file = file;
  }

  static FolderLock acquire(Path folder) {
    return acquire(folder, new Disk());
  }

  static FolderLock acquire(Path folder, Disk disk) {
    FolderLock lock = new FolderLock(fileOf(folder));
    if (HELD_HERE.putIfAbsent(lock.file, lock) != null) {
      throw inUse(folder);
    }
    lock.take(folder, disk);
    return lock;
  }

  /**
   * Does some writing under the lock that this process holds, or else under one of its own. The
   * writers of one process take turns.
   */
  static <T> T during(Path folder, Supplier<T> writing) {
    while (true) {
      FolderLock own = new FolderLock(fileOf(folder));
      FolderLock held;
      synchronized (own) {
        held = HELD_HERE.putIfAbsent(own.file, own);
        if (held == null) {
          try (own) {
            own.take(folder, new Disk());
            return writing.get();
          }
        }
      }
      synchronized (held) {
        if (held.channel != null) {
          return writing.get();
        }
      }
    }
  }

  private static Path fileOf(Path folder) {
    try {
      return folder.toRealPath().resolve(Names.LOCK);
    } catch (IOException e) {
      throw Disk.cannot("write to", folder, e);
    }
  }

  private synchronized void take(Path folder, Disk disk) {
    try {
      channel = FileChannel.open(file, CREATE, WRITE);
      try {
        if (!disk.tryLock(channel)) {
          throw inUse(folder);
        }
      } catch (IOException noLocks) {
        claim = Claim.stake(folder);
      }
      Claim.refuseOthers(folder, claim);
      // A run that was refused removes the file that it had locked.
      if (!Files.exists(file)) {
        throw inUse(folder);
      }
    } catch (IOException e) {
      close();
      throw Disk.cannot("write to", folder, e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  static BadInputException inUse(Path folder) {
    return new BadInputException(
        folder + " is in use by another run; wait for it to end, or choose another folder");
  }

  @Override
  public synchronized void close() {
    try (FileChannel open = channel) {
      if (open != null && claim != null) {
        claim.withdraw();
      }
    } catch (IOException e) {
      throw Disk.cannot("close", file, e);
    } finally {
      channel = null;
      HELD_HERE.remove(file, this);
    }
  }
}
