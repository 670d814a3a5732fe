package org.intarsia.server.files;

import java.util.List;
import java.util.Set;

/** Tells which languages can use each other's names. */
public final class LanguageFamily {
  public static final String SCRIPT = "javascript";

  /** The families whose files examples import. */
  public static final List<String> PROGRAMS = List.of(SCRIPT, "python", "go", "rust", "java");

  private static final Set<String> SCRIPTS =
      Set.of("javascriptreact", "typescript", "typescriptreact", "svelte", "vue", "astro");

  private LanguageFamily() {}

  public static String of(String language) {
    return SCRIPTS.contains(language) ? SCRIPT : language;
  }

  public static boolean isProgram(String language) {
    return PROGRAMS.contains(of(language));
  }
}
