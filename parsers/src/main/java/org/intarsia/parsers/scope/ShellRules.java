package org.intarsia.parsers.scope;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.ShellScript;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Tokens;
import org.intarsia.parsers.scope.Scan.Declaration;

/** The scope rules of shell scripts, in which anything may be defined again. */
final class ShellRules {
  private static final Pattern NAME = Pattern.compile("[\\w-]++");

  /** As in {@code npm install <package>}, which the shell would take for two redirections. */
  private static final Pattern BLANK_TO_FILL =
      Pattern.compile(
          "(?<![<\\w\"'>])<[A-Za-z][\\w .,|/:@=-]{0,60}+(?<! )>| \\[--?[a-z][\\w =|-]{0,60}+]"
              + "|(?m:^)[ \\t]*+(?:\\[[A-Za-z][\\w -]{0,60}+]|\\{[A-Za-z][\\w -]{0,60}+}) ");

  /** A line that a program has printed: a remark in parentheses, a drawn mark, or a folder. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?m)^[ \\t>]*+(?:(?!(?:if|elif|while|until|then|else|do|for|time|case)\\b)"
              + "[^#'\"`$=(|&;{<>\\\\\\n]++(?<=[\\w%] )\\((?! *+\\))|\\p{So}|[\\w.-]++/$|for \\w++ (?!in\\b|do\\b)\\w)|^(?:>>> |\\d+\\. |\\[[\\d{]|\\[\\w[\\w+.:-]*+] |\\([\\w:]++\\) \\w|\\{\")");

  private static final Set<String> BEFORE_NAME = Tokens.setOf("function for select read");

  private ShellRules() {}

  static Scan scan(String text) {
    ShellScript script = ShellScript.read(text);
    Scan scan = new Scan();
    script.variables().forEach(name -> mention(scan, name, text));
    String previous = "";
    for (ShellScript.Command command : script.commands()) {
      Span span = command.word();
      String word = span.in(text);
      Matcher name = NAME.matcher(text).region(span.start(), span.end());
      if (name.lookingAt()) {
        mention(scan, new Span(name.start(), name.end()), text);
        if (word.contains("=")
            || BEFORE_NAME.contains(previous)
            || text.startsWith("()", Lines.afterBlanks(text, span.end()))) {
          scan.declare(name.group(), Declaration.ASSIGNED);
        }
      }
      if (command.always()
          && (word.equals("exit") || word.equals("exec") || word.equals("return"))) {
        scan.endFlow(new Edit(span, "true"));
      }
      previous = word;
    }
    for (ShellScript.HereDocument document : script.hereDocuments()) {
      GenericRules.mentionWords(text, document.body(), scan);
    }
    if (!script.closers().isEmpty()) {
      scan.leaveOpen(new Edit(text.length(), text.length(), script.closers()));
    }
    if (BLANK_TO_FILL.matcher(text).find() || OUTPUT.matcher(text).find()) {
      scan.framedAs(Framing.SKETCH);
    }
    return scan;
  }

  private static void mention(Scan scan, Span name, String text) {
    scan.mention(name.in(text), new Scan.Mention(name.start(), name.end(), ""));
  }
}
