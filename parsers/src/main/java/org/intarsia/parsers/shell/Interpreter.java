package org.intarsia.parsers.shell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.mapping.Region;
import org.intarsia.parsers.api.Host;
import org.intarsia.parsers.language.ShellScript;

/**
 * How a runner or a build tool starts a script.
 *
 * @param isPosix the shell is {@code sh}, which lacks much that bash has
 * @param stopsOnError a command that fails ends the script, as with {@code set -e}
 */
public record Interpreter(String language, boolean isPosix, boolean stopsOnError) {
  public static final String SHELL = "shellscript";
  public static final Interpreter SH = new Interpreter(SHELL, true, false);

  private static final Pattern STOPS_ON_ERROR = Pattern.compile("-[a-z]*e[a-z]*+|errexit");

  /** ShellCheck takes a name in capitals for an environment variable without being told. */
  private static final Pattern LOWER_CASE_NAME = Pattern.compile("(?=.*[a-z])[A-Za-z_]\\w*+");

  /**
   * Such a script has no shebang, and the files that it sources are elsewhere or yet to be made.
   */
  private static final Set<String> SHELL_NOISE = Set.of("SC2148", "SC1090", "SC1091");

  /** "Use {@code cd … || exit}", which ShellCheck itself leaves out under {@code set -e}. */
  private static final Set<String> UNCHECKED_FAILURE = Set.of("SC2164");

  /** That of a command such as {@code /usr/bin/env bash -e}, if its language is known. */
  public static Optional<Interpreter> of(String command, Host host) {
    List<String> words = List.of(StringUtils.split(command));
    String program =
        words.stream()
            .filter(word -> !word.startsWith("-"))
            .map(word -> word.toLowerCase(Locale.ROOT).replaceAll(".*[/\\\\]|\\.exe$", ""))
            .filter(word -> !word.equals("env"))
            .findFirst()
            .orElse("");
    boolean isPosix = program.equals("sh") || program.equals("dash");
    boolean stopsOnError = words.stream().anyMatch(STOPS_ON_ERROR.asMatchPredicate());
    return host.knownLanguage(
            program.equals("ash") ? SHELL : program.equals("node") ? "js" : program)
        .map(language -> new Interpreter(language, isPosix, stopsOnError));
  }

  public Interpreter stoppingOnError() {
    return new Interpreter(language, isPosix, true);
  }

  /** Tells a shell's server how a region is run, and which variables have a value by then. */
  public Region.Builder runs(Region.Builder region, Predicate<String> isSet) {
    return !language.equals(SHELL)
        ? region
        : region
            .ignoringDiagnostics(SHELL_NOISE)
            .ignoringDiagnostics(stopsOnError ? UNCHECKED_FAILURE : Set.of())
            .wrappedIn((isPosix ? "#!/bin/sh\n" : "") + exports(region.text(), isSet), "");
  }

  private static String exports(String script, Predicate<String> isSet) {
    return ShellScript.read(script).variables().stream()
        .map(span -> span.in(script))
        .distinct()
        .filter(isSet)
        .filter(LOWER_CASE_NAME.asMatchPredicate())
        .map(name -> "export " + name + "=\"${X}\"\n")
        .collect(Collectors.joining());
  }
}
