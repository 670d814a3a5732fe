package org.intarsia.server.front.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.intarsia.child.install.InstallException;
import org.intarsia.parsers.lexing.Spelling;
import org.intarsia.server.builtin.dot.DotException;
import org.intarsia.server.config.Version;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code intarsia} itself: the language server, and the list of the other commands. */
@Command(
    name = "intarsia",
    description =
        "A language server for files that hold several languages. Without a command, it serves an"
            + " editor.",
    subcommands = {
      RegionsCommand.class,
      ScriptCommand.class,
      CheckCommand.class,
      FormatCommand.class,
      McpCommand.class,
      CallCommand.class,
      InstallerCommand.Install.class,
      InstallerCommand.Update.class,
      InstallerCommand.Uninstall.class,
      ServersCommand.class,
      DoctorCommand.class,
      InitCommand.class,
      TrustCommand.class,
      SetupCommand.class,
      SchemaCommand.class,
      DotCommand.class,
    },
    footer = "%nExit codes: 0 done and clean, 1 findings, 2 could not do the job.")
final class RootCommand implements Callable<Integer> {
  private static final Logger LOG = Logger.getLogger(RootCommand.class.getName());

  private final Terminal terminal;

  @Mixin private final GlobalOptions options;
  @Mixin private final ServeOptions serving = new ServeOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows the version.")
  boolean version;

  @Option(names = "--stdio", description = "Speaks on stdin and stdout, as it does by default.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "Ends when this process does.")
  private @Nullable Long clientProcessId;

  private RootCommand(Terminal terminal) {
    this.terminal = terminal;
    this.options = new GlobalOptions(terminal);
  }

  static int execute(List<String> args, Terminal terminal) {
    RootCommand root = new RootCommand(terminal);
    CommandLine commandLine =
        new CommandLine(root)
            .setOut(new PrintWriter(terminal.out(), true, UTF_8))
            .setErr(new PrintWriter(terminal.err(), true, UTF_8))
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> reportUsage(e))
            .setExecutionExceptionHandler((e, command, unused) -> reportFailure(e, command));
    commandLine.setExecutionStrategy(
        parsed -> {
          if (root.version) {
            commandLine.getOut().println("intarsia " + Version.current());
            return ExitCode.CLEAN;
          }
          try {
            root.options.apply();
            return new CommandLine.RunLast().execute(parsed);
          } catch (CommandFailure e) {
            return reportFailure(e, commandLine);
          }
        });
    int exitCode = commandLine.execute(withHelpAsOption(args).toArray(String[]::new));
    commandLine.getOut().flush();
    return exitCode;
  }

  /** {@code help check} means {@code check --help}, as with git. */
  private static List<String> withHelpAsOption(List<String> args) {
    return args.indexOf("help") == 0
        ? Stream.concat(args.stream().skip(1), Stream.of("--help")).toList()
        : args;
  }

  GlobalOptions options() {
    return options;
  }

  @Override
  public Integer call() {
    return serving.serve(options.invocation(clientProcessId), terminal);
  }

  private static int reportUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()
        && !command.getSubcommands().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0);
      String advice = Spelling.advice(typed, command.getSubcommands().keySet());
      complain(command, "There is no command `" + typed + "`. " + advice);
    } else {
      complain(command, e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, command.getErr());
    }
    command.getErr().println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
    return ExitCode.FAILED;
  }

  private static int reportFailure(Exception e, CommandLine command) {
    if (e instanceof CommandFailure || e instanceof InstallException || e instanceof DotException) {
      complain(command, e.getMessage());
    } else if (e instanceof IOException failure) {
      complain(command, describe(failure));
    } else {
      LOG.log(Level.SEVERE, "This is a fault in Intarsia. Please report it.", e);
    }
    return ExitCode.FAILED;
  }

  private static void complain(CommandLine command, @Nullable String message) {
    command.getErr().println("intarsia: " + Terminal.printable(String.valueOf(message)));
  }

  /** The message of these exceptions is just the file's name. */
  private static String describe(IOException e) {
    if (e instanceof NoSuchFileException) {
      return e.getMessage() + ": There is no such file or folder.";
    } else if (e instanceof AccessDeniedException) {
      return e.getMessage() + ": Permission denied.";
    } else if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + ": A file of that name is in the way.";
    }
    return String.valueOf(e.getMessage());
  }
}
