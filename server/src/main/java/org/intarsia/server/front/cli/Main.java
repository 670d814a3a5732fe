package org.intarsia.server.front.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.session.Session;

/** The entry point. An editor's usual arguments are read here, since picocli is slow to load. */
public final class Main {
  private static final String CLIENT_PROCESS = "--clientProcessId=";
  private static final Pattern USUAL =
      Pattern.compile("--stdio|--trust|--install|" + CLIENT_PROCESS + "\\d{1,18}");

  private Main() {}

  public static void main(String[] args) {
    OutputStream stdout = new FileOutputStream(FileDescriptor.out);
    // A stray print from a library or a handler must not land among the protocol's bytes.
    System.setOut(System.err);
    System.exit(run(List.of(args), new Terminal(System.in, stdout, System.err, System.getenv())));
  }

  /** Returns the exit code. */
  static int run(List<String> args, Terminal terminal) {
    if (!args.stream().allMatch(USUAL.asMatchPredicate())) {
      return RootCommand.execute(args, terminal);
    }
    Long clientProcessId =
        args.stream()
            .filter(arg -> arg.startsWith(CLIENT_PROCESS))
            .map(arg -> Long.valueOf(arg.substring(CLIENT_PROCESS.length())))
            .findFirst()
            .orElse(null);
    Logs.start(LogLevel.WARN, terminal.err(), terminal.env());
    boolean trust = args.contains("--trust");
    boolean install = args.contains("--install");
    return serve(new Invocation(null, trust, install, clientProcessId, terminal.env()), terminal);
  }

  static int serve(Invocation invocation, Terminal terminal) {
    if (terminal.isInteractive()) {
      String hint =
          "Waiting for an editor on stdin. Press Ctrl+C to stop, and see `intarsia --help`.";
      terminal.notices().println(hint);
    }
    return Session.serve(terminal.in(), terminal.out(), invocation);
  }
}
