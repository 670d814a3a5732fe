package org.intarsia.server.front.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.server.config.Invocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes, before or after its name. */
final class GlobalOptions {
  private final Terminal terminal;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Lays this config over the user's and the project's.")
  private @Nullable Path config;

  @Option(
      names = "--trust",
      scope = ScopeType.INHERIT,
      description = "Trusts the project for this run.")
  private boolean trust;

  @Option(
      names = "--install",
      scope = ScopeType.INHERIT,
      description = "Fetches missing language servers first.")
  private boolean install;

  @Option(
      names = "--log-level",
      paramLabel = "LEVEL",
      scope = ScopeType.INHERIT,
      description = "error, warn (the default), info, debug or trace.")
  private @Nullable LogLevel logLevel;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Only results and errors.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "As --log-level=debug.")
  private boolean verbose;

  @Option(
      names = "--trace",
      scope = ScopeType.INHERIT,
      description = "Logs each message. The log then holds document text.")
  private boolean trace;

  @Option(
      names = "--log-file",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "Appends the log to this file, not stderr.")
  private @Nullable Path logFile;

  GlobalOptions(Terminal terminal) {
    this.terminal = terminal;
  }

  Invocation invocation() {
    return invocation(null);
  }

  Invocation invocation(@Nullable Long clientProcessId) {
    return new Invocation(config, trust, install, clientProcessId, terminal.env());
  }

  /** The command line of another Intarsia with the same Java and options, for any folder. */
  List<String> commandLine(String firstArgument) {
    List<String> arguments = new ArrayList<>();
    arguments.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    arguments.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    arguments.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), firstArgument));
    if (config != null) {
      arguments.add("--config=" + config.toAbsolutePath());
    }
    if (trust) {
      arguments.add("--trust");
    }
    if (install) {
      arguments.add("--install");
    }
    if (level() != LogLevel.WARN) {
      arguments.add("--log-level=" + level().label());
    }
    if (logFile != null) {
      arguments.add("--log-file=" + logFile.toAbsolutePath());
    }
    return arguments;
  }

  Terminal terminal() {
    return terminal;
  }

  boolean isQuiet() {
    return quiet;
  }

  /** Starts the log, and refuses a file that is named but cannot be used. */
  void apply() {
    if (config != null && !Files.exists(config)) {
      throw new CommandFailure("--config " + config + ": There is no such file.");
    }
    try {
      Logs.start(
          level(), logFile == null ? terminal.err() : Logs.openPrivate(logFile), terminal.env());
    } catch (IOException e) {
      throw new CommandFailure(
          "--log-file " + logFile + ": It cannot be written. Name a file in a folder of your own.");
    }
  }

  private LogLevel level() {
    if (trace) {
      return LogLevel.TRACE;
    } else if (logLevel != null) {
      return logLevel;
    } else if (verbose) {
      return LogLevel.DEBUG;
    }
    return quiet ? LogLevel.ERROR : LogLevel.WARN;
  }
}
