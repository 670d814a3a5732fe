package org.intarsia.parsers.markdown;

import java.util.Optional;
import org.intarsia.parsers.api.Host;

/** A host with another text. */
record Retold(Host original, String text, String language) implements Host {
  @Override
  public String path() {
    return original.path();
  }

  @Override
  public boolean isFile() {
    return original.isFile();
  }

  @Override
  public String languageOf(String label) {
    return original.languageOf(label);
  }

  @Override
  public Optional<String> knownLanguage(String label) {
    return original.knownLanguage(label);
  }

  @Override
  public Optional<String> languageOfFile(String fileName) {
    return original.languageOfFile(fileName);
  }
}
