package org.intarsia.server.front.mcp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.modelcontextprotocol.common.McpTransportContext;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.server.McpServer;
import io.modelcontextprotocol.server.McpStatelessServerHandler;
import io.modelcontextprotocol.spec.McpError;
import io.modelcontextprotocol.spec.McpSchema;
import io.modelcontextprotocol.spec.McpStatelessServerTransport;
import io.modelcontextprotocol.spec.ProtocolVersions;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.client.Cancellation;
import org.intarsia.server.commands.Command;
import org.intarsia.server.commands.CommandException;
import org.intarsia.server.commands.Project;
import org.intarsia.server.commands.Registry;
import org.intarsia.server.commands.Signature;
import org.intarsia.server.config.Version;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Answers MCP messages for a {@link Registry}, using the SDK. Its only state for a client is the
 * calls in progress, so stdio and HTTP share it. Any thread may use it.
 */
public final class ToolServer {
  static final int LARGEST_MESSAGE = 4 << 20;
  static final List<String> VERSIONS =
      List.of(
          ProtocolVersions.MCP_2024_11_05,
          ProtocolVersions.MCP_2025_03_26,
          ProtocolVersions.MCP_2025_06_18,
          ProtocolVersions.MCP_2025_11_25);

  static final String ONLY_THESE_VERSIONS =
      "The protocol versions are %s. Begin with `initialize`."
          .formatted(String.join(", ", VERSIONS));

  /**
   * From revision 2026-07-28 on, each request names its version here, and there is no handshake.
   */
  private static final String VERSION_OF_REQUEST =
      "/_meta/io.modelcontextprotocol~1protocolVersion";

  private static final String INSTRUCTIONS =
      "Code intelligence from real language servers, for source files and for code embedded in"
          + " Markdown, HTML, workflows and strings. Files are read from disk at each call. Lines"
          + " and columns count from 1. An answer with `partial` or `omitted` is not the whole.";

  private record CallId(String client, String request) {}

  private final Map<CallId, Cancellation> inProgress = new ConcurrentHashMap<>();
  private final ObjectMapper json = new ObjectMapper();
  private final McpJsonMapper mapper = new JacksonMcpJsonMapper(json);
  private final HandlerHolder holder = new HandlerHolder();

  public ToolServer(Registry tools) {
    McpServer.StatelessSyncSpecification server =
        McpServer.sync(holder)
            .serverInfo("intarsia", Version.current())
            .instructions(INSTRUCTIONS)
            .capabilities(McpSchema.ServerCapabilities.builder().tools(false).build())
            .jsonMapper(mapper)
            // The registry checks them, and says how to correct them.
            .validateToolInputs(false)
            .immediateExecution(true);
    for (Signature tool : tools.all()) {
      server.toolCall(
          json.convertValue(definitionOf(tool, tools.project()), McpSchema.Tool.class),
          (context, request) -> call(tools, request));
    }
    server.build();
  }

  static ObjectNode definitionOf(Signature tool, Project project) {
    Command<?, ?> command = tool.command();
    boolean onlyReads = command.effect() == Command.Effect.NONE || project.isReadOnly();
    ObjectNode definition =
        Json.object().put("name", command.name()).put("description", command.description());
    definition
        .putObject("annotations")
        .put("readOnlyHint", onlyReads)
        .put("destructiveHint", !onlyReads)
        .put("idempotentHint", onlyReads)
        .put("openWorldHint", command.effect() == Command.Effect.ANY);
    definition.set("inputSchema", tool.inputSchema());
    return definition.set("outputSchema", tool.outputSchema());
  }

  private McpSchema.CallToolResult call(Registry tools, McpSchema.CallToolRequest request) {
    McpSchema.CallToolResult.Builder result = McpSchema.CallToolResult.builder();
    try {
      JsonNode input = json.valueToTree(requireNonNullElse(request.arguments(), Map.of()));
      JsonNode output = tools.call(request.name(), input);
      result
          .addTextContent(output.toString())
          .structuredContent(json.convertValue(output, Map.class));
    } catch (CommandException e) {
      JsonNode error = Json.object("error", json.valueToTree(e.details()));
      result.isError(true).addTextContent(error.toString());
    }
    return result.build();
  }

  /**
   * Must be called in the order of a client's messages. A cancellation takes effect at once. For
   * any other message the returned supplier does the work and blocks. It gives no answer for a
   * notification or a cancelled request.
   */
  Supplier<Optional<String>> accept(String client, String message) {
    McpSchema.JSONRPCMessage read;
    try {
      read = McpSchema.deserializeJsonRpcMessage(mapper, message);
    } catch (IOException | RuntimeException e) {
      String problem = "This is not one message of JSON-RPC.";
      return () -> Optional.of(errorResponse(null, RpcException.PARSE_ERROR, problem));
    }
    if (read instanceof McpSchema.JSONRPCRequest request) {
      CallId id = new CallId(client, json.valueToTree(request.id()).toString());
      Cancellation cancellation = new Cancellation();
      inProgress.put(id, cancellation);
      return () -> {
        String answer = cancellation.run(() -> answer(request));
        inProgress.remove(id, cancellation);
        return cancellation.isCancelled() ? Optional.empty() : Optional.of(answer);
      };
    }
    if (read instanceof McpSchema.JSONRPCNotification notice
        && notice.method().equals("notifications/cancelled")) {
      CallId id = new CallId(client, json.valueToTree(notice).at("/params/requestId").toString());
      Optional.ofNullable(inProgress.get(id)).ifPresent(Cancellation::cancel);
    }
    return Optional::empty;
  }

  private String answer(McpSchema.JSONRPCRequest request) {
    JsonNode version = json.valueToTree(request).path("params").at(VERSION_OF_REQUEST);
    // The newer revision's own error code would keep a client from falling back to `initialize`.
    if (request.method().equals("server/discover")) {
      return errorResponse(request.id(), RpcException.METHOD_NOT_FOUND, ONLY_THESE_VERSIONS);
    } else if (version.isTextual() && !VERSIONS.contains(version.asText())) {
      return errorResponse(request.id(), RpcException.INVALID_REQUEST, ONLY_THESE_VERSIONS);
    }
    try {
      var response =
          requireNonNull(holder.handler).handleRequest(McpTransportContext.EMPTY, request);
      return json.valueToTree(response.block()).toString();
    } catch (McpError e) {
      return errorResponse(request.id(), e.getJsonRpcError().code(), e.getJsonRpcError().message());
    } catch (RuntimeException e) {
      return errorResponse(
          request.id(), RpcException.INVALID_PARAMS, "The parameters do not fit the method.");
    }
  }

  String errorResponse(@Nullable Object id, int code, String message) {
    ObjectNode response = Json.object().put("jsonrpc", "2.0");
    response.set("id", json.valueToTree(id));
    response.putObject("error").put("code", code).put("message", message);
    return response.toString();
  }

  /** A transport that does nothing but receive the SDK's request handler. */
  private static final class HandlerHolder implements McpStatelessServerTransport {
    private volatile @Nullable McpStatelessServerHandler handler;

    @Override
    public void setMcpHandler(McpStatelessServerHandler handler) {
      this.handler = handler;
    }

    @Override
    public List<String> protocolVersions() {
      return VERSIONS;
    }

    @Override
    public Mono<Void> closeGracefully() {
      return Mono.empty();
    }
  }
}
