// Does the same in each ordinary file, and writes what VS Code made of it to report.json. Where
// Intarsia is installed, it also tries the embedded code.
const { renameSync, writeFileSync } = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const vscode = require("vscode");

const run = vscode.commands.executeCommand;

/** For each file, some text in its embedded code, and the lines of all that code from zero. */
const FILES = {
  "app.ts": { code: 'greet("', lines: [9, 21] },
  "tool.py": { code: "color:", lines: [7, 11] },
  "run.sh": { code: 'greet("', lines: [6, 11] },
  "ci.yaml": { code: "greet=", lines: [8, 9] },
  "notes.md": { code: 'greet("', lines: [7, 10] },
};

async function until(what, ask) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(200)) {
    const answer = await Promise.resolve(ask()).catch(() => undefined);
    if (answer) {
      return answer;
    }
  }
  throw new Error(`Timed out waiting for ${what}.`);
}

const span = ({ start, end }) => `${start.line}:${start.character}-${end.line}:${end.character}`;

async function open(name) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  const editor = await vscode.window.showTextDocument(uri);
  const { document } = editor;
  return {
    editor,
    document,
    uri,
    /** Puts the cursor into the first occurrence, and leaves time for extensions to hear of it. */
    async goTo(text, offset = 1) {
      const at = document.positionAt(document.getText().indexOf(text) + offset);
      editor.selection = new vscode.Selection(at, at);
      await sleep(700);
      return at;
    },
    /** The text after an action, which is then undone. */
    async after(action) {
      const before = document.getText();
      await action();
      const text = document.getText();
      const all = new vscode.Range(0, 0, document.lineCount, 0);
      await editor.edit((edit) => edit.replace(all, before));
      await run("workbench.action.files.saveWithoutFormatting");
      return text;
    },
  };
}

async function save({ editor }) {
  await editor.edit((edit) => edit.insert(new vscode.Position(editor.document.lineCount, 0), "\n"));
  await run("workbench.action.files.save");
}

async function outsideTheCode(file, [first, last]) {
  const { uri } = file;
  const isOutside = (line) => line < first || line > last;
  const at = await file.goTo("amount");
  const ask = (command, ...rest) => run(`vscode.${command}`, uri, ...rest).then((it) => it, String);
  const selections = [];
  for (let range = (await ask("executeSelectionRangeProvider", [at]))[0]; range; ) {
    selections.push(span(range.range));
    range = range.parent;
  }
  const renamed = await ask("prepareRename", at);
  const completions = await ask("executeCompletionItemProvider", at);
  const tokens = (await ask("provideDocumentSemanticTokens"))?.data ?? [];
  const hasOwnColors =
    vscode.workspace.getConfiguration("editor", file.document).get("defaultColorDecorators") !==
    "never";
  let line = 0;
  return {
    selections,
    rename: renamed?.placeholder ?? renamed,
    completions: completions.items.map(({ label }) => label.label ?? label).sort(),
    hovers: (await ask("executeHoverProvider", at)).map(({ contents }) => contents[0].value),
    highlights: (await ask("executeDocumentHighlights", at))
      ?.filter(({ range }) => isOutside(range.start.line))
      .map(({ range }) => span(range)),
    tokens: [...tokens].filter((number, index) => {
      line += index % 5 === 0 ? number : 0;
      return isOutside(line);
    }),
    folds: (await ask("executeFoldingRangeProvider"))
      .filter(({ start }) => isOutside(start))
      .map(({ start, end }) => `${start}-${end}`),
    // The command overlooks that the editor has its own colours off for some languages.
    colors: (hasOwnColors ? await ask("executeDocumentColorProvider") : [])
      .filter(({ range }) => isOutside(range.start.line))
      .map(({ range }) => span(range)),
    calls: (await ask("prepareCallHierarchy", await file.goTo("wice"))).map(({ name }) => name),
    typed: await file.after(async () => {
      await file.goTo("amount");
      await run("editor.action.insertLineAfter");
      await run("type", { text: "1+1" });
      await run("type", { text: ";" });
      await sleep(1500);
    }),
    saved: await file.after(() => save(file)),
  };
}

async function insideTheCode(file, code) {
  const at = await file.goTo(code);
  const ask = (command, ...rest) => run(`vscode.${command}`, file.uri, ...rest);
  const completions = await ask("executeCompletionItemProvider", at);
  return {
    completions: completions.items
      .filter(({ kind }) => kind !== vscode.CompletionItemKind.Text)
      .map(({ label }) => label.label ?? label),
    renames: await ask("executeDocumentRenameProvider", at, "hail").then(
      (edit) => edit.get(file.uri).length,
      String,
    ),
    calls: (await ask("prepareCallHierarchy", at)).map(({ name }) => name),
    folds: (await ask("executeFoldingRangeProvider")).map(({ start }) => start),
    colors: (await ask("executeDocumentColorProvider")).map(({ range }) => range.start.line),
    hasTokens: (await ask("provideDocumentSemanticTokens"))?.data.length > 0,
    formatted: await file.after(() => run("intarsia.formatEmbedded")),
  };
}

async function savedWith(setting, value) {
  const file = await open("tool.py");
  const settings = vscode.workspace.getConfiguration("editor", file.document);
  await settings.update(setting, value, true, true);
  await sleep(700);
  const saved = await file.after(() => save(file));
  await settings.update(setting, undefined, true, true);
  return saved;
}

async function probe() {
  const hasIntarsia = vscode.extensions.getExtension("intarsia.intarsia") !== undefined;
  const report = { outside: {}, inside: {} };
  for (const [name, { code, lines }] of Object.entries(FILES)) {
    const file = await open(name);
    const hoverAt = async (text) => {
      const hovers = await run("vscode.executeHoverProvider", file.uri, await file.goTo(text));
      return hovers.some(({ contents }) => !contents[0].value.includes("loading"));
    };
    if (name === "app.ts" || name === "notes.md") {
      await until(`VS Code's own server in ${name}`, async () =>
        name === "app.ts"
          ? hoverAt("amount")
          : run("vscode.prepareRename", file.uri, await file.goTo("amount")),
      );
    }
    if (hasIntarsia) {
      await until(`Intarsia in ${name}`, () => hoverAt(name === "ci.yaml" ? 'greet"' : code));
      report.inside[name] = await insideTheCode(file, code);
    }
    report.outside[name] = await outsideTheCode(file, lines);
  }
  if (hasIntarsia) {
    report.savedAsFormatter = await savedWith("defaultFormatter", "intarsia.intarsia");
    report.savedByAction = await savedWith("codeActionsOnSave", {
      "source.formatEmbedded": "explicit",
    });
  }
  return report;
}

async function record() {
  vscode.languages.registerDocumentFormattingEditProvider("markdown", {
    provideDocumentFormattingEdits: () => [
      vscode.TextEdit.insert(new vscode.Position(0, 0), "<!-- formatted -->\n"),
    ],
  });
  const report = await probe().catch((error) => ({ error: error.stack }));
  const folder = vscode.workspace.workspaceFolders[0].uri.fsPath;
  writeFileSync(`${folder}/report.part`, JSON.stringify(report));
  renameSync(`${folder}/report.part`, `${folder}/report.json`);
}

exports.activate = () => void record();
