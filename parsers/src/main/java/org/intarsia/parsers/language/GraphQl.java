package org.intarsia.parsers.language;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;

/** The profile of GraphQL. */
final class GraphQl extends Profile {
  private static final Pattern JSON_MEMBER = Pattern.compile("\\{\\s*+\"\\w++\" *+:");

  GraphQl() {
    super(
        "graphql | graphql gql",
        new Syntax(Syntax.HASH_COMMENT, Syntax.TEXT_BLOCK, Syntax.QUOTES),
        Trait.TEMPLATED);
  }

  /** The answer to a query is often given the query's label. */
  @Override
  public boolean mayBeOtherText(String text) {
    return JSON_MEMBER.matcher(text).find();
  }

  /** Selections without their query, fields without their type, and a lone argument or value. */
  @Override
  public List<Fragment> fragments() {
    return List.of(
        Fragment.of("{\n", "\n}"),
        Fragment.of("type X {\n", "\n}"),
        Fragment.of("{ x(\n", "\n) }"),
        Fragment.of("{ x(x:\n", "\n) }"));
  }

  /** Between definitions, a hole brings in fragments. */
  @Override
  Function<Span, String> standIns(String code, Region.Builder region) {
    // Holes alone, which read as words here, leave an empty document.
    if (code.chars().allMatch(c -> c == 'x' || Character.isWhitespace(c))) {
      region.without(Feature.DIAGNOSTICS);
    }
    int[] depthAt = new int[code.length() + 1];
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      depthAt[at + 1] = depthAt[at] + (c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0);
    }
    return hole ->
        depthAt[hole.start()] > 0 ? "x" : Lines.isBlankFrom(code, hole.end()) ? "# x" : "";
  }
}
