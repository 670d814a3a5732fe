import {
  EventEmitter,
  type FormattingOptions,
  type Position,
  type Range,
  type TextDocument,
  type TextEdit,
  type WorkspaceEdit,
  window,
} from "vscode";
import {
  DidChangeConfigurationNotification,
  ExecuteCommandRequest,
  LanguageClient,
  type TextEdit as ProtocolEdit,
  type WorkspaceEdit as ProtocolWorkspaceEdit,
  RevealOutputChannelOn,
} from "vscode-languageclient/node";
import { keepingOtherFolds } from "./folds";
import type { Launcher } from "./launcher";
import { withoutOverlap } from "./overlap";
import { Providers } from "./providers";
import {
  hosts,
  initializationOptions,
  isServed,
  NOTEBOOKS,
  selectorFor,
  visiblePart,
} from "./settings";

export interface Child {
  id: string;
  state: "stopped" | "starting" | "running" | "restarting" | "missing" | "failed";
  root: string;
  lastError: string | null;
}

export interface VirtualDocument {
  language: string;
  text: string;
}

function placeIn(host: TextDocument, { line, character }: Position): object {
  return { textDocument: { uri: host.uri.toString() }, position: { line, character } };
}

/** The connection to Intarsia, across restarts. */
export class Server {
  readonly output = window.createOutputChannel("Intarsia", { log: true });
  private readonly changes = new EventEmitter<void>();
  readonly onDidChangeState = this.changes.event;
  private client: LanguageClient | undefined;
  /** Starts and stops run one after another. */
  private queue = Promise.resolve();

  constructor(private readonly launcher: Launcher) {}

  get isRunning(): boolean {
    return this.client?.isRunning() ?? false;
  }

  restart(): Promise<void> {
    this.queue = this.stop()
      .then(() => this.start())
      .catch((error: Error) => void window.showErrorMessage(error.message));
    return this.queue;
  }

  stop(): Promise<void> {
    this.queue = this.queue.then(async () => {
      const old = this.client;
      this.client = undefined;
      await old?.dispose().catch((error: Error) => this.output.warn(error.message));
    });
    return this.queue;
  }

  async settingsChanged(): Promise<void> {
    if (this.isRunning) {
      await this.client?.sendNotification(DidChangeConfigurationNotification.type, {
        settings: null,
      });
    }
  }

  async children(): Promise<Child[]> {
    const status = await this.ask<{ children: Child[] }>("intarsia/status", {});
    return status?.children ?? [];
  }

  /** Without ids it restarts them all. */
  async restartChildren(ids: string[]): Promise<void> {
    await this.ask(ExecuteCommandRequest.method, { command: "intarsia.restart", arguments: ids });
  }

  async documentAt(host: TextDocument, at: Position): Promise<VirtualDocument | undefined> {
    const report = await this.ask<{ documents: VirtualDocument[] } | null>(
      "intarsia/regions",
      placeIn(host, at),
    );
    return report?.documents[0];
  }

  /** The language of the code that is served at a place, if there is any. */
  async languageAt(host: TextDocument, at: Position): Promise<string | undefined> {
    const region = await this.ask<{ language: string } | null>(
      "intarsia/regionAt",
      placeIn(host, at),
    ).catch(() => undefined);
    return region?.language;
  }

  async format(host: TextDocument, options: FormattingOptions, range?: Range): Promise<TextEdit[]> {
    const edits = await this.ask<ProtocolEdit[] | null>(
      range ? "textDocument/rangeFormatting" : "textDocument/formatting",
      {
        textDocument: { uri: host.uri.toString() },
        range: this.client?.code2ProtocolConverter.asRange(range),
        options,
      },
    );
    return (await this.client?.protocol2CodeConverter.asTextEdits(edits)) ?? [];
  }

  async renameWithDocs(
    host: TextDocument,
    position: Position,
    newName: string,
  ): Promise<WorkspaceEdit | undefined> {
    const edit = await this.ask<ProtocolWorkspaceEdit | null>("intarsia/rename", {
      ...this.client?.code2ProtocolConverter.asTextDocumentPositionParams(host, position),
      newName,
    });
    return this.client?.protocol2CodeConverter.asWorkspaceEdit(edit);
  }

  private async ask<T>(method: string, params: object): Promise<T | undefined> {
    return this.isRunning ? this.client?.sendRequest<T>(method, params) : undefined;
  }

  private async start(): Promise<void> {
    // A missing or old Java is then one clear message, not five failed starts.
    this.output.info((await this.launcher.run(["--version"])).trim());
    this.client = new LanguageClient(
      "intarsia",
      "Intarsia",
      async () => this.launcher.start(["--stdio"]),
      {
        documentSelector: selectorFor(hosts("all", "embedded")),
        initializationOptions,
        notebookDocumentOptions: {
          filterCells: (_, cells) => (hosts("all", "embedded").includes(NOTEBOOKS) ? cells : []),
        },
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: {
          ...withoutOverlap,
          ...keepingOtherFolds,
          workspace: {
            ...withoutOverlap.workspace,
            async configuration(params, token, next) {
              const values = await next(params, token);
              return Array.isArray(values)
                ? values.map((value, at) => visiblePart(params.items[at]?.section, value))
                : values;
            },
          },
        },
      },
    );
    this.client.registerFeature(
      new Providers(
        this.client,
        async ({ document, selection }) =>
          isServed(document) && (await this.languageAt(document, selection.active)) !== undefined,
      ),
    );
    this.client.onDidChangeState(() => this.changes.fire());
    await this.client.start();
  }
}
