package org.intarsia.server.tools;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BiFunction;
import org.intarsia.child.json.Json;
import org.intarsia.server.builtin.dot.DotEngine;
import org.intarsia.server.commands.About;
import org.intarsia.server.commands.Command;
import org.jspecify.annotations.Nullable;

/** The commands for the utility strings of {@code dot}. */
final class DotTools {
  static final String STRING = "A utility string, such as `p-4 flex`.";
  private static final int DEFAULT_LIMIT = 20;

  static final List<Command<?, ?>> ALL =
      List.of(
          command(
              "resolve",
              "Convert a dot utility string to its style object.",
              Styling.class,
              Styles.class,
              (input, engine) ->
                  new Styles(Json.copyOf(engine.resolve(input.input, input.conditions())))),
          command(
              "explain",
              "Get the styles of a dot utility string, and what a target drops or approximates.",
              Styling.class,
              Explanation.class,
              (input, engine) -> {
                JsonNode answer = engine.explain(input.input, input.conditions());
                return new Explanation(
                    Json.copyOf(answer.path("styles")), Json.copyOf(answer.path("report")));
              }),
          command(
              "complete",
              "List the dot tokens that match a partial one.",
              Partial.class,
              Tokens.class,
              DotTools::complete),
          command(
              "validate",
              "Check a dot utility string, and list its unknown tokens.",
              Utilities.class,
              Verdict.class,
              (input, engine) -> {
                JsonNode answer = engine.validate(input.input);
                return new Verdict(
                    answer.path("valid").asBoolean(), Json.strings(answer.path("unknown")));
              }));

  record Styling(
      @About(STRING) String input,
      @About("What the styles are for; web by default.") DotEngine.@Nullable Target target,
      @About("Applies the dark variants.") boolean dark,
      @About("sm, md, lg, xl or 2xl.") @Nullable String breakpoint) {
    DotEngine.Conditions conditions() {
      return new DotEngine.Conditions(
          requireNonNullElse(target, DotEngine.Target.WEB), dark, breakpoint);
    }
  }

  record Utilities(@About(STRING) String input) {}

  record Partial(
      @About("Part of a token, such as `bg-`.") String partial,
      @About(value = "The most tokens to return; 20 by default.", min = 1)
          @Nullable Integer limit) {}

  record Styles(@About("The style object.") ObjectNode styles) {}

  record Explanation(
      @About("The style object.") ObjectNode styles,
      @About("What the target drops or approximates.") ObjectNode report) {}

  record Tokens(
      @About("Prefix matches first.") List<Token> items,
      @About("How many match, without the limit.") int total) {}

  record Token(@About("The token.") String label, @About("Its declarations.") String css) {}

  record Verdict(
      @About("Whether every token is known.") boolean valid,
      @About("The unknown tokens.") List<String> unknown) {}

  private DotTools() {}

  private static Tokens complete(Partial input, DotEngine engine) {
    JsonNode answer =
        engine.complete(input.partial, requireNonNullElse(input.limit, DEFAULT_LIMIT));
    return new Tokens(
        Json.map(
            answer.path("items"),
            each -> new Token(each.path("label").asText(), each.path("css").asText())),
        answer.path("total").asInt());
  }

  private static <I extends Record, O extends Record> Command<I, O> command(
      String name,
      String description,
      Class<I> input,
      Class<O> output,
      BiFunction<I, DotEngine, O> question) {
    return new Command<>(
        "dot_" + name,
        "dot",
        Command.Effect.NONE,
        description,
        input,
        output,
        (given, project) -> question.apply(given, project.dotEngine()));
  }
}
