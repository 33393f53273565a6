package taba.grader.cli;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import taba.grader.assignment.catalog.SpellingSuggester;
import taba.grader.batch.GraderVersion;
import taba.grader.model.UsageException;
import taba.grader.report.terminal.SafeConsole;

/** The entry point: finds the command and runs it. */
public final class Main {
  /** The commands that users are told of. */
  private static final List<String> COMMANDS =
      List.of(
          "check", "trace", "list", "show", "hint", "init", "grade", "sync", "export", "bundle",
          "new", "verify");

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(args));
  }

  /** Runs a command line, printing to System.out and System.err, and gives its exit code. */
  public static int run(String... args) {
    try {
      if (args.length > 0 && args[0].equals("help")) {
        return args.length == 1 ? run("--help") : run(args[1], "--help");
      }
      if (args.length > 0 && List.of("--version", "-V").contains(args[0])) {
        SafeConsole.out().println("taba " + GraderVersion.CURRENT);
        return ExitCodes.OK;
      }
      CommandLine line = commandLine(needed(args));
      if (args.length == 0) {
        SafeConsole.err().print(line.getUsageMessage());
        return ExitCodes.USAGE;
      }
      return line.execute(args);
    } catch (RuntimeException | Error failure) {
      return ExitCodes.after(failure);
    }
  }

  /** Reading a command's annotations takes time, so only the one that is named is read. */
  private static List<String> needed(String[] args) {
    return args.length == 0 || args[0].startsWith("-") ? COMMANDS : List.of(args[0]);
  }

  private static Callable<Integer> command(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "trace" -> new TraceCommand();
      case "list" -> new ListCommand();
      case "show" -> new ShowCommand();
      case "hint" -> new HintCommand();
      case "init" -> new InitCommand();
      case "grade" -> new GradeCommand();
      case "sync" -> new SyncCommand();
      case "export" -> new ExportCommand();
      case "bundle" -> new BundleCommand();
      case "hosted" -> new HostedCommand();
      case "new" -> new NewCommand();
      case "verify" -> new VerifyCommand();
      default -> throw unknown(name);
    };
  }

  private static UsageException unknown(String name) {
    String advice =
        SpellingSuggester.advice(
            name, COMMANDS, "The commands are " + String.join(", ", COMMANDS) + ".");
    return new UsageException("There is no command \"" + name + "\". " + advice);
  }

  private static CommandLine commandLine(List<String> names) {
    // Each of these would load a module of the JDK for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine line = new CommandLine(root());
    for (String name : names) {
      CommandLine command = new CommandLine(command(name));
      addHelp(command.getCommandSpec());
      line.addSubcommand(name, command);
    }
    return line.setOut(SafeConsole.out().writer())
        .setErr(SafeConsole.err().writer())
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, args) -> ExitCodes.afterMisuse(failure))
        .setExecutionExceptionHandler((failure, command, parsed) -> ExitCodes.after(failure));
  }

  private static CommandSpec root() {
    CommandSpec root = CommandSpec.create().name("taba");
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Grades Java solutions to the exercises of \"Getting There and Back Again\".")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  taba check solutions.jar",
            "  taba grade submissions.zip --out results",
            "  taba check --help",
            "",
            "Exit codes: 0 success, 1 not accepted, 2 bad usage, 3 a fault of taba's own.");
    addHelp(root);
    return root;
  }

  private static void addHelp(CommandSpec spec) {
    spec.version("taba " + GraderVersion.CURRENT);
    spec.exitCodeOnExecutionException(ExitCodes.FAULT);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
  }
}
