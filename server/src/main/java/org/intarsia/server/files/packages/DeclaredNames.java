package org.intarsia.server.files.packages;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.server.files.TextFile;

/**
 * Finds the names that some code may give a meaning to, in any language. It errs towards more: a
 * type checker has already missed the name, and the question is whether something could still
 * supply it at run time.
 */
public record DeclaredNames(Set<String> all, Set<String> atTop) {
  private static final String NAME = "([A-Za-z_$][\\w$]*+)";
  private static final String DEFINED =
      "\\b(?:def|class|function\\*?)[ \\t]++" + NAME + "|[\"'`]" + NAME + "[\"'`]";
  private static final Pattern DEFINITIONS = Pattern.compile(DEFINED);
  private static final Pattern ALL =
      Pattern.compile(
          DEFINED
              + "|\\b(?:const|let|var|as|get|set|interface|type|enum|namespace)[ \\t]++"
              + NAME
              + "|\\."
              + NAME
              + "[ \\t]*+(?::[^=\\n]{1,200}+)?(?:\\?\\?|\\|\\|)?=(?!=)"
              + "|(?:^|[{,])[ \\t]*+(?:(?:readonly|public|private|protected|static|async|abstract|declare) )*+"
              + NAME
              + "[?!]?[ \\t]*+(?::|=(?![=>])|(?=[(<](?:.{0,300}\\) ?[:{]|$)))",
          Pattern.MULTILINE);
  private static final Pattern AT_TOP =
      Pattern.compile(
          "(?m)^(?:(?:export|default|declare|abstract|async) )*+(?:(?:def|class|function\\*?|const|let|var|interface|type|enum|namespace) "
              + NAME
              + "|"
              + NAME
              + " *+[:=])");
  private static final Pattern OFFERED =
      Pattern.compile(
          "(?m)\\b(?:def|class|function\\*?|interface|type|enum|namespace|fn|struct|trait|mod|record|func(?: \\([^()]*+\\))?|as) "
              + NAME
              + "|^(?:(?:export|declare|pub) )*+(?:(?:const|let|var|static) "
              + NAME
              + "|"
              + NAME
              + " *+[:=])"
              + "|^[ \\t]++(?!(?:if|for|while|switch|catch|return|else|with|elif)\\b)(?:[\\w<>\\[\\],.?]++ ){0,6}+"
              + NAME
              + "(?:<[^<>\\n]*+>)?\\([^\\n]*\\{$");
  private static final Pattern DOC_LINE =
      Pattern.compile("(?m)^[ \\t]*+(?:\\* |/\\*\\*|//|>>> |\\.\\.\\. ).*+");
  private static final Pattern WORD = Pattern.compile(NAME);

  public static DeclaredNames of(String code) {
    return new DeclaredNames(groups(ALL, code), groups(AT_TOP, code));
  }

  /** Leaves out doc comments, whose examples may be the very ones that are checked. */
  public static DeclaredNames inFile(Path file) {
    return of(DOC_LINE.matcher(TextFile.textOrNothing(file)).replaceAll(""));
  }

  /** Only definitions and strings, so that passing an option does not count as declaring it. */
  public static Set<String> definedIn(String code) {
    return groups(DEFINITIONS, code);
  }

  /** The names of the functions and types at any depth, and of the variables at the top. */
  public static Set<String> offeredIn(String code) {
    return groups(OFFERED, code);
  }

  public static Set<String> wordsIn(String code) {
    return groups(WORD, code);
  }

  private static Set<String> groups(Pattern pattern, String code) {
    return pattern
        .matcher(code)
        .results()
        .flatMap(match -> IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group))
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }
}
