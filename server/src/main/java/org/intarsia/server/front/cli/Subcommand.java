package org.intarsia.server.front.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.intarsia.child.install.Installer;
import org.intarsia.server.config.Config;
import org.intarsia.server.config.ConfigProblem;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The base of every subcommand. Results go to stdout, and everything else to stderr. */
abstract class Subcommand implements Callable<Integer> {
  static final Path HERE = Path.of("").toAbsolutePath();

  @Spec private @Nullable CommandSpec spec;
  private @Nullable Configs configs;
  private final Set<String> told = new HashSet<>();

  final GlobalOptions options() {
    return ((RootCommand) requireNonNull(spec).root().userObject()).options();
  }

  final Invocation invocation() {
    return options().invocation();
  }

  final Configs configs() {
    if (configs == null) {
      configs = new Configs(invocation());
    }
    return configs;
  }

  /** The config of a folder. A wrong one ends the command. */
  final Config configFor(Path folder) {
    Config config = configs().forFolder(folder);
    tellProblems();
    return config;
  }

  /** Prints the notices of the config and of handler jars. An error ends the command. */
  final void tellProblems() {
    List<ConfigProblem> problems = configs().takeProblems();
    problems.stream().filter(each -> !each.isError()).forEach(notice -> tell(notice.message()));
    String errors =
        problems.stream()
            .filter(ConfigProblem::isError)
            .map(ConfigProblem::message)
            .collect(Collectors.joining("\n"));
    if (!errors.isEmpty()) {
      throw new CommandFailure(errors);
    }
  }

  final Installer installer() {
    return invocation().installer();
  }

  /** Prints a result. */
  final void print(String line) {
    requireNonNull(spec).commandLine().getOut().println(Terminal.printable(line));
  }

  final void print(JsonNode json) throws JsonProcessingException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    var printer =
        new DefaultPrettyPrinter(separators)
            .withArrayIndenter(DefaultIndenter.SYSTEM_LINEFEED_INSTANCE);
    String text = new ObjectMapper().writer(printer).writeValueAsString(json);
    requireNonNull(spec).commandLine().getOut().println(text);
  }

  /** Prints progress or a notice, unless the user has asked for quiet. */
  final void tell(String line) {
    told.add(line);
    if (!options().isQuiet()) {
      warn(line);
    }
  }

  final boolean wasTold(String notice) {
    return told.contains(notice);
  }

  /** Prints a failure that does not end the command. */
  final void warn(String line) {
    requireNonNull(spec).commandLine().getErr().println(Terminal.printable(line));
  }

  /** A folder itself, or the one that holds a file. */
  static Path folderOf(Path fileOrFolder) {
    Path path = fileOrFolder.toAbsolutePath().normalize();
    if (!Files.exists(path)) {
      throw new CommandFailure(fileOrFolder + ": There is no such file or folder.");
    }
    return Files.isDirectory(path) ? path : requireNonNull(path.getParent());
  }
}
