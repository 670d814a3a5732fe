// A language server that only formats, with the project's own Prettier, config and ignore files.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const INTERNAL_ERROR = -32603;
const METHOD_NOT_FOUND = -32601;
const REQUEST_FAILED = -32803;

const input = JSON.parse(process.env.INTARSIA_INPUT ?? "{}");

// A config or a plugin may print, and stdout belongs to the protocol.
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

/** @type {Map<string, string>} */
const texts = new Map();

/** The program is a link into the package, or with some package managers a script beside it. */
async function load() {
  const entry = createRequire(realpathSync(input.program)).resolve("prettier");
  const loaded = await import(pathToFileURL(entry).href);
  return loaded.default ?? loaded;
}

const prettier = await load();

/**
 * Prettier reads these where it is run, which is the folder of its config or one above it.
 * @param {string} file
 */
async function isIgnored(file) {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    for (const ignorePath of [".prettierignore", ".gitignore"].map((name) => join(folder, name))) {
      if (existsSync(ignorePath) && (await prettier.getFileInfo(file, { ignorePath })).ignored) {
        return true;
      }
    }
    if (existsSync(join(folder, ".git")) || folder === dirname(folder)) return false;
  }
}

/**
 * @param {string} text
 * @param {{line: number, character: number}} position
 */
function offsetOf(text, { line, character }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/).slice(0, line);
  return lines.join("").length + character;
}

/** @param {{textDocument: {uri: string}, range?: any}} params */
async function format({ textDocument, range }) {
  const text = texts.get(textDocument.uri) ?? "";
  const filepath = fileURLToPath(textDocument.uri);
  if (await isIgnored(filepath)) return [];
  const config = await prettier.resolveConfig(filepath, { editorconfig: true, useCache: false });
  const part = range && {
    rangeStart: offsetOf(text, range.start),
    rangeEnd: offsetOf(text, range.end),
  };
  const newText = await prettier.format(text, { ...config, ...part, filepath });
  const end = { line: text.split(/\r\n?|\n/).length, character: 0 };
  return newText === text ? [] : [{ range: { start: { line: 0, character: 0 }, end }, newText }];
}

/** @type {Record<string, (params: any) => unknown>} */
const methods = {
  initialize: () => ({ capabilities: { textDocumentSync: 1 } }),
  shutdown: () => null,
  exit: () => process.exit(0),
  "textDocument/didOpen": ({ textDocument }) => texts.set(textDocument.uri, textDocument.text),
  "textDocument/didChange": ({ textDocument, contentChanges }) =>
    texts.set(textDocument.uri, contentChanges[0].text),
  "textDocument/didClose": ({ textDocument }) => texts.delete(textDocument.uri),
  "textDocument/formatting": format,
  "textDocument/rangeFormatting": format,
};

/** @param {{method: string, params: unknown}} message */
async function answerTo({ method, params }) {
  const handle = methods[method];
  if (!handle) return { error: { code: METHOD_NOT_FOUND, message: method } };
  try {
    return { result: await handle(params) };
  } catch (/** @type {any} */ fault) {
    // An error with a place is in the code. Any other is in the config or in a plugin.
    const isInCode = fault?.name === "SyntaxError" && fault.loc;
    const message = `Prettier: ${String(fault?.message ?? fault).split("\n")[0]}`;
    return { error: { code: isInCode ? INTERNAL_ERROR : REQUEST_FAILED, message } };
  }
}

let unread = Buffer.alloc(0);
for await (const chunk of process.stdin) {
  unread = Buffer.concat([unread, chunk]);
  for (let header = unread.indexOf("\r\n\r\n"); header >= 0; header = unread.indexOf("\r\n\r\n")) {
    const end = header + 4 + Number(/\d+/.exec(unread.subarray(0, header).toString()));
    if (unread.length < end) break;
    const message = JSON.parse(unread.subarray(header + 4, end).toString());
    unread = unread.subarray(end);
    const answer = await answerTo(message);
    if (message.id !== undefined) {
      const body = JSON.stringify({ jsonrpc: "2.0", id: message.id, ...answer });
      write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    }
  }
}
