package org.gpnet.io.internal.format;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Limits;
import org.gpnet.io.internal.read.Notes;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Turns the user's files and folders into a list of files. */
final class Folders {
  private static final List<String> OTHER_EXTENSIONS =
      Words.list(
          "md rst pdf doc docx html htm png jpg jpeg gif svg json yaml yml py r rmd ipynb m sh java bib ini db bak");
  private static final List<String> OTHER_NAMES =
      Words.list("readme license licence citation changelog meta. ent.");

  private static final List<String> SYSTEM_NAMES =
      Words.list("__MACOSX _SUCCESS _metadata _common_metadata");

  private final Context context;
  private final List<Path> files = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private Folders(Context context) {
    this.context = context;
  }

  static List<Path> files(List<Path> paths, Context context) {
    Folders folders = new Folders(context);
    for (Path path : paths) {
      int before = folders.files.size();
      try {
        if (!folders.seen.add(identity(path))) {
          context.notes().warn(path + " is given twice, and was read once.");
        } else if (!Files.isDirectory(path)) {
          folders.addNamed(path, paths.size() > 1);
        } else {
          folders.addFolder(path);
          if (folders.files.size() == before) {
            throw new BadInputException(path + ": the folder holds no data file");
          }
        }
      } catch (IOException e) {
        throw Unpacker.unreadable(path.toString(), e);
      } catch (DirectoryIteratorException e) {
        throw Unpacker.unreadable(path.toString(), e.getCause());
      }
    }
    if (folders.files.isEmpty()) {
      throw new BadInputException("none of the files can hold a network");
    }
    return folders.files;
  }

  /** Whether a name is that of a system's own file, which nobody put there. */
  static boolean isHidden(String name) {
    return (name.startsWith(".") && !name.equals(".") && !name.equals(".."))
        || name.startsWith("~$")
        || SYSTEM_NAMES.contains(name);
  }

  /** Whether a name is that of a description, a picture or a program. */
  static boolean isOther(String name) {
    for (String start : OTHER_NAMES) {
      if (name.toLowerCase(Locale.ROOT).startsWith(start)
          && (start.endsWith(".")
              || name.length() == start.length()
              || name.charAt(start.length()) == '.')) {
        return true;
      }
    }
    return OTHER_EXTENSIONS.contains(Source.extension(name));
  }

  /** A shell's * also gives the README beside the data. */
  private void addNamed(Path file, boolean isOneOfMany) {
    if (isOneOfMany
        && Words.plain(String.valueOf(file.getFileName())).startsWith("readme")
        && Files.exists(file)) {
      skip(file);
    } else {
      files.add(file);
    }
  }

  private void addFolder(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        entries.add(entry);
      }
    }
    Path groups = context.options().groups;
    entries.sort(Comparator.comparing(Path::toString, NaturalOrder.INSTANCE));
    for (Path path : entries) {
      String name = String.valueOf(path.getFileName());
      if (!seen.add(identity(path))
          || (groups != null && identity(groups).equals(identity(path)))) {
        continue;
      }
      if (isHidden(name)) {
        context.place().enter(path.toString(), "line");
        context.count(Notes.Oddity.HIDDEN_FILE);
      } else if (Files.isDirectory(path)) {
        addFolder(path);
      } else if (isOther(name) || (Files.exists(path) && !Files.isRegularFile(path))) {
        skip(path);
      } else if (files.size() == Limits.FILES) {
        throw new BadInputException(
            folder + ": more than " + Words.number(Limits.FILES) + " files, which is the limit");
      } else {
        files.add(path);
      }
    }
  }

  private void skip(Path file) {
    context.place().enter(file.toString(), "line");
    context.count(Notes.Oddity.OTHER_FILE);
  }

  private static Path identity(Path path) throws IOException {
    return Files.isRegularFile(path) || Files.isDirectory(path)
        ? path.toRealPath()
        : path.toAbsolutePath();
  }
}
