package org.intarsia.server.core.children;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.catalog.ServerSpec;

/** A server and the project that it is to serve. */
public record ChildSpec(ServerSpec spec, Path root, boolean trusted) {
  /** What is to be done about its process. Nothing can be about one that runs elsewhere. */
  Optional<Precautions> precautions() {
    return Optional.ofNullable(spec.precautions()).filter(any -> spec.remote() == null);
  }

  /** Whether one process can serve both. What is not compared here can change while it runs. */
  boolean sharesProcessWith(ChildSpec other) {
    ServerSpec theirs = other.spec;
    boolean samePlace = root.equals(other.root) || (spec.multiRoot() && spec.equals(theirs));
    return samePlace
        && trusted == other.trusted
        && spec.id().equals(theirs.id())
        && spec.command().equals(theirs.command())
        && Objects.equals(spec.remote(), theirs.remote())
        && spec.env().equals(theirs.env())
        && spec.languageIds().equals(theirs.languageIds())
        && spec.initializationOptions().equals(theirs.initializationOptions())
        && Objects.equals(spec.adapter(), theirs.adapter());
  }
}
