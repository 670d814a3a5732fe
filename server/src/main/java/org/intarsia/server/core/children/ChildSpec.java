package org.intarsia.server.core.children;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.intarsia.child.catalog.Precautions;
import org.intarsia.child.catalog.ServerSpec;

/** A server and the project that it is to serve. */
public record ChildSpec(ServerSpec server, Path root, boolean trusted) {
  /** What is to be done about its process. Nothing can be about one that runs elsewhere. */
  Optional<Precautions> precautions() {
    return Optional.ofNullable(server.precautions()).filter(any -> server.remote() == null);
  }

  /** Whether one process can serve both. What is not compared here can change while it runs. */
  boolean sharesProcessWith(ChildSpec other) {
    ServerSpec theirs = other.server;
    boolean samePlace = root.equals(other.root) || (server.multiRoot() && server.equals(theirs));
    return samePlace
        && trusted == other.trusted
        && server.id().equals(theirs.id())
        && server.command().equals(theirs.command())
        && Objects.equals(server.remote(), theirs.remote())
        && server.env().equals(theirs.env())
        && server.languageIds().equals(theirs.languageIds())
        && server.initializationOptions().equals(theirs.initializationOptions())
        && Objects.equals(server.adapter(), theirs.adapter());
  }
}
