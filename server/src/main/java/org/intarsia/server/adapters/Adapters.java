package org.intarsia.server.adapters;

import static java.util.Objects.requireNonNullElse;

import org.intarsia.child.discovery.Launch;
import org.intarsia.server.children.Adapter;
import org.intarsia.server.children.Posting;

/** Makes the adapter that a catalog entry names. It may read the disk. */
public final class Adapters {
  private Adapters() {}

  public static Adapter create(Posting posting, Launch launch) {
    return switch (requireNonNullElse(posting.spec().adapter(), "")) {
      case "typescript" -> new TypeScriptAdapter(posting, launch);
      case "python" -> new PythonAdapter(posting);
      default -> Adapter.NONE;
    };
  }
}
