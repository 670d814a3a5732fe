package org.intarsia.server.front.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.RpcException;

/** Serves MCP on stdio, one message a line. A slow call does not delay a ping. */
public final class StdioTransport {
  private static final int CALLS_AT_ONCE = 8;

  private StdioTransport() {}

  /** Returns when the input has ended and all of it is answered. */
  public static void serve(ToolServer server, InputStream in, OutputStream out)
      throws IOException, InterruptedException {
    PrintStream answers = new PrintStream(out, true, UTF_8);
    Consumer<String> send = answer -> answers.print(answer + "\n");
    ExecutorService workers =
        Executors.newFixedThreadPool(CALLS_AT_ONCE, work -> Loop.daemon("mcp", work));
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String message = line.replaceFirst("^\uFEFF", "");
      if (message.length() > ToolServer.LARGEST_MESSAGE) {
        send.accept(
            server.errorResponse(
                null, RpcException.INVALID_REQUEST, "A message is limited to 4 MB."));
      } else if (!message.isBlank()) {
        Supplier<Optional<String>> answer = server.accept("", message);
        workers.execute(() -> answer.get().ifPresent(send));
      }
    }
    workers.shutdown();
    // Every call has a time limit of its own.
    workers.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
  }
}
