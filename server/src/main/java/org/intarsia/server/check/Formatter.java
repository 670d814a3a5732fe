package org.intarsia.server.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.client.EngineClient;
import org.intarsia.server.client.Rewrite;
import org.intarsia.server.client.Source;

/** Works out how files would be formatted. It writes nothing. */
public final class Formatter implements Batches.Work {
  /** How the server's notice begins when a formatter has failed on a part of a file. */
  public static final String PARTLY_DONE = "Some embedded code was left";

  private final Obstacles obstacles;
  private final int indent;
  private final List<Rewrite> rewrites = new ArrayList<>();

  /** {@code indent} is the width of a level, for servers that have no setting of their own. */
  public Formatter(Obstacles obstacles, int indent) {
    this.obstacles = obstacles;
    this.indent = indent;
  }

  /** Those of the files that would change. */
  public List<Rewrite> rewrites() {
    return rewrites.stream().sorted(Comparator.comparing(each -> each.source().name())).toList();
  }

  /** One file at a time, since each of its blocks is a request with a time limit. */
  @Override
  public void on(List<Source> sources, EngineClient engine) {
    for (Source source : sources) {
      ObjectNode params = source.params();
      params.putObject("options").put("tabSize", indent).put("insertSpaces", true);
      try {
        JsonNode edits =
            engine.with(
                List.of(source),
                () -> EngineClient.await(engine.request("textDocument/formatting", params)));
        Optional.of(source.edited(edits)).filter(Rewrite::changesAnything).ifPresent(rewrites::add);
      } catch (RpcException e) {
        obstacles.failures().add(source.name() + ": " + e.getMessage());
      }
    }
  }
}
