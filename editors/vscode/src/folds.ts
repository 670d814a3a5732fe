import { commands, type FoldingRange, type TextDocument } from "vscode";
import type { FoldingRangeProviderMiddleware } from "vscode-languageclient/node";
import { hosts } from "./settings";

/** VS Code's command asks Intarsia too, which has to stay silent once for each of these. */
const ownQuestions = new Set<{ document: TextDocument }>();

/** With any folds from a provider VS Code stops folding by indentation, so those are added. */
export const keepingOtherFolds: FoldingRangeProviderMiddleware = {
  async provideFoldingRanges(document, context, token, next) {
    const question = [...ownQuestions].find((each) => each.document === document);
    if (question) {
      ownQuestions.delete(question);
      return null;
    }
    const ours = await next(document, context, token);
    if (!hosts("embedded").includes(document.languageId)) {
      return ours;
    }
    return ours?.length ? [...(await foldsWithoutIntarsia(document)), ...ours] : null;
  },
};

async function foldsWithoutIntarsia(document: TextDocument): Promise<FoldingRange[]> {
  const question = { document };
  ownQuestions.add(question);
  try {
    return (
      (await commands.executeCommand("vscode.executeFoldingRangeProvider", document.uri)) ?? []
    );
  } finally {
    ownQuestions.delete(question);
  }
}
