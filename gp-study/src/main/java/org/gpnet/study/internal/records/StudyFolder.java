package org.gpnet.study.internal.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gpnet.network.BadInputException;

/**
 * The files of a study. Each appears whole or not at all, and a record's name follows from its job,
 * so many runs can share a folder without locks, and folders can be copied together.
 */
public final class StudyFolder {
  public static final String TABLE = "study.csv";
  public static final String FITS = "fits.csv";
  public static final String ESTIMATES = "estimates.csv";
  public static final String FAILURES = "failures.csv";
  public static final String REPORT = "report.html";

  private static final String RECORDS = "records";
  private static final String RECORD = ".fit";
  private static final String PARTIAL = ".partial";
  private static final String FORMAT_FILE = "format.json";
  private static final String FORMAT = "{\"format_version\": 1}";
  private static final List<String> OUTPUTS = List.of(TABLE, FITS, ESTIMATES, FAILURES, REPORT);

  /** Writes a new file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  public final Path path;
  private final Path records;

  private StudyFolder(Path path) {
    this.path = path;
    this.records = path.resolve(RECORDS);
  }

  /** The folder of a study, made if need be. One that holds anything in its way is refused. */
  public static StudyFolder open(Path path) {
    StudyFolder folder = new StudyFolder(path);
    Path format = folder.records.resolve(FORMAT_FILE);
    try {
      // The format is looked for last: another shard may be making the folder now, and writes it
      // first.
      Optional<String> obstacle = folder.obstacle();
      boolean isStudy = Files.exists(format);
      if (Files.exists(path.resolve("run.json")) || Files.exists(path.resolve("unfinished"))) {
        throw new BadInputException(path + " holds a fit; choose another --out");
      }
      if (!isStudy && obstacle.isPresent()) {
        throw new BadInputException(
            path + " already holds " + obstacle.get() + ", and is no study; choose another --out");
      }
      if (!isStudy) {
        Files.createDirectories(folder.records);
        replace(format, file -> Files.writeString(file, FORMAT + "\n"));
      } else if (!new String(Files.readAllBytes(format), UTF_8).strip().equals(FORMAT)) {
        throw new BadInputException(format + " is damaged, or is of a later release of gpnet");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot write to " + path + ": " + reason(e), e);
    }
    return folder;
  }

  private Optional<String> obstacle() throws IOException {
    if (Files.exists(records)
        && (!Files.isDirectory(records)
            || names().stream().anyMatch(name -> !name.endsWith(PARTIAL)))) {
      return Optional.of(RECORDS);
    }
    return OUTPUTS.stream()
        .filter(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  /** Those of all records, whatever plan they are of. */
  public Set<String> keys() {
    try {
      return names().stream()
          .filter(name -> name.endsWith(RECORD))
          .map(name -> name.substring(0, name.length() - RECORD.length()))
          .collect(Collectors.toSet());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + records + ": " + reason(e), e);
    }
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(records)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }

  /** Empty if the record is absent or damaged. */
  public Optional<FitRecord> read(String key) {
    Path file = records.resolve(key + RECORD);
    try {
      return RecordCodec.decode(Files.readAllBytes(file)).filter(fit -> fit.key().equals(key));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + reason(e), e);
    }
  }

  public void save(FitRecord fit) {
    replace(
        records.resolve(fit.key() + RECORD), file -> Files.write(file, RecordCodec.encode(fit)));
  }

  public Path write(String name, Content content) {
    Path file = path.resolve(name);
    replace(file, content);
    return file;
  }

  /** The first name is random, since another machine may be writing the same file. */
  private static void replace(Path file, Content content) {
    Path partial = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + PARTIAL);
    try {
      try {
        content.writeTo(partial);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write " + file + ": " + reason(e), e);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException taken) {
      return taken.getFile() + " is a file";
    }
    return failure instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : failure.toString();
  }
}
