package org.intarsia.parsers.tags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Skip;
import org.intarsia.parsers.tags.Tag.Kind;

/** Finds the tags of one text, and tells their kinds from the words that all engines share. */
final class TagScanner {
  private static final Map<String, String> CLOSERS =
      Map.of("{{", "}}", "{%", "%}", "{#", "#}", "{{--", "--}}", "{!!", "!!}", "<%", "%>");

  /**
   * In characters. Marks that are further apart are taken for plain text, unless they make a
   * comment.
   */
  private static final int LONGEST = 4000;

  private static final String BLOCKS =
      "if|ifn?o?t?equal|ifchanged|unless|for|foreach|forelse|each|while|until|case|switch";
  private static final Pattern OPENS = Pattern.compile("(?s)(?:" + BLOCKS + ")\\b.*+");
  private static final Pattern CONTINUES =
      Pattern.compile("(?s)(?:}\\s*+)?(?:else|elif|elsif|elseif|when|empty)\\b.*+");
  private static final Pattern CLOSES = Pattern.compile("end(?:" + BLOCKS + ")?\\b;?|}[\\s);]*+");
  private static final Pattern OPENS_BY_ITS_END =
      Pattern.compile("(?:\\{|\\bdo(?: *+\\|[^|]*+\\|)?)\\z");
  private static final Pattern GO_OPENS =
      Pattern.compile("(?s)(?:if|range|with|define|block)\\s++[\\w.$\"(].*+|#.*+");
  private static final Pattern GO_SILENT = Pattern.compile("(?s)/\\*.*+|!.*+|\\$\\w++ ?:?=.*+");
  private static final Pattern WRITES =
      Pattern.compile("\\b(?:echo|print\\w*+|include|require|_e|esc_\\w++_e|the_\\w++)\\b");

  /** Any other tag of a library may write a value, as Django's {@code url} does. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?s)(?:end\\w*+|set|load|extends|import|from|use|assign|do|break|continue|liquid)\\b.*+|#.*+|.* as \\w++");

  private static final Pattern END_OF_BLOCK = Pattern.compile("\\{%[-~+]?\\s*+end(\\w++)");
  private static final Pattern DIRECTIVE_VALUE =
      Pattern.compile("json|js|lang|choice|include\\w*+|yield|stack|class|style|vite");
  private static final Pattern DIRECTIVE_SILENT =
      Pattern.compile(
          "end\\w++|isset|auth|guest|can|section|push|once|extends|csrf|php|break|continue|default|verbatim");

  private final String text;
  private final List<Tag> tags = new ArrayList<>();
  private final Set<String> blockNames = new HashSet<>();

  /** The last place where each mark was found. This keeps the time linear where it is missing. */
  private final Map<String, Integer> nextMarks = new HashMap<>();

  private int openInDoubleBraces;

  private TagScanner(String text) {
    this.text = text;
    END_OF_BLOCK.matcher(text).results().forEach(each -> blockNames.add(each.group(1)));
  }

  static List<Tag> tagsIn(String text, Engine engine) {
    Matcher opener = engine.openersIn(text);
    if (!opener.find()) {
      return List.of();
    }
    TagScanner scanner = new TagScanner(text);
    int at = 0;
    while (opener.find(at)) {
      at = scanner.read(opener.group(), opener.start(), engine);
    }
    return scanner.tags;
  }

  /** Returns where the search goes on. */
  private int read(String opener, int start, Engine engine) {
    int inside = start + opener.length();
    if (opener.startsWith("@")) {
      return readDirective(opener.substring(1), start, inside);
    }
    boolean isPhp = opener.startsWith("<?");
    String closer = CLOSERS.getOrDefault(opener, "?>");
    int close = next(closer, inside);
    boolean isComment = opener.equals("{#") || opener.equals("{{--");
    // The last tag of PHP may be left open.
    if (!isPhp && (close == text.length() || (!isComment && close - inside > LONGEST))) {
      return start + 1;
    }
    int end = Math.min(text.length(), close + closer.length());
    String code = StringUtils.strip(text.substring(inside, close), " \t\r\n-~+");
    if (isComment) {
      return add(start, end, Kind.SILENT);
    }
    if (opener.equals("{%")) {
      return readStatement(code, start, end);
    }
    if (opener.equals("{{") && text.startsWith("{", inside) && text.startsWith("}", end)) {
      return add(start, end + 1, Kind.VALUE);
    }
    if (opener.startsWith("{")) {
      return add(start, end, engine == Engine.BLADE ? Kind.VALUE : kindInDoubleBraces(code));
    }
    // EJS writes a value with the mark that makes ERB trim a line.
    boolean writes =
        opener.endsWith("=")
            || code.startsWith("=")
            || (isPhp && WRITES.matcher(code).find())
            || (engine == Engine.ANY && text.startsWith("<%-", start));
    return add(start, end, kindOfCode(code).orElse(writes ? Kind.VALUE : Kind.SILENT));
  }

