import {
  CodeAction,
  CodeActionKind,
  commands,
  Disposable,
  languages,
  type Range,
  type TextDocument,
  WorkspaceEdit,
  window,
  workspace,
} from "vscode";
import type { Server } from "./server";
import { hosts, isServed, selectorFor } from "./settings";

const KIND = CodeActionKind.Source.append("formatEmbedded");
const TITLE = "Format Embedded Code";

/** Formats the code in a file whose formatter is another's: by a command, or as an action on save. */
export function formatEmbedded(server: Server): Disposable {
  async function editOf(document: TextDocument, selection?: Range): Promise<WorkspaceEdit> {
    const shown = window.visibleTextEditors.find((editor) => editor.document === document)?.options;
    const settings = workspace.getConfiguration("editor", document);
    const options = {
      tabSize: Number(shown?.tabSize ?? settings.get("tabSize")),
      insertSpaces: Boolean(shown?.insertSpaces ?? settings.get("insertSpaces")),
    };
    const edit = new WorkspaceEdit();
    edit.set(document.uri, await server.format(document, options, selection));
    return edit;
  }

  // Only for those who ask for it by name, so that no menu gains an entry.
  const registerAction = () =>
    languages.registerCodeActionsProvider(selectorFor(hosts("all", "embedded")), {
      provideCodeActions: async (document, _range, { only }) =>
        only?.value === KIND.value
          ? [Object.assign(new CodeAction(TITLE, KIND), { edit: await editOf(document) })]
          : [],
    });
  let action = registerAction();

  return Disposable.from(
    commands.registerCommand("intarsia.formatEmbedded", async () => {
      const editor = window.activeTextEditor;
      if (editor && isServed(editor.document)) {
        const { document, selection } = editor;
        await workspace.applyEdit(
          await editOf(document, selection.isEmpty ? undefined : selection),
        );
      }
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("intarsia.hosts")) {
        action.dispose();
        action = registerAction();
      }
    }),
    { dispose: () => action.dispose() },
  );
}
