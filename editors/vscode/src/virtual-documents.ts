import {
  type Disposable,
  languages,
  type TextDocumentContentProvider,
  Uri,
  ViewColumn,
  window,
  workspace,
} from "vscode";
import type { Server } from "./server";

const SCHEME = "intarsia-virtual";

/** Shows, read-only, the text that a language server is given. */
export class VirtualDocuments implements TextDocumentContentProvider, Disposable {
  private readonly texts = new Map<string, string>();
  private readonly subscriptions = [
    workspace.registerTextDocumentContentProvider(SCHEME, this),
    workspace.onDidCloseTextDocument(({ uri }) => this.texts.delete(uri.toString())),
  ];
  private shown = 0;

  constructor(private readonly server: Server) {}

  provideTextDocumentContent(uri: Uri): string | undefined {
    return this.texts.get(uri.toString());
  }

  async showAtCursor(): Promise<void> {
    const editor = window.activeTextEditor;
    const found =
      editor && (await this.server.documentAt(editor.document, editor.selection.active));
    if (!editor || !found) {
      void window.showInformationMessage("There is no embedded code under the cursor.");
      return;
    }
    const uri = Uri.from({
      scheme: SCHEME,
      path: `${editor.document.uri.path} (${found.language})`,
      query: String(++this.shown),
    });
    this.texts.set(uri.toString(), found.text);
    let document = await workspace.openTextDocument(uri);
    if ((await languages.getLanguages()).includes(found.language)) {
      document = await languages.setTextDocumentLanguage(document, found.language);
    }
    await window.showTextDocument(document, ViewColumn.Beside);
  }

  dispose(): void {
    for (const subscription of this.subscriptions) {
      subscription.dispose();
    }
  }
}
