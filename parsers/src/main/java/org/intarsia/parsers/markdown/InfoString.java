package org.intarsia.parsers.markdown;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;

/**
 * The text after an opening fence, parsed in any of the dialects that people write.
 *
 * @param label the language as it is written, or empty
 * @param directive the name of the MyST code directive, or empty
 * @param flags the attributes that are set, in lower case
 * @param title the block's title or file name, or empty
 */
record InfoString(String label, String directive, Set<String> flags, String title) {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\{(code-cell|code-block|code|sourcecode)}");

  /** A {@code [title]}, or a word with an optional value. Anything else only separates. */
  private static final Pattern ITEM =
      Pattern.compile(
          "\\[(?<bracketed>[^\\[\\]]*+)]|(?<word>[^\\s{}\\[\\](),;:=\"']++)"
              + "(?:\\s*+=\\s*+(?:\"(?<double>[^\"]*+)\"|'(?<single>[^']*+)'|(?<bare>[^\\s{},]++)))?"
              + "|\"[^\"]*+\"|'[^']*+'");

  private static final Set<String> TITLE_KEYS = Set.of("title", "filename", "file");

  /** MyST directives whose content is Markdown. */
  private static final Pattern PROSE_DIRECTIVE =
      Pattern.compile(
          "\\{(?:admonition|attention|caution|danger|error|hint|important|note|seealso|tip|warning"
              + "|card|div|dropdown|grid|grid-item|margin|sidebar|tab-item|tab-set|toggle)}");

  /** Whether VitePress fills in the block's <code>{{ }}</code>, as it does for {@code js-vue}. */
  boolean isInterpolated() {
    return label.endsWith("-vue");
  }

  /** The label, less what a site generator adds to a language's name. */
  String languageLabel() {
    if (label.equals("mdx-code-block")) {
      return "markdown";
    }
    return label.startsWith("diff-") ? "diff" : StringUtils.removeEnd(label, "-vue");
  }

  static boolean startsWithCodeDirective(String info) {
    return DIRECTIVE.matcher(info.stripLeading()).lookingAt();
  }

  static InfoString parse(String written) {
    if (written.chars().allMatch(Character::isLetterOrDigit)) {
      return new InfoString(written, "", Set.of(), "");
    }
    if (PROSE_DIRECTIVE.matcher(written).lookingAt()) {
      return new InfoString("markdown", "admonition", Set.of(), "");
    }
    String info = unescaped(written);
    Matcher directive = DIRECTIVE.matcher(info);
    boolean isDirective = directive.lookingAt();
    String label = "";
    String title = "";
    Set<String> flags = new HashSet<>();
    Matcher item = ITEM.matcher(info).region(isDirective ? directive.end() : 0, info.length());
    for (boolean first = true; item.find(); first = false) {
      String word = item.group("word");
      String value = valueOf(item);
      if (word == null) {
        title = title.isEmpty() ? value : title;
      } else if (TITLE_KEYS.contains(word) && !value.isEmpty()) {
        title = value;
      } else if (label.isEmpty() && isLabel(word, value, first)) {
        label = StringUtils.removeStart(word, '.');
      } else if (value.isEmpty() || value.equalsIgnoreCase("true")) {
        flags.add(StringUtils.removeStart(word, '.').toLowerCase(Locale.ROOT));
        if (title.isEmpty() && word.contains(".") && info.startsWith(":", item.start() - 1)) {
          title = word;
        }
      }
    }
    return new InfoString(label, isDirective ? directive.group(1) : "", flags, title);
  }

  /** The first word, or in a Pandoc attribute list the first class. HackMD writes {@code js=10}. */
  private static boolean isLabel(String word, String value, boolean first) {
    return word.startsWith(".")
        || (first && !word.startsWith("#") && value.chars().allMatch(Character::isDigit));
  }

  private static String valueOf(Matcher item) {
    return ObjectUtils.firstNonNull(
        item.group("bracketed"),
        item.group("double"),
        item.group("single"),
        item.group("bare"),
        "");
  }

  private static String unescaped(String info) {
    if (!info.contains("\\") && !info.contains("&")) {
      return info;
    }
    return ((FencedCodeBlock) Parser.builder().build().parse("~~~ " + info).getFirstChild())
        .getInfo();
  }
}
