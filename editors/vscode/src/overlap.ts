import { type SymbolInformation, type Uri, WorkspaceEdit, workspace } from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { hosts, isServed } from "./settings";

/** Leaves out the answers that VS Code's own extensions give as well. */
export const withoutOverlap: Middleware = {
  // This provider is registered for all files, so that any other outranks it.
  provideDocumentRangeSemanticTokens: (document, range, token, next) =>
    isServed(document) ? next(document, range, token) : null,

  // A child that serves a block also knows the project's plain files, and would repeat them.
  async provideWorkspaceSymbols(query, token, next) {
    const symbols = await next(query, token);
    return symbols?.filter((symbol: SymbolInformation) => isOurs(symbol.location.uri));
  },

  workspace: {
    async willRenameFiles(event, next) {
      const ours = new WorkspaceEdit();
      for (const [uri, edits] of (await next(event))?.entries() ?? []) {
        if (isOurs(uri)) {
          ours.set(uri, edits);
        }
      }
      return ours;
    },
  },
};

/** Whether no other extension answers for the code in this file. */
function isOurs(uri: Uri): boolean {
  const language = workspace.textDocuments.find(
    (document) => document.uri.toString() === uri.toString(),
  )?.languageId;
  return language !== undefined && (language === "markdown" || hosts("all").includes(language));
}
