package org.intarsia.parsers.api;

import java.util.Optional;

/** The text that a handler reads: a whole file, or a region of one. */
public interface Host {
  String text();

  /** The id of the text's language. */
  String language();

  /**
   * The file's path with forward slashes, or the file name that a region gives itself, or nothing.
   */
  String path();

  /** Whether the text is a whole file and not a region. */
  boolean isFile();

  /**
   * The language id for a label as people write it: {@code py} and {@code Python} give {@code
   * python}.
   */
  String languageOf(String label);

  /** As {@link #languageOf}, but nothing for a label that names no language that is known. */
  Optional<String> knownLanguage(String label);

  /** The language id for a file name, if it is known. */
  Optional<String> languageOfFile(String fileName);
}
