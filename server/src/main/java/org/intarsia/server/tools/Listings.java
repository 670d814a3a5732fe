package org.intarsia.server.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;
import org.intarsia.mapping.Text;
import org.intarsia.server.client.Source;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.Project;
import org.jspecify.annotations.Nullable;

/** The commands that list names: those that a file declares, and those that fit a place. */
public final class Listings {
  public static final Command<WholeFile, Symbols> SYMBOLS =
      new Command<>(
          "symbols",
          "navigate",
          Command.Effect.NONE,
          "List the headings and declarations of a file, with those of its embedded code.",
          WholeFile.class,
          Symbols.class,
          Listings::symbols);

  public static final Command<Place, Completions> COMPLETE =
      new Command<>(
          "complete",
          "navigate",
          Command.Effect.NONE,
          "List what can be written at a place, or just after `symbol`, such as `cart.`.",
          Place.class,
          Completions.class,
          Listings::complete);

  private static final Pattern WORD_AT_END = Pattern.compile("(?<![\\p{L}\\w])[\\p{L}\\w]*+$");

  /** A file's outline. */
  public record Symbols(
      @About("A parent comes before its children.") List<Symbol> items,
      @About(TargetFile.PARTIAL) @Nullable List<String> partial) {}

  /** A heading or a declaration. */
  public record Symbol(
      @About("Its name.") String name,
      @About("Such as function or class.") @Nullable String kind,
      @About(Place.LINE) int line,
      @About(Place.COLUMN) int column,
      @About("The name of what it is in.") @Nullable String parent) {}

  /** What fits a place. */
  public record Completions(
      @About("Those that hold the word typed so far, the best first.") List<Completion> items,
      @About(TargetFile.PARTIAL) @Nullable List<String> partial) {}

  /** One thing that fits. */
  public record Completion(
      @About("What is offered.") String label,
      @About("Such as method or keyword.") @Nullable String kind,
      @About("Its type or origin.") @Nullable String detail) {}

  private Listings() {}

  /** Each symbol of a tree, with its parent's name as {@code containerName}. */
  static Stream<JsonNode> flattened(JsonNode symbols) {
    List<JsonNode> flat = new ArrayList<>();
    flatten(symbols, null, flat);
    return flat.stream();
  }

  private static void flatten(JsonNode symbols, @Nullable String parent, List<JsonNode> flat) {
    List<JsonNode> ordered =
        symbols
            .valueStream()
            .sorted(Comparator.comparingInt(each -> each.at("/range/start/line").asInt()))
            .toList();
    for (JsonNode symbol : ordered) {
      flat.add(((ObjectNode) symbol).put("containerName", parent));
      flatten(symbol.path("children"), symbol.path("name").asText(), flat);
    }
  }

  private static Symbols symbols(WholeFile file, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, file.path());
    TargetFile.Answer answer = target.ask("documentSymbol", target.source().params());
    return new Symbols(
        flattened(answer.result()).map(each -> symbol(each, target.source())).toList(),
        answer.partial());
  }

  private static Symbol symbol(JsonNode symbol, Source source) {
    int offset = source.span(symbol.path("selectionRange")).start();
    return new Symbol(
        symbol.path("name").asText(),
        kindOf(symbol, SymbolKind.values()),
        source.line(offset),
        source.column(offset),
        symbol.path("containerName").textValue());
  }

  private static Completions complete(Place place, Project project) throws IOException {
    TargetFile target = TargetFile.of(project, place.path());
    int offset = target.find(place).end();
    Text text = target.source().text();
    Matcher word =
        WORD_AT_END.matcher(text.content()).region(text.lineStart(text.lineAt(offset)), offset);
    String typed = word.find() ? word.group().toLowerCase(Locale.ROOT) : "";
    TargetFile.Answer answer = target.ask("completion", target.source().paramsAt(offset));
    JsonNode items = answer.result().isArray() ? answer.result() : answer.result().path("items");
    Function<JsonNode, String> label = item -> item.path("label").asText().toLowerCase(Locale.ROOT);
    return new Completions(
        items
            .valueStream()
            .filter(item -> label.apply(item).contains(typed))
            .sorted(
                Comparator.comparing((JsonNode item) -> !label.apply(item).startsWith(typed))
                    .thenComparing(item -> item.path("sortText").asText(label.apply(item))))
            .map(Listings::completion)
            .toList(),
        answer.partial());
  }

  private static Completion completion(JsonNode item) {
    String kind = kindOf(item, CompletionItemKind.values());
    return new Completion(item.path("label").asText(), kind, item.path("detail").textValue());
  }

  /** LSP numbers its kinds from one. */
  private static @Nullable String kindOf(JsonNode item, Enum<?>[] kinds) {
    int kind = item.path("kind").asInt();
    return kind < 1 || kind > kinds.length ? null : kinds[kind - 1].name().toLowerCase(Locale.ROOT);
  }
}
