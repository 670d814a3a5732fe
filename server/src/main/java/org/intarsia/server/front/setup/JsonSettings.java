package org.intarsia.server.front.setup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Span;
import org.intarsia.server.files.LocatedJson;

/** Sets one value in JSON with comments. All other text stays as it is. */
record JsonSettings(String text, String indent) {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final Pattern INDENT = Pattern.compile("(?m)^([ \t]+)\"");

  static String set(String text, List<String> path, JsonNode value) {
    try {
      boolean isEmpty = JSON.readTree(text).isMissingNode();
      String whole = isEmpty ? MarkedBlock.withBlankLine(text) + "{}\n" : text;
      Matcher first = INDENT.matcher(whole);
      return new JsonSettings(whole, first.find() ? first.group(1) : "  ")
          .setIn(LocatedJson.parse(whole).orElseThrow(), path, 0, value);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
      throw new UnmergeableException("It is not valid JSON" + line + ".");
    }
  }

  private String setIn(LocatedJson holder, List<String> path, int depth, JsonNode value)
      throws JsonProcessingException {
    Span span = holder.span();
    if (depth == path.size()) {
      return JSON.readTree(span.in(text)).equals(value)
          ? text
          : text.substring(0, span.start()) + render(value, depth) + text.substring(span.end());
    } else if (!holder.isObject()) {
      String name = depth == 0 ? "It" : "`" + String.join(".", path.subList(0, depth)) + "`";
      throw new UnmergeableException(name + " is not a JSON object.");
    }
    LocatedJson member = holder.members().get(path.get(depth));
    return member == null ? add(holder, path, depth, value) : setIn(member, path, depth + 1, value);
  }

  /** The new member goes last, after the comments that follow the one before. */
  private String add(LocatedJson holder, List<String> path, int depth, JsonNode value)
      throws JsonProcessingException {
    JsonNode nested = value;
    for (int at = path.size() - 1; at > depth; at--) {
      nested = Json.object(path.get(at), nested);
    }
    int brace = holder.span().end() - 1;
    int after =
        holder.members().values().stream()
            .mapToInt(member -> member.span().end())
            .max()
            .orElse(holder.span().start() + 1);
    String gap = text.substring(after, brace);
    boolean hasComma = gap.replaceAll("(?s)//[^\n]*|/\\*.*?\\*/", "").contains(",");
    return text.substring(0, after)
        + (holder.members().isEmpty() || hasComma ? "" : ",")
        + gap.stripTrailing()
        + ("\n" + indent.repeat(depth + 1) + TextNode.valueOf(path.get(depth)) + ": ")
        + render(nested, depth + 1)
        + ("\n" + indent.repeat(depth))
        + text.substring(brace);
  }

  private String render(JsonNode value, int depth) throws JsonProcessingException {
    Separators separators =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultIndenter indenter = new DefaultIndenter(indent, "\n" + indent.repeat(depth));
    return JSON.writer(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter))
        .writeValueAsString(value);
  }
}
