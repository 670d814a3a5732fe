package org.intarsia.server.front.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the command line of another Intarsia process, with the same Java and options. */
final class OwnCommandLine {
  private OwnCommandLine() {}

  static List<String> command(String firstArgument, GlobalOptions options) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    words.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), firstArgument));
    words.addAll(options.asArguments());
    return words;
  }
}
