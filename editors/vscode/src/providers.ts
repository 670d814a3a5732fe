import { Disposable, extensions, type TextEditor, window, workspace } from "vscode";
import type {
  DocumentSelector,
  DynamicFeature,
  FeatureState,
  LanguageClient,
  ServerCapabilities,
  StaticFeature,
} from "vscode-languageclient/node";
import { hosts, selectorFor } from "./settings";

/** Methods, each with its member of the server's capabilities. */
type Features = Record<string, keyof ServerCapabilities>;

/** VS Code asks only one provider for these, or changes what it does as soon as there is any. */
const AT_CURSOR: Features = {
  "textDocument/completion": "completionProvider",
  "textDocument/signatureHelp": "signatureHelpProvider",
  "textDocument/onTypeFormatting": "documentOnTypeFormattingProvider",
  "textDocument/rename": "renameProvider",
  "textDocument/selectionRange": "selectionRangeProvider",
  "textDocument/prepareCallHierarchy": "callHierarchyProvider",
  "textDocument/prepareTypeHierarchy": "typeHierarchyProvider",
  "textDocument/inlineValue": "inlineValueProvider",
};

/** With two formatters and no default, VS Code uses neither. */
const FORMATTING: Features = {
  "textDocument/formatting": "documentFormattingProvider",
  "textDocument/rangeFormatting": "documentRangeFormattingProvider",
};

/** With any provider, VS Code by default stops marking the colours that it finds by itself. */
const COLORS: Features = { "textDocument/documentColor": "colorProvider" };

const TOKENS: Features = { "textDocument/semanticTokens": "semanticTokensProvider" };

const OWN_ID = "intarsia.intarsia";

/**
 * The client registers every provider for every host. This takes back those that would displace
 * VS Code's own, or another extension's, in a file that is only visited for its embedded code.
 */
export class Providers implements StaticFeature {
  private readonly registered = new Map<Features, string>();
  /** The languages in whose last active editor the cursor is in embedded code. */
  private readonly inCode = new Set<string>();
  private listeners: Disposable | undefined;

  constructor(
    private readonly client: LanguageClient,
    private readonly isCursorInCode: (editor: TextEditor) => Promise<boolean>,
  ) {}

  fillClientCapabilities(): void {}

  getState(): FeatureState {
    return { kind: "static" };
  }

  initialize(): void {
    // Only the providers that match a file best are asked for tokens, and `*` matches it worst.
    // One for whole files would still silence those for ranges, such as TypeScript's.
    this.register(TOKENS, selectorFor(hosts("all")));
    const { legend } = this.client.initializeResult?.capabilities.semanticTokensProvider ?? {};
    this.feature("textDocument/semanticTokens").register({
      id: "ranges",
      registerOptions: { documentSelector: ["*"], legend, range: true },
    });
    this.update();
    this.listeners = Disposable.from(
      window.onDidChangeActiveTextEditor(() => this.followCursor()),
      window.onDidChangeTextEditorSelection(() => this.followCursor()),
      workspace.onDidChangeConfiguration(() => this.update()),
      extensions.onDidChange(() => this.update()),
    );
    void this.followCursor();
  }

  clear(): void {
    this.listeners?.dispose();
    this.listeners = undefined;
    this.registered.clear();
    this.inCode.clear();
  }

  private async followCursor(): Promise<void> {
    const editor = window.activeTextEditor;
    if (editor && hosts("embedded").includes(editor.document.languageId)) {
      const inCode = await this.isCursorInCode(editor);
      const language = editor.document.languageId;
      if (this.listeners && inCode !== this.inCode.has(language)) {
        this.inCode[inCode ? "add" : "delete"](language);
        this.update();
      }
    }
  }

  private update(): void {
    const wholeAnd = (visited: string[]) => selectorFor([...hosts("all"), ...visited]);
    this.register(AT_CURSOR, wholeAnd([...this.inCode]));
    this.register(FORMATTING, wholeAnd(hosts("embedded").filter(isOursToFormat)));
    this.register(COLORS, wholeAnd(hosts("embedded").filter(keepsOwnColors)));
  }

  private register(features: Features, documentSelector: DocumentSelector): void {
    const wanted = JSON.stringify(documentSelector);
    if (this.registered.get(features) === wanted) {
      return;
    }
    this.registered.set(features, wanted);
    for (const [method, capability] of Object.entries(features)) {
      const feature = this.feature(method);
      const options = this.client.initializeResult?.capabilities[capability];
      feature.clear();
      feature.register({
        id: method,
        registerOptions: Object.assign({ documentSelector }, options),
      });
    }
  }

  private feature(method: string): DynamicFeature<object> {
    // The client's overloads each take one literal method.
    return (this.client as { getFeature(method: string): DynamicFeature<object> }).getFeature(
      method,
    );
  }
}

function keepsOwnColors(languageId: string): boolean {
  const setting = workspace
    .getConfiguration("editor", { languageId })
    .get("defaultColorDecorators");
  return setting !== "auto";
}

/** VS Code has no formatter for Markdown, and does not tell which extensions have registered one. */
function isOursToFormat(languageId: string): boolean {
  const chosen = workspace.getConfiguration("editor", { languageId }).get("defaultFormatter");
  return chosen === OWN_ID || (languageId === "markdown" && !mayAnotherFormatMarkdown());
}

function mayAnotherFormatMarkdown(): boolean {
  const startsForMarkdown = ["onLanguage:markdown", "onLanguage", "onStartupFinished", "*"];
  return extensions.all.some(
    ({ id, packageJSON }) =>
      id !== OWN_ID &&
      packageJSON.categories?.includes("Formatters") &&
      startsForMarkdown.some((event) => packageJSON.activationEvents?.includes(event)),
  );
}
