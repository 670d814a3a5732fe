package org.intarsia.server.config;

import java.util.regex.PatternSyntaxException;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.server.files.Glob;

/** Matches paths against the {@code files} of a server that is only for some files. */
public final class ServerFiles {
  private ServerFiles() {}

  /** Whether a server asks for a file of this language by its path. */
  public static boolean names(ServerSpec server, String language, String path) {
    return server.languages().contains(language)
        && server.files().stream().anyMatch(glob -> matches(glob, path.replace('\\', '/')));
  }

  private static boolean matches(String glob, String path) {
    try {
      return Glob.compile("**/" + glob).matches(path);
    } catch (PatternSyntaxException e) {
      return false;
    }
  }
}
