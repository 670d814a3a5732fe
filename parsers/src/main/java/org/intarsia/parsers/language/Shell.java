package org.intarsia.parsers.language;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.Region;
import org.intarsia.mapping.Span;
import org.intarsia.parsers.language.Scan.Declaration;
import org.intarsia.parsers.lexing.Lines;
import org.intarsia.parsers.lexing.Token;
import org.intarsia.parsers.lexing.Tokens;

/** The profile of shell scripts, in which any name may be defined again. */
final class Shell extends Profile {
  private static final Pattern NAME = Pattern.compile("[\\w-]++");

  /** As in {@code npm install <package>}, which the shell would take for two redirections. */
  private static final Pattern BLANK_TO_FILL =
      Pattern.compile(
          "(?<![<\\w\"'>])<[A-Za-z][\\w .,|/:@=-]{0,60}+(?<! )>|(?<!\\$)\\{\\{[^{}\\n]{1,80}+}}|(?<= )\\[--?[a-z][\\w =|.-]{0,60}+]");

  /** A line that a program has printed: a remark in parentheses, a drawn mark, or a folder. */
  private static final Pattern OUTPUT =
      Pattern.compile(
          "(?m)^[ \\t>]*+(?:(?!(?:if|elif|while|until|then|else|do|for|time|case)\\b)"
              + "[^#'\"`$=(|&;{<>\\\\\\n]++(?<=[\\w%] )\\((?! *+\\))|\\p{So}|[\\w.-]++/$|for \\w++ (?!in\\b|do\\b)\\w)|^(?:>>> |(?i:usage|options|commands):|[\\w.]++\\([^)]|[\\[{]$|HTTP/\\d|\\[[A-Za-z][\\w -]*+] |\\{[A-Za-z][\\w -]*+} |\\d+\\. |\\[[\\d{]|\\[\\w[\\w+.:-]*+] |\\([\\w:]++\\) \\w|\\{\")");

  private static final Set<String> BEFORE_NAME = Tokens.setOf("function for select read");

  private static final Pattern PROMPT_LINE =
      Pattern.compile("(?m)^[ \\t]*+((?:PS )?[^\\s>]*+>++ ).*+");

  /** An address that lacks its quotes. The shell would cut it in two, but a reader should not. */
  private static final Pattern ADDRESS = Pattern.compile("://[^\\s'\"&]*+&[^\\s'\"&][^\\s'\"]*+");

  /** What a shell shows before its prompt: a virtual environment, or a user and a folder. */
  private static final Pattern BEFORE_PROMPT =
      Pattern.compile(
          "(?:\\([\\w.-]++\\) ?)?+(?:\\[?[\\w.-]++@[\\w.-]++(?:[: ][\\w~/.-]++)?+]? ?)?+");

  private static final Pattern WORD = Pattern.compile("[\\p{L}_]\\w*+");

  Shell() {
    super(
        "shellscript | sh bash zsh ksh | shell shell-script dash"
            + " | .bashrc .bash_profile .profile .zshrc .envrc",
        Trait.SHARED,
        Trait.FRAGILE,
        Trait.STOPS_AT_FIRST_ERROR,
        Trait.TEMPLATED);
  }

  @Override
  public String definitionOf(String name) {
    return name + "=$1\n";
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.of(
        new Prompt(
            Tokens.setOf("console shell-session shellsession sh-session bash-session terminal"),
            BEFORE_PROMPT,
            "$",
            ">",
            false,
            (command, next) -> !ShellScript.read(command).closers().isEmpty()));
  }

  /**
   * A variable, so that a test on it is no constant. Single quotes are left to make room for it.
   */
  @Override
  Function<Span, String> standIns(String code, Region.Builder region) {
    BitSet quoted = new BitSet();
    ShellScript.read(code).singleQuoted().forEach(span -> quoted.set(span.start(), span.end()));
    return hole -> quoted.get(hole.start()) ? "'\"${X:?}\"'" : "${X:?}";
  }

  @Override
  void readLexemes(Lexemes into) {
    new ShellLexemes(into).read();
  }

  @Override
  public List<Span> foreignText(Lexemes code) {
    List<Span> spans = code.linesMatching(PROMPT_LINE);
    ADDRESS
        .matcher(code.text())
        .results()
        .forEach(url -> spans.add(new Span(url.start(), url.end())));
    return spans;
  }

  @Override
  public List<Edit> placeholders(String text) {
    List<MatchResult> blanks = BLANK_TO_FILL.matcher(text).results().toList();
    if (blanks.isEmpty()) {
      return List.of();
    }
    BitSet quoted = new BitSet();
    Tokens tokens = tokens(text);
    IntStream.range(0, tokens.size())
        .mapToObj(tokens::get)
        .filter(token -> token.is(Token.Kind.STRING))
        .forEach(token -> quoted.set(token.start(), token.end()));
    tokens.comments().forEach(comment -> quoted.set(comment.start(), comment.end()));
    ShellScript.read(text)
        .hereDocuments()
        .forEach(each -> quoted.set(each.body().start(), each.body().end()));
    return blanks.stream()
        .filter(each -> !quoted.get(each.start()))
        .map(each -> new Edit(each.start(), each.end(), "x"))
        .toList();
  }

  @Override
  public boolean mayBeOtherText(String text) {
    return OUTPUT.matcher(text).find();
  }

  @Override
  public Scan scan(String text) {
    ShellScript script = ShellScript.read(text);
    Scan scan = new Scan();
    script.variables().forEach(name -> scan.mention(name.in(text), name.start(), ""));
    String previous = "";
    for (ShellScript.Command command : script.commands()) {
      Span span = command.word();
      String word = span.in(text);
      Matcher name = NAME.matcher(text).region(span.start(), span.end());
      if (name.lookingAt()) {
        scan.mention(name.group(), name.start(), "");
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
      WORD.matcher(text)
          .region(document.body().start(), document.body().end())
          .results()
          .forEach(word -> scan.mention(word.group(), word.start(), ""));
    }
    if (!script.closers().isEmpty()) {
      scan.leaveOpen(new Edit(text.length(), text.length(), script.closers()));
    }

    // These would parse, as redirections.
    scan.framedAs(new Framing("", "", placeholders(text)));
    return scan;
  }
}
