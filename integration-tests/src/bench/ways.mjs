// The ways in which an editor can reach one child.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Connection } from "./connection.mjs";
import { env, folderWith, launcher, listServers, rass } from "./tools.mjs";

export const WAYS = ["direct", "embedded", "plain", "rass"];

const PROSE = "# Page\n\nSome prose.\n\n";
const CAPABILITIES = {
  workspace: { configuration: true, workspaceFolders: true },
  textDocument: {
    publishDiagnostics: {},
    hover: { contentFormat: ["markdown", "plaintext"] },
    completion: {
      contextSupport: true,
      completionItem: { snippetSupport: true, documentationFormat: ["markdown", "plaintext"] },
    },
  },
};

/** Config that leaves Intarsia this child and no other. */
export function envWithOnly(child) {
  const lines = listServers()
    .filter(({ id }) => id !== child.id)
    .map(({ id }) => `servers.${id}.enabled = false`);
  if (child.languages) {
    lines.push(`servers.${child.id}.command = ${JSON.stringify(child.command)}`);
    lines.push(`servers.${child.id}.languages = ${JSON.stringify(child.languages)}`);
  }
  return {
    ...env,
    ...child.env,
    XDG_CONFIG_HOME: folderWith({
      "intarsia/config.toml": [...lines, ...(child.config ?? [])].join("\n"),
    }),
  };
}

function commandOf(way, child) {
  if (way === "direct") return child.command;
  if (way === "rass") return [rass(), "--log-level=silent", "--", ...child.command];
  return [launcher, "--stdio", ...(child.trusted ? ["--trust"] : [])];
}

export class Session extends Connection {
  static async start(way, child, folder = folderWith()) {
    const isOurs = way === "embedded" || way === "plain";
    const options = { cwd: folder, env: isOurs ? envWithOnly(child) : env };
    const session = Object.assign(new Session(commandOf(way, child), options), { way, folder });
    const rootUri = pathToFileURL(folder).href;
    const { at } = await session.ask("initialize", {
      processId: process.pid,
      rootUri,
      workspaceFolders: [{ uri: rootUri, name: "bench" }],
      capabilities: CAPABILITIES,
      initializationOptions: isOurs ? undefined : child.options,
    });
    session.startMs = at - session.startedAt;
    session.tell("initialized", {});
    return session;
  }

  openFile(name, languageId, text) {
    const uri = pathToFileURL(join(this.folder, name)).href;
    this.tell("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
    return uri;
  }

  /** Opens code as a file of its own, or as a block of Markdown. `firstLine` is where it starts. */
  openCode({ language, extension, code }, name = "sample") {
    if (this.way !== "embedded") {
      return { uri: this.openFile(`${name}.${extension}`, language, code), firstLine: 0 };
    }
    const page = `${PROSE}\`\`\`${language}\n${code}\`\`\`\n`;
    return {
      uri: this.openFile(`${name}.md`, "markdown", page),
      firstLine: PROSE.split("\n").length,
    };
  }
}
