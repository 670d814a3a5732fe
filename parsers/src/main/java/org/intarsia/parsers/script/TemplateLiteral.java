package org.intarsia.parsers.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Feature;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Scope;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.api.Excerpt;
import org.intarsia.parsers.language.Languages;
import org.intarsia.parsers.language.Profile;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Token.Kind;
import org.intarsia.parsers.lexing.Tokens;

/** Makes a region of one JavaScript template literal, with a hole for each substitution. */
final class TemplateLiteral {

  /** Styling libraries allow these comments, which CSS does not have. */
  private static final Pattern LINE_COMMENT = Pattern.compile("(?<=\\s)//[^\\r\\n\\\\]*+");

  /** The start or end of a tag, a value, or lit's mark for an event, a property or a flag. */
  private static final Pattern IN_MARKUP =
      Pattern.compile("<[A-Za-z]|>|=\"[^\"<>]*+\"?|(?<=\\s)[@.?](?=[A-Za-z\\s>]|$)");

  private static final Pattern PROPERTY = Pattern.compile("\\s*+[A-Za-z-]++\\s*+");

  private final Tokens tokens;
  private final String text;
  private final String language;
  private final int open;
  private final int start;
  private final int end;
  private final Excerpt excerpt;
  private final List<Span> holes = new ArrayList<>();
  private boolean isInTag;

  TemplateLiteral(Tokens tokens, int open, String language) {
    this.language = language;
    this.tokens = tokens;
    this.text = tokens.source();
    this.open = open;
    int close = tokens.partner(open);
    start = tokens.get(open).end();
    end = tokens.get(close).start();
    excerpt = new Excerpt(text, start, end);
    for (int i = open + 1; i < close; i = tokens.after(i)) {
      Token token = tokens.get(i);
      if (token.is(Kind.OPEN)) {
        addHole(token.start(), Math.min(end, tokens.get(tokens.after(i) - 1).end()));
      } else {
        readText(token);
      }
    }
  }

  private void addHole(int from, int to) {
    holes.add(new Span(from - start, to - start));
    excerpt.hole(from, to);
  }

  private void readText(Token token) {
    Matcher comment = LINE_COMMENT.matcher(text).region(token.start(), token.end());
    int read = token.start();
    while (language.equals("css") && comment.find()) {
      decodeEscapes(read, comment.start());
      addHole(comment.start(), comment.end());
      read = comment.end();
    }
    Matcher mark = IN_MARKUP.matcher(text).region(token.start(), token.end());
    while (language.equals("html") && mark.find()) {
      char first = text.charAt(mark.start());
      isInTag = first == '<' || (isInTag && first != '>');
      if (isInTag && "@.?".indexOf(first) >= 0) {
        decodeEscapes(read, mark.start());
        addHole(mark.start(), mark.end());
        read = mark.end();
      }
    }
    decodeEscapes(read, token.end());
  }

  /** Tags differ on the other escapes, so only those that the template itself needs are read. */
  private void decodeEscapes(int from, int to) {
    for (int at = from; at + 1 < to; at++) {
      if (text.charAt(at) == '\\' && "\\`$".indexOf(text.charAt(++at)) >= 0) {
        excerpt.decode(at - 1, at + 1, text.substring(at, at + 1));
      }
    }
  }

  Region.Builder region(String hostLanguage) {
    String wrapper = language.equals("css") ? styleWrapper() : "";
    Region.Builder region;
    if (!wrapper.isEmpty() && mayBeValue()) {
      // A lone word may as well be a property that is being typed, and is completed as one.
      boolean isWord = PROPERTY.matcher(written()).matches();
      region = excerpt.asInline(language);
      if (isWord) {
        region.wrappedIn(wrapper, "}").without(Feature.DIAGNOSTICS);
      } else {
        region.wrappedIn("x { --x: ", "}").without(Feature.FORMATTING);
      }
    } else if (!wrapper.isEmpty()) {
      // The formatter indents what is in the wrapper, as far as a template's lines should be.
      region =
          excerpt
              .asInline(language)
              .wrappedIn(wrapper, "}")
              .ignoringDiagnostics(Set.of("emptyRules"));
    } else if (excerpt.isBlock()) {
      region = excerpt.asBlockOrInline(language);
    } else {
      region = excerpt.asInline(language).without(Feature.FORMATTING);
    }
    return region
        .escapedBy(plain -> plain.replace("\\", "\\\\").replace("`", "\\`").replace("${", "\\${"))
        .delimitedBy("${")
        .placeholdersIn(hostLanguage)
        .scope(Scope.ISOLATED);
  }

  private String written() {
    return text.substring(start, end);
  }

  private Tokens styleTokens() {
    return Languages.profile(language).tokens(Profile.withWordsIn(holes, written()));
  }

  /** As in <code>css`1px solid ${color}`</code>, which is to be put into a declaration. */
  private boolean mayBeValue() {
    if (!tokens.get(open - 1).is("css")) {
      return false;
    }
    Tokens style = styleTokens();
    boolean isList = false;
    for (int i = 0; i < style.size(); i = style.after(i)) {
      if (style.get(i).isAny(":", ";", "{", "}", "@")) {
        return false;
      }
      isList |= style.get(i).isAny(",", "(");
    }
    return style.size() > 0 && (isList || written().strip().lines().count() == 1);
  }

  /** What goes before declarations to make a style sheet of them; empty if they are one. */
  private String styleWrapper() {
    if (tokens.get(open - 1).is("keyframes")) {
      return "@keyframes x {";
    }
    Tokens style = styleTokens();
    boolean inAtRule = false;
    for (int i = 0; i < style.size(); i = style.after(i)) {
      Token token = style.get(i);
      if (token.is("&") || (token.is(";") && !inAtRule)) {
        return "x {";
      }
      inAtRule = token.is("@") || (inAtRule && !token.isAny(";", "{"));
    }
    boolean isSheet =
        tokens.get(open - 1).text().contains("Global")
            || !(tokens.get(open - 2).is(".") || tokens.get(open - 1).isAny(")", ">"));
    return isSheet && style.last().is("}") ? "" : "x {";
  }
}
