package org.intarsia.child.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One language server: its catalog entry with the user's config laid over it.
 *
 * @param command the program and its arguments, never run through a shell
 * @param remote where it already runs; if given, {@code command} is not used and may be empty
 * @param recipe how to get the program, if that is known
 * @param languages the language ids that it serves
 * @param files globs; with any, it serves only the whole files whose paths match one
 * @param languageIds what it calls a language, where that differs from our id
 * @param priority the highest answers where only one can
 * @param idleTimeout it is stopped after this long without use; zero for never
 * @param multiRoot one process of it can serve many workspace folders
 * @param rootMarkers the nearest folder with one of these files is a document's root
 * @param optional it adds to another server of its languages, so its absence is not reported
 * @param requiresPackage an npm package without which it has nothing to say about a project
 * @param adapter names the built-in code that sets it up, where its entry is not enough
 * @param disabledFeatures the features that config has switched off for it
 * @param precautions there are none in a trusted project, or for a server unknown to the catalog
 */
public record ServerSpec(
    String id,
    List<String> command,
    @Nullable Remote remote,
    @Nullable Recipe recipe,
    List<String> languages,
    List<String> files,
    Map<String, String> languageIds,
    boolean enabled,
    int priority,
    ObjectNode initializationOptions,
    ObjectNode settings,
    Map<String, String> env,
    Duration startupTimeout,
    Duration requestTimeout,
    Duration idleTimeout,
    boolean multiRoot,
    List<String> rootMarkers,
    boolean optional,
    @Nullable String requiresPackage,
    @Nullable String adapter,
    Set<String> disabledFeatures,
    DiagnosticRules diagnostics,
    Habits habits,
    Faults faults,
    @Nullable Precautions precautions) {

  /**
   * A server that is reached over the network.
   *
   * @param url {@code tcp://}, {@code ws://} or {@code wss://}, with a host
   * @param pathMap absolute local folders, each with the path that the server knows it by
   */
  public record Remote(URI url, Map<String, String> pathMap) {}

  /**
   * Which of a server's diagnostics are shown. An entry of a list matches a diagnostic's code, or,
   * written as {@code /regex/}, part of its message.
   *
   * @param ignored never shown
   * @param snippetNoise not shown in embedded code, where they are no fault
   * @param exampleHints shown as hints in a Markdown example, which may use what it never declares
   * @param followOnErrors in such an example only the first is an error, and the rest are hints
   * @param minSeverity the least that is shown, from 1 (errors only) to 4 (hints too)
   * @param syntaxErrors the errors that keep a block from being formatted
   * @param evidence with none, an example gets all that no other list lowers
   */
  public record DiagnosticRules(
      List<String> ignored,
      List<String> snippetNoise,
      List<String> exampleHints,
      List<String> followOnErrors,
      int minSeverity,
      List<String> syntaxErrors,
      @Nullable Evidence evidence) {}

  /**
   * Which of a server's findings in an example can show that a reader who copies it would fail. The
   * lists have the form of those in {@link DiagnosticRules}.
   *
   * @param sources it applies only to diagnostics from these, or with none to all
   * @param kinds the findings of each kind: {@code name}, {@code module}, {@code member}, {@code
   *     call} and {@code value}
   * @param kept those that keep their severity, as a warning at most
   * @param otherwise the severity that all others have at most
   */
  public record Evidence(
      List<String> sources, Map<String, List<String>> kinds, List<String> kept, int otherwise) {}

  /**
   * Behaviour that the protocol gives a server no way to declare.
   *
   * @param alwaysPublishes it publishes diagnostics after every change, even none, so they can be
   *     waited for
   * @param mayStaySilent it is known not to, so nothing tells when it has finished
   * @param clearsOnClose it publishes an empty list for each document that is closed
   * @param awaitsConfiguration it overlooks documents that are opened before its first request for
   *     configuration is answered
   * @param coversRegions it answers for the regions directly inside its files, which would make no
   *     sense to another server without the rest
   * @param regionsOnly it is given no whole files
   */
  public record Habits(
      boolean alwaysPublishes,
      boolean mayStaySilent,
      boolean clearsOnClose,
      boolean awaitsConfiguration,
      boolean coversRegions,
      boolean regionsOnly,
      Meaning meaning) {}

  /**
   * How to tell that a server which still runs will not answer.
   *
   * @param fatalOutput text in its stderr or log after which it is of no more use
   * @param failureOutput text there with which it gives up on a document
   * @param stopWhenHung it is stopped for good once it has been silent for a whole time limit
   */
  public record Faults(
      List<String> fatalOutput, List<String> failureOutput, boolean stopWhenHung) {}

  /** What is known of a server's formatter. */
  public enum Meaning {
    /** It may change tokens, but never what the code means. */
    KEPT,
    /** It has been seen to change what code means. */
    AT_RISK,
    UNKNOWN
  }
}
