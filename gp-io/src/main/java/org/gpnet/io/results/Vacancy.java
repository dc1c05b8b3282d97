package org.gpnet.io.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.network.BadInputException;

/** Whether a new run may take a folder, and the clearing up after one that never began. */
final class Vacancy {
  private final Path folder;

  /** The innermost folder that was there before the fit. */
  private final Path existing;

  private final boolean hadLockFile;

  Vacancy(Path folder) {
    this.hadLockFile = Files.exists(folder.resolve(Names.LOCK));
    this.folder = folder;
    Path inner = folder.toAbsolutePath();
    while (inner.getParent() != null && !Files.exists(inner)) {
      inner = inner.getParent();
    }
    this.existing = inner;
  }

  /** Refuses a folder in which the results would replace one of these files. */
  void checkSpares(List<Path> inputs) {
    for (Path input : inputs) {
      String name = String.valueOf(input.getFileName());
      try {
        if (isResult(name)
            && Files.exists(folder.resolve(name))
            && Files.exists(input)
            && Files.isSameFile(folder.resolve(name), input)) {
          throw new BadInputException(
              "the results would replace the input " + input + "; choose another --out");
        }
      } catch (IOException e) {
        throw Disk.cannot("read", input, e);
      }
    }
  }

  /** Refuses a folder that another run is working in. */
  void checkIdle() {
    if (Files.exists(folder.resolve(Names.LOCK))) {
      FolderLock.acquire(folder).close();
    }
  }

  void check(boolean overwrite) {
    if (!Files.isDirectory(existing)) {
      throw new BadInputException("cannot write to " + folder + ": " + existing + " is a file");
    }
    List<String> names;
    try {
      names = Names.in(folder);
    } catch (IOException e) {
      throw Disk.cannot("read", folder, e);
    }
    for (String name : names) {
      boolean isFolder = Files.isDirectory(folder.resolve(name));
      if (isFolder ? isResult(name) : name.equals(Names.STATE) || name.equals(Names.UNFINISHED)) {
        throw new BadInputException(
            folder.resolve(name) + " is in the way of the results; choose another --out");
      }
    }
    if (!overwrite) {
      refuseToReplace(names);
    }
  }

  private void refuseToReplace(List<String> names) {
    Staging staging = new Staging(new Disk(), folder);
    if (staging.hasPlan() || staging.hasEnded()) {
      throw new BadInputException(
          folder
              + " holds an unfinished fit; finish it with 'gpnet resume "
              + folder
              + "', choose another --out, or add --overwrite");
    }
    for (String name : names) {
      if (isResult(name)) {
        throw new BadInputException(
            folder
                + " already holds "
                + (names.contains(Names.RUN) ? "results" : name)
                + "; choose another --out, or add --overwrite");
      }
    }
  }

  private static boolean isWorkedOn(String name) {
    return isResult(name) || name.equals(Names.UNFINISHED);
  }

  private static boolean isResult(String name) {
    return name.equals(Names.RUN) || Names.OUTPUTS.contains(name) || Names.DERIVED.contains(name);
  }

  /** Gives up the lock. A run that has left no results leaves no lock file or new folder either. */
  void leave(FolderLock lock, Disk disk) {
    try {
      try (lock) {
        if (!hadLockFile && Names.in(folder).stream().noneMatch(Vacancy::isWorkedOn)) {
          disk.delete(folder.resolve(Names.LOCK));
        }
      }
      for (Path made = folder.toAbsolutePath();
          made != null && !made.equals(existing) && Names.in(made).isEmpty();
          made = made.getParent()) {
        disk.delete(made);
      }
    } catch (IOException e) {
      throw Disk.cannot("remove", folder, e);
    }
  }
}
