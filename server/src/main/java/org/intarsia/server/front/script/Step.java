package org.intarsia.server.front.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** One item under {@code steps}: a verb with its argument, then options and expectations. */
record Step(Verb verb, YamlValue argument, YamlValue source) {

  /** Parses a step and checks its keys, so that a mistake is found before a server starts. */
  static Step parse(YamlValue source) {
    if (!source.isMap() || source.map().isEmpty()) {
      throw source.error("a step is a verb and a colon, as in `- hover: area`");
    }
    Map.Entry<String, YamlValue> first = source.map().entrySet().iterator().next();
    Verb verb = Verb.named(first.getKey()).orElseThrow(() -> unknown(first.getKey(), source));
    List<String> keys = new ArrayList<>(List.of(verb.word()));
    keys.addAll(verb.options());
    if (verb.answers()) {
      keys.addAll(Expectations.KEYS);
    } else if (verb == Verb.EDIT || verb == Verb.OPEN) {
      keys.add("becomes");
    }
    source.allowOnly(keys);
    for (String option : verb.options()) {
      if (verb.requires(option) && source.get(option).isEmpty()) {
        throw source.error("`" + verb.word() + "` needs `" + option + ":`");
      }
    }
    checkArgument(verb, first.getValue());
    source.map().entrySet().stream().skip(1).forEach(e -> checkOption(e.getKey(), e.getValue()));
    return new Step(verb, first.getValue(), source);
  }

  private static ScriptException unknown(String word, YamlValue source) {
    String verbs = Arrays.stream(Verb.values()).map(Verb::word).collect(Collectors.joining(", "));
    return source.error("unknown step `" + word + "`; a step starts with one of: " + verbs);
  }

  private static void checkArgument(Verb verb, YamlValue argument) {
    switch (verb.argument()) {
      case TEXT -> argument.text();
      case OBJECT -> argument.object();
      case PLACE -> Locator.parse(argument);
      case FILE, NONE -> {
        if (!argument.isNull()
            && (verb.argument() == Verb.Argument.NONE || argument.json().isContainerNode())) {
          throw argument.error("put what is expected on the next line, after `is:` or `contains:`");
        }
      }
    }
  }

  private static void checkOption(String key, YamlValue value) {
    switch (key) {
      case "at", "over" -> Locator.parse(value);
      case "bom", "pushed", "apply", "unchanged", "eventually" -> value.flag();
      case "line-ending" -> value.oneOf(Buffer.LINE_ENDINGS.keySet());
      case "text", "with" -> MarkedText.parse(value);
      case "options" -> value.object();
      case "params" -> value.json();
      case "file", "language", "to", "trigger", "only" -> value.text();
      case "becomes" ->
          (value.isMap() ? value.map().values() : List.of(value)).forEach(YamlValue::text);
      default -> JsonPatterns.check(value.json(), value);
    }
  }

  Optional<YamlValue> option(String key) {
    return source.get(key);
  }

  YamlValue required(String key) {
    return source.get(key).orElseThrow();
  }

  boolean flag(String key) {
    return option(key).map(YamlValue::flag).orElse(false);
  }

  /** The file that the step names, if it names one. */
  Optional<YamlValue> file() {
    boolean inArgument = verb == Verb.OPEN || verb.argument() == Verb.Argument.FILE;
    return inArgument ? Optional.of(argument).filter(name -> !name.isNull()) : option("file");
  }

  String title() {
    String shown = argument.isNull() ? "" : " " + JsonTrees.line(argument.json());
    return verb.word() + shown + option("to").map(to -> " to " + to.text()).orElse("");
  }
}
