package org.intarsia.server.front.setup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.child.json.Json;
import org.jspecify.annotations.Nullable;

/** Sets one value in JSON with comments. All other text stays as it is. */
final class JsonSettings {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final Pattern INDENT = Pattern.compile("(?m)^([ \t]+)\"");

  /** Where a value lies in the text. */
  private record Value(int start, int end) {}

  private final String text;
  private final String indent;

  private JsonSettings(String text) {
    this.text = text;
    Matcher first = INDENT.matcher(text);
    this.indent = first.find() ? first.group(1) : "  ";
  }

  static String set(String text, List<String> path, JsonNode value) {
    try {
      boolean isEmpty = JSON.readTree(text).isMissingNode();
      String whole = isEmpty ? MarkedBlock.withRoom(text) + "{}\n" : text;
      try (JsonParser parser = JSON.createParser(whole)) {
        parser.nextToken();
        return new JsonSettings(whole).setIn(pass(parser), path, 0, value);
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNr();
      throw new UnmergeableException("It is not valid JSON" + line + ".");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String setIn(Value holder, List<String> path, int depth, JsonNode value)
      throws IOException {
    String old = text.substring(holder.start, holder.end);
    if (depth == path.size()) {
      return JSON.readTree(old).equals(value)
          ? text
          : text.substring(0, holder.start) + render(value, depth) + text.substring(holder.end);
    } else if (!old.startsWith("{")) {
      String name = depth == 0 ? "It" : "`" + String.join(".", path.subList(0, depth)) + "`";
      throw new UnmergeableException(name + " is not a JSON object.");
    }
    Value found = null;
    Value last = null;
    try (JsonParser parser = JSON.createParser(old)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        Value member = pass(parser);
        last = new Value(holder.start + member.start, holder.start + member.end);
        // Of two equal keys, the later one counts.
        found = key.equals(path.get(depth)) ? last : found;
      }
    }
    return found == null
        ? add(holder, last, path, depth, value)
        : setIn(found, path, depth + 1, value);
  }

  /** The new member goes last, after the comments that follow the one before. */
  private String add(
      Value holder, @Nullable Value last, List<String> path, int depth, JsonNode value)
      throws IOException {
    JsonNode nested = value;
    for (int at = path.size() - 1; at > depth; at--) {
      nested = Json.object(path.get(at), nested);
    }
    int brace = holder.end - 1;
    int after = last == null ? holder.start + 1 : last.end;
    String gap = text.substring(after, brace);
    boolean hasComma = gap.replaceAll("(?s)//[^\n]*|/\\*.*?\\*/", "").contains(",");
    return text.substring(0, after)
        + (last == null || hasComma ? "" : ",")
        + gap.stripTrailing()
        + ("\n" + indent.repeat(depth + 1) + TextNode.valueOf(path.get(depth)) + ": ")
        + render(nested, depth + 1)
        + ("\n" + indent.repeat(depth))
        + text.substring(brace);
  }

  /** Moves the parser to the end of the value that it is at. */
  private static Value pass(JsonParser parser) throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    if (parser.currentToken().isStructStart()) {
      parser.skipChildren();
      return new Value(start, (int) parser.currentTokenLocation().getCharOffset() + 1);
    } else if (parser.currentToken() == JsonToken.VALUE_STRING) {
      parser.finishToken();
      return new Value(start, (int) parser.currentLocation().getCharOffset());
    }
    return new Value(start, start + parser.getTextLength());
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
