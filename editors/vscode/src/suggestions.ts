import { commands, type Disposable, type TextDocumentChangeEvent, window, workspace } from "vscode";
import type { Server } from "./server";

const STARTS_A_WORD = /(?:^|[^\p{L}\p{N}_$])[\p{L}_$]$/u;

/** VS Code suggests nothing while one types in Markdown. This brings that back for its code. */
export function suggestInBlocks(server: Server): Disposable {
  async function onChange({ document, contentChanges, reason }: TextDocumentChangeEvent) {
    const [change] = contentChanges;
    if (
      document.languageId !== "markdown" ||
      document !== window.activeTextEditor?.document ||
      reason !== undefined ||
      change?.text.length !== 1 ||
      !workspace.getConfiguration("intarsia").get("suggestInBlocks")
    ) {
      return;
    }
    const { start } = change.range;
    if (STARTS_A_WORD.test(document.lineAt(start.line).text.slice(0, start.character + 1))) {
      const language = await server.languageAt(document, start);
      if (language && language !== "markdown") {
        await commands.executeCommand("editor.action.triggerSuggest", { auto: true });
      }
    }
  }
  return workspace.onDidChangeTextDocument(onChange);
}
