import { Disposable, MarkdownString, StatusBarAlignment, window } from "vscode";
import { install } from "./install";
import type { Launcher } from "./launcher";
import type { Child, Server } from "./server";
import { isServed } from "./settings";

const POLL_MS = 3000;

const ICONS: Record<Child["state"], string> = {
  stopped: "$(circle-outline)",
  starting: "$(sync~spin)",
  restarting: "$(sync~spin)",
  running: "$(check)",
  missing: "$(warning)",
  failed: "$(error)",
};

const WORST_FIRST: Child["state"][] = ["failed", "missing", "restarting", "starting"];

/** Shows the children in the status bar, while a file that Intarsia serves is in front. */
export function statusItem(server: Server): Disposable {
  const item = window.createStatusBarItem("intarsia.status", StatusBarAlignment.Right);
  item.name = "Intarsia";
  item.command = "intarsia.showStatus";

  async function refresh(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !isServed(document)) {
      item.hide();
      return;
    }
    const children = await server.children().catch(() => []);
    const worst = WORST_FIRST.find((state) => children.some((child) => child.state === state));
    item.text = `${ICONS[server.isRunning ? (worst ?? "running") : "stopped"]} Intarsia`;
    const tooltip = new MarkdownString();
    tooltip.appendText(server.isRunning ? "Intarsia is running." : "Intarsia is not running.");
    for (const child of children) {
      tooltip.appendText(`\n${child.id}: ${child.state}`);
    }
    if (!(item.tooltip instanceof MarkdownString) || item.tooltip.value !== tooltip.value) {
      item.tooltip = tooltip;
    }
    item.show();
  }

  const timer = setInterval(() => window.state.focused && refresh(), POLL_MS);
  return Disposable.from(
    item,
    new Disposable(() => clearInterval(timer)),
    window.onDidChangeActiveTextEditor(refresh),
    server.onDidChangeState(refresh),
  );
}

/** Lists the children, and installs or restarts the one that is picked. */
export async function showStatus(server: Server, launcher: Launcher): Promise<void> {
  const children = (await server.children()).map((child) => ({
    label: `${ICONS[child.state]} ${child.id}`,
    description: `${child.state}, in ${child.root}`,
    detail: child.lastError ?? undefined,
    act: () =>
      child.state === "missing"
        ? install(server, launcher, child.id)
        : server.restartChildren([child.id]),
  }));
  const picked = await window.showQuickPick(
    [
      ...children,
      { label: "$(output) Show the log", act: async () => server.output.show() },
      { label: "$(debug-restart) Restart Intarsia", act: () => server.restart() },
    ],
    { placeHolder: "Pick a language server to restart it, or to install it if it is missing" },
  );
  await picked?.act();
}
