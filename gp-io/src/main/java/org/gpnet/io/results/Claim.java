package org.gpnet.io.results;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.network.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A file that stands in for a lock where the file system has none. Its name says which process of
 * which machine is at work. A run makes its own claim before it looks for others, so two runs that
 * start together may both be refused, but never both go on.
 */
final class Claim {
  private static final String PREFIX = Names.LOCK + "-";

  private final Path file;

  private Claim(Path file) {
    this.file = file;
  }

  static Claim stake(Path folder) throws IOException {
    Path file = folder.resolve(name(ProcessHandle.current().pid(), machine()));
    return new Claim(Files.write(file, new byte[0]));
  }

  static String name(long process, String machine) {
    return PREFIX + process + "@" + machine;
  }

  /** Refuses a folder that another run may be working in, and removes the claims of dead runs. */
  static void refuseOthers(Path folder, @Nullable Claim own) throws IOException {
    for (String name : Names.in(folder)) {
      Path file = folder.resolve(name);
      if (name.startsWith(PREFIX) && (own == null || !own.file.equals(file))) {
        Matcher parts =
            Pattern.compile("(\\d{1,18})@(.+)").matcher(name.substring(PREFIX.length()));
        if (parts.matches()) {
          if (!parts.group(2).equals(machine())
              || ProcessHandle.of(Long.parseLong(parts.group(1))).isPresent()) {
            throw new BadInputException(
                "%s is in use by another run (process %s on %s); wait for it to end, or if it has died, delete %s"
                    .formatted(folder, parts.group(1), parts.group(2), file));
          }
          Files.deleteIfExists(file);
        }
      }
    }
  }

  /** The host, and on Linux also the container, since each numbers its processes anew. */
  static String machine() throws IOException {
    Path host = Path.of("/proc/sys/kernel/hostname");
    Path container = Path.of("/proc/self/ns/pid");
    String name =
        Files.isReadable(host) && Files.isSymbolicLink(container)
            ? Files.readString(host).strip()
                + "."
                + Files.readSymbolicLink(container).toString().replaceAll("\\D", "")
            : InetAddress.getLocalHost().getHostName();
    return name.replaceAll("[^\\w.-]", "_");
  }

  void withdraw() throws IOException {
    Files.deleteIfExists(file);
  }
}
