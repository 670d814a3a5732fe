package org.intarsia.server.builtin.math;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.child.json.Json;
import org.intarsia.parsers.api.Settings;
import org.intarsia.server.handlers.Markup;

/** The TeX commands and environments of the backend, the config and the file itself. */
final class Vocabulary {
  private static final Pattern DEFINITION =
      Pattern.compile(
          "\\\\(?:(?:(?:re)?newcommand|providecommand|Declare(?:MathOperator|PairedDelimiter|RobustCommand)|Newextarrow|[gex]?def|let)"
              + "\\*?+\\s*+\\{?+\\s*+(?<command>\\\\(?:[a-zA-Z]++|.))\\s*+}?+(?:\\[(?<count>\\d)]|(?:#(?<last>\\d))++)?+"
              + "|(?:re)?newenvironment\\s*+\\{(?<environment>[\\w*]++)}"
              + "|(?:require|usepackage)\\{(?<package>[\\w-]++)})");
  private static final Pattern PARAMETER = Pattern.compile("#(\\d)");
  private static final int MAX_QUOTE = 200;

  /**
   * A command or an environment.
   *
   * @param usage the name with its arguments; empty for one that is known but not offered
   * @param symbol the character that it gives, or empty
   * @param definition the user's own, or empty
   */
  record Term(String usage, String symbol, String description, String definition) {
    static Term of(JsonNode entry) {
      Function<String, String> text = key -> entry.path(key).asText();
      return new Term(text.apply("usage"), text.apply("symbol"), text.apply("description"), "");
    }
  }

  /** What a backend has by itself, and the names that each of its packages adds. */
  record Backend(String name, Map<String, Term> terms, JsonNode packages) {
    static Backend load(String id) {
      JsonNode lists = Json.resource(Vocabulary.class, id + ".json");
      Map<String, Term> terms = new LinkedHashMap<>();
      for (String kind : List.of("commands", "environments")) {
        lists.path(kind).forEachEntry((name, entry) -> terms.put(name, Term.of(entry)));
      }
      return new Backend(id.equals("katex") ? "KaTeX" : "MathJax", terms, lists.path("packages"));
    }
  }

  private final Backend backend;

  /** A command's name has its backslash, and an environment's has none. */
  private final Map<String, Term> terms;

  /** Definitions count wherever they stand in the file, as in the preamble in its front matter. */
  Vocabulary(Backend backend, Settings settings, String file) {
    this.backend = backend;
    this.terms = new LinkedHashMap<>(backend.terms);
    settings.get("packages").texts().forEach(this::addPackage);
    for (String key : settings.get("macros").keys()) {
      String name = key.startsWith("\\") ? key : "\\" + key;
      String body = settings.get("macros").get(key).text("");
      int count =
          PARAMETER
              .matcher(body)
              .results()
              .mapToInt(each -> Integer.parseInt(each.group(1)))
              .max()
              .orElse(0);
      terms.put(name, new Term(usage(name, count), "", "A macro of the config.", body));
    }
    for (Matcher found = DEFINITION.matcher(file); found.find(); ) {
      if (found.group("package") != null) {
        addPackage(found.group("package"));
      } else {
        String name = requireNonNullElse(found.group("command"), found.group("environment"));
        String count =
            requireNonNullElse(found.group("count"), requireNonNullElse(found.group("last"), "0"));
        String quote =
            file.substring(found.start(), Math.min(file.length(), found.start() + MAX_QUOTE));
        String line = quote.lines().findFirst().orElseThrow().replaceFirst("(?<!\\\\)\\$.*", "");
        String usage = usage(name, Integer.parseInt(count));
        terms.put(name, new Term(usage, "", "Defined in this file.", line));
      }
    }
  }

  static boolean holdsDefinition(String formula) {
    return DEFINITION.matcher(formula).find();
  }

  private void addPackage(String name) {
    Term known = new Term("", "", "From the package " + name + ".", "");
    Json.strings(backend.packages.path(name)).forEach(term -> terms.putIfAbsent(term, known));
  }

  private static String usage(String name, int arguments) {
    return name
        + IntStream.rangeClosed(1, arguments)
            .mapToObj(each -> "{#" + each + "}")
            .collect(Collectors.joining());
  }

  String backendName() {
    return backend.name;
  }

  Map<String, Term> terms() {
    return terms;
  }

  /** The signature, symbol and description of a term, as Markdown. */
  String describe(String name, Term term) {
    String usage = term.usage.isEmpty() ? name : term.usage;
    if (!name.startsWith("\\")) {
      usage = "\\begin{" + name + "}" + usage.substring(name.length()) + " … \\end{" + name + "}";
    }
    List<String> parts = new ArrayList<>(List.of(Markup.code("latex", usage)));
    if (!term.symbol.isEmpty()) {
      int first = term.symbol.codePointAt(0);
      String unicodeName =
          requireNonNullElse(Character.getName(first), "").toLowerCase(Locale.ROOT);
      parts.add(
          first < 128 || term.symbol.codePointCount(0, term.symbol.length()) > 1
              ? "`" + term.symbol + "`"
              : "%s U+%04X %s".formatted(term.symbol, first, unicodeName));
    }
    if (!term.description.isEmpty() || term.symbol.isEmpty()) {
      parts.add(term.description.isEmpty() ? "Built into " + backend.name + "." : term.description);
    }
    if (!term.definition.isEmpty()) {
      parts.add(Markup.code("latex", term.definition));
    }
    return String.join("\n\n", parts);
  }
}
