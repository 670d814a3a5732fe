package org.intarsia.server.builtin.math;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.server.builtin.math.Vocabulary.Term;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.Markup;

/** Completes the command or the environment's name before a cursor. */
record MathCompletion(Document document, Vocabulary vocabulary, Span formula, int cursor) {
  private static final Pattern ENVIRONMENT = Pattern.compile("\\\\(begin|end)\\{([\\w*]*+)\\z");
  private static final Pattern COMMAND =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+(\\\\[a-zA-Z]*+)\\z");
  private static final Pattern ARGUMENT = Pattern.compile("\\{([^{}]++)}");
  private static final int MAX_NAME = 60;
  private static final int FUNCTION = 3;
  private static final int MODULE = 9;
  private static final int CONSTANT = 21;
  private static final int SNIPPET = 2;

  ArrayNode items() {
    int from = Math.max(formula.start(), cursor - MAX_NAME);
    Matcher environment = ENVIRONMENT.matcher(document.text()).region(from, cursor);
    Matcher command = COMMAND.matcher(document.text()).region(from, cursor);
    if (environment.find()) {
      Span typed = new Span(environment.start(2), cursor);
      boolean needsEnd = environment.group(1).equals("begin") && lacksEnd(typed);
      return offered(false, (name, term) -> environment(name, term, typed, needsEnd));
    } else if (command.find()) {
      Span typed = new Span(command.start(1), cursor);
      return offered(true, (name, term) -> command(name, term, typed));
    }
    return Json.array();
  }

  private ArrayNode offered(boolean commands, BiFunction<String, Term, ObjectNode> itemOf) {
    ArrayNode items = Json.array();
    for (Map.Entry<String, Term> each : vocabulary.terms().entrySet()) {
      if (!each.getValue().usage().isEmpty() && each.getKey().startsWith("\\") == commands) {
        JsonNode about = Markup.content(vocabulary.describe(each.getKey(), each.getValue()));
        items.add(
            itemOf.apply(each.getKey(), each.getValue()).<JsonNode>set("documentation", about));
      }
    }
    return items;
  }

  private ObjectNode command(String name, Term term, Span typed) {
    String stops =
        document.text().startsWith("{", cursor)
            ? ""
            : tabStops(term.usage().substring(name.length()));
    ObjectNode item =
        stops.isEmpty()
            ? document.completion(name, typed, name)
            : document
                .completion(name, typed, "\\" + name + stops)
                .put("insertTextFormat", SNIPPET);
    boolean isSymbol = !term.symbol().isEmpty();
    return item.put("kind", isSymbol ? CONSTANT : FUNCTION)
        .put("detail", isSymbol ? term.symbol() : term.usage());
  }

  /** An editor may have closed the brace by itself. */
  private ObjectNode environment(String name, Term term, Span typed, boolean needsEnd) {
    Span replaced =
        new Span(typed.start(), typed.end() + (document.text().startsWith("}", cursor) ? 1 : 0));
    if (!needsEnd) {
      return document.completion(name, replaced, name + "}").put("kind", MODULE);
    }
    String snippet =
        name + "}" + tabStops(term.usage().substring(name.length())) + " $0 \\\\end{" + name + "}";
    return document
        .completion(name, replaced, snippet)
        .put("kind", MODULE)
        .put("insertTextFormat", SNIPPET);
  }

  private boolean lacksEnd(Span typed) {
    List<TexToken> others =
        TexToken.in(document.text(), formula).stream()
            .filter(each -> !each.span().touches(typed))
            .toList();
    return others.stream().filter(each -> each.kind() == TexToken.Kind.BEGIN).count()
        >= others.stream().filter(each -> each.kind() == TexToken.Kind.END).count();
  }

  /** One for each argument that is not optional. */
  private static String tabStops(String arguments) {
    long count = ARGUMENT.matcher(arguments).results().count();
    return IntStream.rangeClosed(1, (int) count)
        .mapToObj(each -> "{$" + each + "}")
        .collect(Collectors.joining());
  }
}
