package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.child.discovery.Launch;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.files.Uris;

/**
 * The code for a server's special needs, where its catalog file is not enough. Each run of a child
 * gets a new one.
 */
public interface Adapter {
  Adapter NONE = new Adapter() {};

  /** The {@code data} with which {@link #diagnose} marks a syntax error of an example. */
  String FROM_PARSER = "syntax";

  /** How much of a document's diagnostics is wanted. */
  enum Depth {
    SYNTAX,
    ALL,
    /** All, with an untyped language checked as if it had types. */
    EXAMPLE
  }

  /**
   * The files of a neutral folder, by name.
   *
   * @param withholds something of the project's config was left out
   */
  record Copies(Map<String, String> files, boolean withholds) {}

  /** Takes all that could run code out of the config files of a project that is not trusted. */
  default Copies disarm(Map<String, String> files) {
    return new Copies(files, false);
  }

  /** Packages that the child is pointed at, and may load though the project is not trusted. */
  default List<Path> ownPackages() {
    return List.of();
  }

  /** Last changes to how it starts in a project that is not trusted. It may block. */
  default Launch confine(Launch launch, Path neutralFolder) throws IOException {
    return launch;
  }

  /** Options to lay under those of the config. */
  default JsonNode initializationOptions() {
    return Json.object();
  }

  /** Whether it publishes diagnostics only to a client that does not say that it can pull them. */
  default boolean needsToPublish() {
    return false;
  }

  /** Settings to lay under those of the config and the editor. */
  default JsonNode settings() {
    return Json.object();
  }

  /** Whether it asks for its settings when it starts, and would start over on being sent them. */
  default boolean asksForSettings() {
    return false;
  }

  /** What is started for the program that was found. It may block. */
  default Launch launch(Launch found) throws IOException {
    return found;
  }

  /** What the user should know that it lacks, once it is launched. It completes "It …". */
  default String notice() {
    return "";
  }

  /** Whether {@link #launch} makes a shadow project, which takes a while. */
  default boolean makesShadow() {
    return false;
  }

  /**
   * The folder that it is to take for the project, once it is launched, if it has a shadow project.
   */
  default Optional<Path> shadow() {
    return Optional.empty();
  }

  /** The URI by which it is to know a virtual document. The document's own name must stay in it. */
  default String place(String virtualUri) {
    return virtualUri;
  }

  /** A document of the adapter's own making. */
  record Listing(String uri, String language, String text) {}

  /** The document that makes the open virtual documents part of its project, if it needs one. */
  default Optional<Listing> listing(Collection<String> virtualUris) {
    return Optional.empty();
  }

  /** Called when it is given a real file. */
  default void opened(Child child, Path file) {}

  /** What its messages go through. */
  default Transport around(Transport transport) {
    return transport;
  }

  /** Capabilities of the client that the adapter itself supplies. */
  default JsonNode clientCapabilities() {
    return Json.object();
  }

  /** Whether its answers would be incomplete, as of its last message. Requests wait meanwhile. */
  default boolean isLoading() {
    return false;
  }

  /** Whether a change to a file on disk calls for a new run. */
  default boolean startsOverFor(Path file) {
    return false;
  }

  /** Called once its process has ended, or could not be started. It may block. */
  default void close() {}

  /** The method of the message until which it is still reading its project. */
  default Optional<String> readySignal() {
    return Optional.empty();
  }

  /** Called each time the child has been sent its settings. */
  default void configured(Child child) {}

  /** Whether a change to a file on disk calls for the settings to be sent again. */
  default boolean dependsOn(Path file) {
    return false;
  }

  /** Reads again the files that it {@link #dependsOn}. It may block. */
  default void reread() {}

  /** Whether {@link #diagnose} stands in for both of the protocol's ways to diagnostics. */
  default boolean diagnoses() {
    return false;
  }

  /** Gives a result in the form of {@code textDocument/diagnostic}. */
  default Cancellable diagnose(Child child, String uri, Depth depth, Consumer<Response> callback) {
    return child.request("textDocument/diagnostic", Uris.documentParams(uri), callback);
  }

  /**
   * Asks a question that the protocol has no method for, if the child has a way to answer it.
   * Otherwise the answer is an error, and the caller makes do with the protocol. The questions are
   * those of {@code core.evidence}.
   */
  default void inspect(
      Child child, String question, JsonNode arguments, Consumer<Response> callback) {
    callback.accept(Response.failure(RpcException.METHOD_NOT_FOUND, question));
  }

  /** A result of the child, in the form that the protocol has for it. */
  default RawJson answered(String method, RawJson result) {
    return result;
  }

  /** Whether it has dealt with a message of the child, so that no one else need. */
  default boolean intercepts(Child child, Message message) {
    return false;
  }
}
