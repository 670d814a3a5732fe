package org.intarsia.server.front.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Registry;
import org.jspecify.annotations.Nullable;

/** The tools that run or list other tools: batch, search, describe and call. */
public final class MetaTools {
  private static final String GROUP = "meta";
  private static final int LARGEST_BATCH = 50;

  record Call(
      @About("The tool's name.") String tool,
      @About("Its input.") @Nullable ObjectNode arguments) {}

  record Batch(@About("Up to 50 calls, made in order.") List<Call> calls) {}

  record Outcome(
      @About("The tool's output.") @Nullable ObjectNode result,
      @About("Why there is none.") CommandException.@Nullable Details error) {}

  record Outcomes(@About("One for each call.") List<Outcome> items) {}

  record Result(@About("The tool's output.") ObjectNode result) {}

  record Search(@About("Some words; with none, every tool is listed.") @Nullable String query) {}

  record Found(@About("The best first.") List<Summary> items) {}

  record Summary(@About("Its name.") String name, @About("What it is for.") String description) {
    int score(String word) {
      return name.contains(word) ? 3 : description.toLowerCase(Locale.ROOT).contains(word) ? 1 : 0;
    }
  }

  record Named(@About("The tool's name.") String tool) {}

  record Description(@About("Its description, hints and schemas.") ObjectNode tool) {}

  private MetaTools() {}

  /** The same tools, and {@code batch}. */
  public static Registry withBatch(Registry tools) {
    List<Command<?, ?>> all = new ArrayList<>();
    all.add(
        new Command<>(
            "batch",
            GROUP,
            greatestEffect(tools),
            "Run several tools in one call. One that fails does not stop the others.",
            Batch.class,
            Outcomes.class,
            (batch, project) -> run(batch, tools)));
    tools.all().forEach(each -> all.add(each.command()));
    return new Registry(tools.project(), all);
  }

  /** Offers only search, describe and call, so that an agent loads just the schemas it needs. */
  public static Registry lazy(Registry tools) {
    return new Registry(
        tools.project(),
        List.of(
            new Command<>(
                "search",
                GROUP,
                Command.Effect.NONE,
                "Search the tools for code in files: diagnostics, hover, references, rename and"
                    + " more.",
                Search.class,
                Found.class,
                (search, project) -> find(search, tools)),
            new Command<>(
                "describe",
                GROUP,
                Command.Effect.NONE,
                "Get the input and output schemas of a tool that search has named.",
                Named.class,
                Description.class,
                (named, project) ->
                    new Description(ToolServer.definitionOf(tools.named(named.tool), project))),
            new Command<>(
                "call",
                GROUP,
                greatestEffect(tools),
                "Run a tool that search has named, with the input that describe gives for it.",
                Call.class,
                Result.class,
                (call, project) -> new Result(invoke(call, tools)))));
  }

  private static Command.Effect greatestEffect(Registry tools) {
    return tools.all().stream()
        .map(each -> each.command().effect())
        .max(Comparator.naturalOrder())
        .orElse(Command.Effect.NONE);
  }

  private static ObjectNode invoke(Call call, Registry tools) {
    return tools.call(call.tool, requireNonNullElse(call.arguments, Json.object()));
  }

  private static Outcomes run(Batch batch, Registry tools) {
    if (batch.calls.size() > LARGEST_BATCH) {
      throw CommandException.invalidInput(
          "A batch holds at most " + LARGEST_BATCH + " calls.", "Split it.");
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Call call : batch.calls) {
      try {
        outcomes.add(new Outcome(invoke(call, tools), null));
      } catch (CommandException e) {
        outcomes.add(new Outcome(null, e.details()));
      }
    }
    return new Outcomes(outcomes);
  }

  private static Found find(Search search, Registry tools) {
    List<String> words =
        Pattern.compile("\\W+")
            .splitAsStream(requireNonNullElse(search.query, "").toLowerCase(Locale.ROOT))
            .toList();
    ToIntFunction<Summary> score = tool -> words.stream().mapToInt(tool::score).sum();
    return new Found(
        tools.all().stream()
            .map(each -> new Summary(each.command().name(), each.command().description()))
            .filter(tool -> words.isEmpty() || score.applyAsInt(tool) > 0)
            .sorted(Comparator.comparingInt(score).reversed())
            .toList());
  }
}
