package org.intarsia.server.core.children;

/**
 * What a server must have declared to be asked something.
 *
 * @param provider where it stands in the server's capabilities, as a JSON pointer
 * @param registration the method by which it can be registered later
 * @param option a pointer to a further flag inside it, or nothing
 * @param feature its switch in config
 */
public record Capability(String provider, String registration, String option, String feature) {
  /** For methods that no capability announces. */
  public static final Capability ANY = new Capability("", "", "", "");

  public static final Capability DIAGNOSTICS =
      of("diagnosticProvider", "textDocument/diagnostic", "diagnostics");

  public static Capability of(String provider, String registration, String feature) {
    return new Capability("/" + provider, registration, "", feature);
  }

  public Capability with(String flag) {
    return new Capability(provider, registration, "/" + flag, feature);
  }
}
