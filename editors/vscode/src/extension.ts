import { commands, type ExtensionContext, workspace } from "vscode";
import { formatEmbedded } from "./formatting";
import { chooseAndInstall } from "./install";
import { Launcher } from "./launcher";
import { renameWithDocs } from "./rename";
import { Server } from "./server";
import { isServed } from "./settings";
import { showStatus, statusItem } from "./status";
import { suggestInBlocks } from "./suggestions";
import { VirtualDocuments } from "./virtual-documents";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const launcher = new Launcher(context);
  const server = new Server(launcher);
  const virtualDocuments = new VirtualDocuments(server);

  function startIfNeeded(): void {
    if (!running && workspace.textDocuments.some(isServed)) {
      void restart();
    }
  }

  function restart(): Promise<void> {
    running = server;
    return server.restart();
  }

  context.subscriptions.push(
    server.output,
    virtualDocuments,
    statusItem(server),
    suggestInBlocks(server),
    formatEmbedded(server),
    renameWithDocs(server),
    commands.registerCommand("intarsia.restartAll", restart),
    commands.registerCommand("intarsia.install", () => chooseAndInstall(server, launcher)),
    commands.registerCommand("intarsia.showStatus", () => showStatus(server, launcher)),
    commands.registerCommand("intarsia.showVirtualDocument", () => virtualDocuments.showAtCursor()),
    workspace.onDidOpenTextDocument(startIfNeeded),
    // Trust, like the launcher and the hosts, is fixed when the server starts.
    workspace.onDidGrantWorkspaceTrust(() => running?.restart()),
    workspace.onDidChangeConfiguration((change) => {
      if (["intarsia.path", "intarsia.hosts"].some((key) => change.affectsConfiguration(key))) {
        void running?.restart();
        startIfNeeded();
      } else {
        void server.settingsChanged();
      }
    }),
  );
  startIfNeeded();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