  private int readStatement(String code, int start, int end) {
    String name = code.substring(0, Skip.over(code, 0, Character::isJavaIdentifierPart));
    // What these hold is not written where it stands.
    if (name.equals("comment") || name.equals("capture")) {
      return add(
          start, Math.min(text.length(), next("%}", next("end" + name, end)) + 2), Kind.SILENT);
    }
    boolean isSilent = blockNames.contains(name) || STATEMENT.matcher(code).matches();
    add(start, end, kindOfWords(code).orElse(isSilent ? Kind.SILENT : Kind.VALUE));
    boolean isRaw = name.equals("raw") || name.equals("verbatim");
    return isRaw ? Math.max(end, text.lastIndexOf("{%", next("end" + name, end))) : end;
  }

  /** The words of CSS, such as {@code @media}, are no directives. */
  private int readDirective(String name, int start, int inside) {
    int bracket = Lines.afterBlanks(text, inside);
    boolean hasArguments = text.startsWith("(", bracket);
    int end =
        hasArguments
            ? Skip.brackets(text, bracket, Math.min(text.length(), bracket + LONGEST))
            : inside;
    if (name.equals("php") && !hasArguments) {
      return add(
          start, Math.min(text.length(), next("@endphp", end) + "@endphp".length()), Kind.SILENT);
    }
    Optional<Kind> kind =
        kindOfWords(name)
            .or(
                () ->
                    Optional.of(Kind.VALUE).filter(any -> DIRECTIVE_VALUE.matcher(name).matches()))
            .or(
                () ->
                    Optional.of(Kind.SILENT)
                        .filter(any -> DIRECTIVE_SILENT.matcher(name).matches()));
    kind.ifPresent(each -> add(start, end, each));
    return name.equals("verbatim") ? next("@endverbatim", end) : kind.isPresent() ? end : inside;
  }

  /** To Jinja, {@code end} is the name of a variable. */
  private Kind kindInDoubleBraces(String code) {
    if (GO_SILENT.matcher(code).matches()) {
      return Kind.SILENT;
    }
    if (GO_OPENS.matcher(code).matches()) {
      openInDoubleBraces++;
      return Kind.OPEN;
    }
    if (openInDoubleBraces > 0 && (code.equals("end") || code.startsWith("/"))) {
      openInDoubleBraces--;
      return Kind.CLOSE;
    }
    return code.equals("else") || code.startsWith("else ") ? Kind.ELSE : Kind.VALUE;
  }

  /** A statement of Ruby, PHP or JavaScript that is whole in its tag opens nothing. */
  private static Optional<Kind> kindOfCode(String code) {
    if (code.startsWith("#")) {
      return Optional.of(Kind.SILENT);
    }
    boolean isWhole = code.endsWith(";") || code.endsWith("}") || code.endsWith(" end");
    return kindOfWords(code)
        .filter(kind -> kind == Kind.CLOSE || !isWhole)
        .or(
            () ->
                Optional.of(Kind.OPEN)
                    .filter(any -> OPENS_BY_ITS_END.matcher(StringUtils.right(code, 200)).find()));
  }

  private static Optional<Kind> kindOfWords(String code) {
    return Optional.ofNullable(
        CONTINUES.matcher(code).matches()
            ? Kind.ELSE
            : CLOSES.matcher(code).matches()
                ? Kind.CLOSE
                : OPENS.matcher(code).matches() ? Kind.OPEN : null);
  }

  private int add(int start, int end, Kind kind) {
    tags.add(new Tag(new Span(start, end), kind));
    return end;
  }

  /** Where a mark next stands, or else the end of the text. */
  private int next(String mark, int from) {
    int known = nextMarks.getOrDefault(mark, -1);
    if (known < from) {
      int found = text.indexOf(mark, from);
      known = found < 0 ? text.length() : found;
      nextMarks.put(mark, known);
    }
    return known;
  }
}
