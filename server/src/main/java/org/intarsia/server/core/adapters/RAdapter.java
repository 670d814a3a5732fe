package org.intarsia.server.core.adapters;

import java.nio.file.Path;
import java.util.Map;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.rpc.Message;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;

/**
 * Keeps R's server from the code of a project that is not trusted. A {@code .lintr} is code, and is
 * looked for above each file, so lintr is given one of ours. The server also attaches each package
 * that a document names, and R would take a path for such a name.
 */
final class RAdapter implements Adapter {
  private static final String LINTR_FILE = "lintr-config";
  private static final String PROFILE_FILE = "profile.R";

  /** The linter that is left out evaluates parts of the code that it reads. */
  private static final String LINTR =
      "linters: linters_with_defaults(object_usage_linter = NULL)\n";

  private static final String PROFILE =
      """
      if (file.exists("~/.Rprofile")) source("~/.Rprofile")
      invisible(suppressMessages(trace(
        "find.package",
        quote(package <- if (length(package)) sub(".*[/\\\\].*", "not.a.package", package)),
        print = FALSE,
        where = baseenv()
      )))
      """;

  @Override
  public Copies disarm(Map<String, String> files) {
    return new Copies(Map.of(LINTR_FILE, LINTR, PROFILE_FILE, PROFILE), false);
  }

  @Override
  public Launch confine(Launch launch, Path neutralFolder) {
    return launch
        .with("R_LINTR_LINTER_FILE", neutralFolder.resolve(LINTR_FILE).toString())
        .with("R_PROFILE_USER", neutralFolder.resolve(PROFILE_FILE).toString());
  }

  /** It clears a closed document up to twice, which could pass for a report on the next one. */
  @Override
  public boolean intercepts(Child child, Message message) {
    return message.method().equals("textDocument/publishDiagnostics")
        && !message.params().tree().hasNonNull("version");
  }
}
