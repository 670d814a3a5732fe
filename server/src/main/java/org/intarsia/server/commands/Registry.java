package org.intarsia.server.commands;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.intarsia.child.secrets.Secrets;
import org.intarsia.parsers.lexing.Spelling;

/**
 * The commands of a project. Any thread may use it.
 *
 * <pre>{@code
 * Hover hover = registry.call(Navigation.HOVER, new Place("README.md", null, null, "total"));
 * }</pre>
 */
public final class Registry {
  private static final Logger LOG = Logger.getLogger(Registry.class.getName());
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,63}");

  private final Project project;
  private final CallRunner calls;
  private final Map<String, Signature> byName = new LinkedHashMap<>();

  /** A command that is malformed, or whose name is taken, is left out with a warning. */
  public Registry(Project project, List<Command<?, ?>> commands) {
    this.project = project;
    this.calls = new CallRunner(new Secrets(project.invocation().env()), System::nanoTime);
    for (Command<?, ?> command : commands) {
      try {
        add(command);
      } catch (IllegalArgumentException e) {
        LOG.warning("The command " + command.name() + " is left out. " + e.getMessage());
      }
    }
  }

  private void add(Command<?, ?> command) {
    if (!NAME.matcher(command.name()).matches() || byName.containsKey(command.name())) {
      throw new IllegalArgumentException(
          "It needs a name of its own, of up to 64 of a-z, 0-9 and _.");
    } else if (!project.isReadOnly() || command.effect() != Command.Effect.ANY) {
      byName.put(command.name(), new Signature(command));
    }
  }

  public Project project() {
    return project;
  }

  public List<Signature> all() {
    return List.copyOf(byName.values());
  }

  public Signature named(String name) {
    Signature signature = byName.get(name);
    if (signature == null) {
      throw new CommandException(
          CommandException.Code.UNKNOWN_COMMAND,
          "There is no command `" + name + "` here.",
          Spelling.advice(name, byName.keySet()));
    }
    return signature;
  }

  /** Calls a command and returns its whole result, or throws a {@link CommandException}. */
  public <I extends Record, O extends Record> O call(Command<I, O> command, I input) {
    return calls.make(
        command.name(),
        () -> run(command, named(command.name()).validated(Signature.JSON.valueToTree(input))));
  }

  /** Calls a command by name, with JSON. The result is cut to {@code limit}. */
  public ObjectNode call(String name, JsonNode arguments) {
    return calls.make(
        byName.containsKey(name) ? name : "An unknown command",
        () -> {
          Signature signature = named(name);
          return signature.trimmed(
              run(signature.command(), signature.validated(arguments)), arguments);
        });
  }

  private <I extends Record, O extends Record> O run(Command<I, O> command, JsonNode arguments)
      throws IOException {
    I input;
    try {
      input = Signature.JSON.treeToValue(arguments, command.input());
    } catch (JsonProcessingException e) {
      throw CommandException.invalidInput(e.getOriginalMessage(), "Correct the input.");
    }
    return command.action().run(input, project);
  }
}
