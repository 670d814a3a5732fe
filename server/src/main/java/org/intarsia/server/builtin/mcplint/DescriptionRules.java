package org.intarsia.server.builtin.mcplint;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.server.files.LocatedJson;
import org.intarsia.server.handlers.Finding.Severity;

/** The rules for a tool's description. */
final class DescriptionRules {
  private static final int TOO_SHORT = 10;
  private static final int SHORT = 20;
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)(?:todo|tbd|fixme)\\b.*|(?:n/a|none|placeholder|description)\\W*+", Pattern.DOTALL);
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?i)(?:^|[.;,]\\s++|\\b(?:tool|it|that|which|and)\\s++)(does(?!\\s++not|n)|do(?!\\s++not)|handles?|manages?|process(?:es)?|performs?|(?:works?|deals?|interacts?)"
              + " with|takes? care of)\\b");
  private static final Set<String> VERBS =
      Tokens.setOf(
          "accept activate add aggregate analyse analyze answer append apply approve archive ask"
              + " assign attach authenticate book browse build calculate call cancel capture change"
              + " check classify clear click clone close collect combine commit compare compile"
              + " complete compress compute configure confirm connect convert copy count crawl"
              + " create decode decrypt delete deploy describe detect determine disable disconnect"
              + " discover display download drop echo edit embed enable encode encrypt estimate"
              + " evaluate execute explain export extract fetch fill filter find fix fork format"
              + " forward generate get give grant identify import index initialize insert inspect"
              + " install invite invoke join kill launch link lint list load locate lock log look"
              + " make map mark measure merge modify monitor move navigate notify obtain open parse"
              + " patch pause pay ping play post predict press preview print produce provide"
              + " publish pull push put query rank read receive recommend record refresh register"
              + " reject reload remove rename render replace reply report request reset resize"
              + " resolve restart restore resume retrieve return revert review revoke run save scan"
              + " schedule scrape scroll search select send set share show sign simulate sort split"
              + " start stop store stream submit subscribe suggest sum summarise summarize switch"
              + " sync tag take tell test toggle track transcribe transfer transform translate"
              + " trigger turn type undo unlock update upload upsert use validate verify view wait"
              + " watch write");
  private static final Pattern ENDING = Pattern.compile("(?:ies|es|s|ing)$");

  private DescriptionRules() {}

  static void check(LocatedJson tool, RuleFindings findings) {
    String text = tool.get("description").string();
    Span span = Definitions.placeOfDescription(tool, Definitions.headOf(tool));
    if (text.isEmpty()) {
      findings.add(
          span,
          "The tool has no description, so a model cannot tell when to use it.",
          Rule.TOOL_DESCRIPTION_MISSING);
      return;
    }
    int length = text.codePointCount(0, text.length());
    String tooShort =
        "The description has only %s characters. Say what the tool does in %s or more."
            .formatted(length, SHORT);
    boolean saysNothing =
        PLACEHOLDER.matcher(text).matches()
            || letters(text).equals(letters(tool.get("name").string()));
    if (saysNothing) {
      findings.add(
          span,
          "The description is a placeholder, or only repeats the name.",
          Rule.TOOL_DESCRIPTION_QUALITY);
    }
    if (length < TOO_SHORT) {
      Rule[] rules =
          saysNothing
              ? new Rule[] {Rule.DESCRIPTION_LENGTH}
              : new Rule[] {Rule.TOOL_DESCRIPTION_QUALITY, Rule.DESCRIPTION_LENGTH};
      findings.add(
          span,
          tooShort,
          rule -> rule == Rule.DESCRIPTION_LENGTH ? Severity.ERROR : rule.recommended(),
          rules);
    } else if (length < SHORT) {
      findings.add(span, tooShort, Rule.DESCRIPTION_LENGTH);
    }
    Matcher vague = VAGUE.matcher(text);
    if (vague.find()) {
      findings.add(
          span,
          "\"" + vague.group(1) + "\" is vague. Name the action, such as \"creates\" or \"lists\".",
          Rule.NO_VAGUE_VERBS);
    } else if (!saysNothing
        && mayBeEnglish(text)
        && Pattern.compile("[^a-z]++")
            .splitAsStream(text.toLowerCase(Locale.ROOT))
            .noneMatch(DescriptionRules::isVerb)) {
      findings.add(
          span,
          "The description has no action verb, such as \"creates\" or \"lists\".",
          Rule.DESCRIPTION_HAS_VERB);
    }
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static boolean mayBeEnglish(String text) {
    return text.chars().noneMatch(c -> c > 127 && Character.isLetter(c));
  }

  private static boolean isVerb(String word) {
    String stem = ENDING.matcher(word).replaceFirst("");
    return Stream.of(word, stem, stem + "e", stem + "y").anyMatch(VERBS::contains);
  }
}
