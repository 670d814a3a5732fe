package org.intarsia.server.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intarsia.server.client.Cancellation;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.Project;

/** Makes a command of each script in a trusted project's {@code .intarsia/scripts}. */
final class ScriptTools {
  private static final Logger LOG = Logger.getLogger(ScriptTools.class.getName());
  private static final String FOLDER = ".intarsia/scripts";
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.ya?ml$");

  record Options(@About("Returns each answer whole, not its first lines.") boolean whole) {}

  record Played(
      @About("Whether every expectation held.") boolean passed,
      @About("Each step with its answer.") String output) {}

  private ScriptTools() {}

  /** {@code runner} is the command line of {@code intarsia script}, without the file. */
  static List<Command<?, ?>> of(Project project, List<String> runner) throws IOException {
    Path folder = project.root().resolve(FOLDER);
    if (!Files.isDirectory(folder)) {
      return List.of();
    } else if (!project.configFor(project.root()).trusted()) {
      LOG.warning("The scripts in " + FOLDER + " are no tools until you run `intarsia trust`.");
      return List.of();
    }
    List<Command<?, ?>> commands = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file :
          files.filter(each -> EXTENSION.matcher(each.toString()).find()).sorted().toList()) {
        Locations.readable(file, project)
            .ifPresentOrElse(
                script -> commands.add(command(file, script, runner)),
                () -> LOG.warning(file + " is no tool, since it is no text file of this project."));
      }
    }
    return commands;
  }

  private static Command<Options, Played> command(Path file, Source script, List<String> runner) {
    String name = EXTENSION.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    String comment =
        script
            .text()
            .content()
            .lines()
            .takeWhile(line -> line.startsWith("#"))
            .map(line -> line.substring(1).strip())
            .collect(Collectors.joining(" "));
    return new Command<>(
        "script_" + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_"),
        "scripts",
        Command.Effect.ANY,
        ("Run the project's script " + script.name() + ". " + comment).strip(),
        Options.class,
        Played.class,
        (options, project) -> play(project.resolve(script.name()), options, runner, project));
  }

  private static Played play(Path script, Options options, List<String> runner, Project project)
      throws IOException {
    List<String> words = new ArrayList<>(runner);
    words.add(script.toString());
    if (options.whole) {
      words.add("--whole");
    }
    Process process =
        new ProcessBuilder(words)
            .directory(project.root().toFile())
            .redirectErrorStream(true)
            .start();
    Cancellation.current().whenCancelled(process.toHandle()::destroy);
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Played(process.onExit().join().exitValue() == 0, output);
  }
}
