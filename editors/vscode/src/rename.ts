import { commands, type Disposable, window, workspace } from "vscode";
import type { Server } from "./server";
import { isServed } from "./settings";

/** Renames in the source and in the examples, where the file's own rename is another extension's. */
export function renameWithDocs(server: Server): Disposable {
  return commands.registerCommand("intarsia.renameWithDocs", async () => {
    const editor = window.activeTextEditor;
    if (!editor || !isServed(editor.document)) {
      return;
    }
    const { document } = editor;
    const position = editor.selection.active;
    const word = document.getWordRangeAtPosition(position);
    const name = word && (await window.showInputBox({ value: document.getText(word) }));
    if (!name) {
      return;
    }
    const edit = await server.renameWithDocs(document, position, name);
    if (edit) {
      await workspace.applyEdit(edit, { isRefactoring: true });
    } else {
      void window.showInformationMessage("Nothing can be renamed there.");
    }
  });
}
