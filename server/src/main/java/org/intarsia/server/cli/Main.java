package org.intarsia.server.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;

/** The entry point. An editor's usual arguments are read here, since picocli is slow to load. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    OutputStream stdout = new FileOutputStream(FileDescriptor.out);
    // A stray print from a library or a handler must not land among the protocol's bytes.
    System.setOut(System.err);
    System.exit(run(List.of(args), new Terminal(System.in, stdout, System.err, System.getenv())));
  }

  /** Returns the exit code. */
  static int run(List<String> args, Terminal terminal) {
    return RootCommand.execute(args, terminal);
  }
}
