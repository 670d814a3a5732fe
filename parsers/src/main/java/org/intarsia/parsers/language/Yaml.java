package org.intarsia.parsers.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Lexeme.Kind;
import org.intarsia.parsers.lexing.Lines;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.ScalarToken;
import org.snakeyaml.engine.v2.tokens.Token;

/** The profile of YAML, whose tokens come from SnakeYAML. */
final class Yaml extends Profile {
  private static final Pattern INI_SECTION =
      Pattern.compile("(?m)^\\[[\\w.-]++][ \\t]*+(?:#.*+)?\\n\\s*+[\\w#]");

  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?m)(?<=[ \\t])(\\.\\.\\.|…)$|(?<![$\"'])\\{\\{[^{}\\n]*+}}");

  private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^\\w++ ?=");

  Yaml() {
    super(
        "yaml | yaml yml | ansible yaml.ansible dockercompose yaml.docker-compose github-actions-workflow"
            + " | .clang-format .clang-tidy .clangd",
        Trait.TEMPLATED,
        Trait.FILLED_IN_AS_TEXT,
        Trait.SCHEMA_BY_FILE_NAME);
  }

  /** Other formats of config files are often given its label. */
  @Override
  public boolean mayBeOtherText(String text) {
    return INI_SECTION.matcher(text).find() || ASSIGNMENT.matcher(text).find();
  }

  /** Each is another word, since a hole may be a key. */
  @Override
  Function<Span, String> standIns(String code, Region.Builder region) {
    return hole -> "x" + hole.start();
  }

  /** Dots at the margin end a document. */
  @Override
  public List<Edit> placeholders(String text) {
    return PLACEHOLDER
        .matcher(text)
        .results()
        .map(each -> new Edit(each.start(), each.end(), each.group(1) == null ? "x" : ""))
        .toList();
  }

  /** A scalar's key is its value, and a gap is the blocks that end or begin. */
  @Override
  void readLexemes(Lexemes into) {
    String text = into.text();
    List<Token> tokens = yamlTokens(text);
    StringBuilder structure = new StringBuilder();
    Deque<Boolean> blocks = new ArrayDeque<>();
    int end = 0;
    int cursor = 0;
    int codePoints = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      int from = token.getStartMark().map(Mark::getIndex).orElse(0);
      int to = token.getEndMark().map(Mark::getIndex).orElse(0);
      if (from == to) {
        if (shapesData(tokens, i, blocks)) {
          structure.append(token.getTokenId());
        }
      } else if (!isLastComma(tokens, i)) {
        int start = text.offsetByCodePoints(cursor, from - codePoints);
        cursor = text.offsetByCodePoints(start, to - from);
        codePoints = to;
        readComments(end, start, into);
        end = start + text.substring(start, cursor).stripTrailing().length();
        if (token instanceof ScalarToken scalar) {
          // Quotes keep a scalar from being read as a number or the like.
          String key = (scalar.getStyle() == ScalarStyle.PLAIN ? "" : "\"") + scalar.getValue();
          into.add(
              scalar.isPlain() ? Kind.CODE : Kind.STRING, start, end, key, structure.toString());
        } else {
          into.add(Kind.CODE, start, end, structure.toString());
        }
        structure.setLength(0);
      }
    }
    boolean isWhole =
        !tokens.isEmpty() && tokens.get(tokens.size() - 1).getTokenId() == Token.ID.StreamEnd;
    if (isWhole) {
      readComments(end, text.length(), into);
    } else {
      // What cannot be read cannot be shown to stay the same, unless no character of it changes.
      into.add(Kind.CODE, end, text.length(), Lexeme.FREE);
    }
  }

  /** As many as there are before the first fault. */
  private static List<Token> yamlTokens(String text) {
    LoadSettings settings = LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    List<Token> tokens = new ArrayList<>();
    try {
      new ScannerImpl(settings, new StreamReader(settings, text)).forEachRemaining(tokens::add);
      return tokens;
    } catch (YamlEngineException | IndexOutOfBoundsException | IllegalArgumentException e) {
      return tokens;
    }
  }

  /** A list under a key means the same whether it is indented, and so a block, or not. */
  private static boolean shapesData(List<Token> tokens, int index, Deque<Boolean> openBlocks) {
    Token.ID id = tokens.get(index).getTokenId();
    if (id == Token.ID.BlockMappingStart || id == Token.ID.BlockSequenceStart) {
      int before = index - 1;
      while (tokens.get(before).getTokenId() == Token.ID.Anchor
          || tokens.get(before).getTokenId() == Token.ID.Tag) {
        before--;
      }
      openBlocks.push(
          id == Token.ID.BlockMappingStart || tokens.get(before).getTokenId() != Token.ID.Value);
      return openBlocks.getFirst();
    }
    return id != Token.ID.BlockEnd || openBlocks.isEmpty() || openBlocks.pop();
  }

  private static boolean isLastComma(List<Token> tokens, int index) {
    Token.ID next = tokens.get(Math.min(index + 1, tokens.size() - 1)).getTokenId();
    return tokens.get(index).getTokenId() == Token.ID.FlowEntry
        && (next == Token.ID.FlowMappingEnd || next == Token.ID.FlowSequenceEnd);
  }

  private static void readComments(int from, int to, Lexemes into) {
    for (int at = from; at < to; at++) {
      if (into.text().charAt(at) == '#') {
        int end = Math.min(to, Lines.end(into.text(), at));
        into.comment(at, end);
        at = end;
      }
    }
  }
}
