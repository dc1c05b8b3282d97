package org.gpnet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gpnet.cli.analysis.CompareCommand;
import org.gpnet.cli.analysis.ExploreCommand;
import org.gpnet.cli.analysis.ForecastCommand;
import org.gpnet.cli.analysis.ValidateCommand;
import org.gpnet.cli.checks.ListCommand;
import org.gpnet.cli.checks.TheoryCommand;
import org.gpnet.cli.checks.VerifyCommand;
import org.gpnet.cli.data.ConvertCommand;
import org.gpnet.cli.data.SimulateCommand;
import org.gpnet.cli.fit.ExportCommand;
import org.gpnet.cli.fit.FitCommand;
import org.gpnet.cli.fit.FittedCommand;
import org.gpnet.cli.fit.ReportCommand;
import org.gpnet.cli.fit.ResumeCommand;
import org.gpnet.cli.run.Failures;
import org.gpnet.cli.run.Invocation;
import org.gpnet.cli.run.Plugins;
import org.gpnet.cli.study.StudyCommand;
import org.gpnet.models.CellLoops;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code gpnet} command. It exits with 0 on success, 2 on bad input or usage, otherwise 1. */
@Command(
    name = "gpnet",
    description = "Bayesian Generalized Poisson models of count-weighted temporal networks.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  gpnet fit examples/us-flights-2001.csv",
      "  gpnet convert trips-2019*.zip --period month --top 50 --out network.csv",
      "",
      "'gpnet COMMAND --help' lists the options of a command."
    })
public final class Main extends Invocation {
  private static final Set<String> SAMPLING_COMMANDS =
      Set.of("fit", "resume", "compare", "validate", "study");

  @Option(
      names = Plugins.OPTION,
      scope = ScopeType.INHERIT,
      order = 999,
      paramLabel = "JAR",
      description = "Load the extensions in this jar; may be repeated.")
  @Nullable List<Path> plugins;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main(InputStream standardInput) {
    super(standardInput);
  }

  /** The commands, in the order of the help page. */
  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("fit", FitCommand.class);
    commands.put("explore", ExploreCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("forecast", ForecastCommand.class);
    commands.put("validate", ValidateCommand.class);
    commands.put("fitted", FittedCommand.class);
    commands.put("report", ReportCommand.class);
    commands.put("resume", ResumeCommand.class);
    commands.put("export", ExportCommand.class);
    commands.put("simulate", SimulateCommand.class);
    commands.put("study", StudyCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("theory", TheoryCommand.class);
    commands.put("list", ListCommand.class);
    commands.put("verify", VerifyCommand.class);
    return commands;
  }

  /** Runs the command and exits. */
  public static void main(String[] arguments) {
    int first = Plugins.commandIndex(arguments);
    if (first < arguments.length && SAMPLING_COMMANDS.contains(arguments[first])) {
      CellLoops.compileInBackground();
    }
    // Picocli would otherwise load these packages for converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(
        run(
            arguments,
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  /** Runs the command on these streams, and gives its exit code. */
  static int run(String[] arguments, InputStream input, OutputStream output, OutputStream errors) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(output, UTF_8), true);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(errors, UTF_8), true);
    try {
      CommandLine commandLine = commandLine(arguments, input).setOut(out).setErr(err);
      int exitCode = execute(commandLine, arguments);
      if (out.checkError()) {
        err.println("gpnet: cannot write to standard output");
        return Failures.OTHER;
      }
      return exitCode;
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** The version of the build. */
  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** Every command with its options. */
  static CommandLine allCommands() {
    return commandLine(new String[0], InputStream.nullInputStream());
  }

  private static CommandLine commandLine(String[] arguments, InputStream input) {
    CommandLine commandLine = new CommandLine(new Main(input));
    commandLine.getCommandSpec().version("gpnet " + version());
    Map<String, Class<?>> commands = commands();
    // Reflection on a command takes time, so a run that names one sees only that one.
    int first = Plugins.commandIndex(arguments);
    boolean named = first < arguments.length && commands.containsKey(arguments[first]);
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      if (!named || command.getKey().equals(arguments[first])) {
        commandLine.addSubcommand(command.getKey(), withThreads(command.getValue()));
      }
    }
    return commandLine
        .registerConverter(Path.class, Main::path)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
  }

  /** Every command takes --threads, so a script can give it to all. Some say more of their own. */
  private static CommandLine withThreads(Class<?> type) {
    CommandLine command = new CommandLine(type);
    if (command.getCommandSpec().findOption(THREADS) == null) {
      command
          .getCommandSpec()
          .addOption(
              OptionSpec.builder(THREADS)
                  .type(Integer.class)
                  .paramLabel("N")
                  .order(998)
                  .description("The most threads to use (default: all cores).")
                  .build());
    }
    return command;
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new CommandLine.TypeConversionException(
          "'"
              + name
              + "' is no file name here; one outside ASCII needs a UTF-8 locale, such as LC_ALL=C.UTF-8");
    }
  }

  private static int execute(CommandLine commandLine, String[] arguments) {
    ParseResult parsed = commandLine.parseArgs(arguments);
    List<Path> jars = Plugins.jars(parsed);
    if (!jars.isEmpty()) {
      commandLine.<Main>getCommand().load(jars);
    }
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      if (level.isUsageHelpRequested()) {
        Plugins.addNamesToHelp(level.commandSpec(), registry(level.commandSpec()));
      }
    }
    if (!parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      commandLine.usage(commandLine.getErr());
      return Failures.BAD_INPUT;
    }
    if (parsed.hasSubcommand() && parsed.subcommand().hasMatchedOption(THREADS)) {
      // Refuses a bad number even where the command needs only one thread.
      threads(parsed.subcommand().commandSpec());
    }
    try {
      return new CommandLine.RunLast().execute(parsed);
    } finally {
      commandLine.<Main>getCommand().unlock();
    }
  }
}
