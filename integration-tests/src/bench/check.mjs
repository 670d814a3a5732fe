// Times `intarsia check` on Markdown files against the same language servers, asked directly about
// the same code as plain files. Both include starting the servers, and must find the same errors.
//
//   bin/intarsia install typescript pyright json
//   node integration-tests/src/bench/check.mjs [FILES=500] [ROUNDS=3] [LAUNCHER]
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const [files = 500, rounds = 3] = process.argv.slice(2, 4).map(Number);
const launcher = resolve(process.argv[4] ?? fileURLToPath(new URL("../../../bin/intarsia", import.meta.url)));
const OPEN_AT_ONCE = 64;

// Every tenth sample has one error.
const languages = [
  {
    server: "typescript",
    id: "typescript",
    extension: "ts",
    code: (n) =>
      `export interface Item${n} { name: string; cents: number }\n` +
      `const items: Item${n}[] = [{ name: "Tea", cents: ${n % 10 ? n : '"x"'} }];\n` +
      `console.log(items.map((item) => item.cents).reduce((a, b) => a + b, 0));\n`,
    options: { disableAutomaticTypingAcquisition: true, tsserver: { useSyntaxServer: "never" } },
    async errors(ask, uri) {
      const answers = await Promise.all(
        ["syntactic", "semantic", "suggestion"].map((kind) =>
          ask("workspace/executeCommand", {
            command: "typescript.tsserverRequest",
            arguments: [`${kind}DiagnosticsSync`, { file: uri }],
          }),
        ),
      );
      return answers.flatMap(({ body }) => body).filter(({ category }) => category === "error").length;
    },
  },
  {
    server: "pyright",
    id: "python",
    extension: "py",
    code: (n) => `def total${n}(cents: list[int]) -> int:\n    return sum(cents)\n\n\nprint(total${n}([${n % 10 ? n : '"x"'}]))\n`,
    errors: pulledErrors,
  },
  {
    server: "json",
    id: "json",
    extension: "json",
    code: (n) => `{ "name": "item-${n}"${n % 10 ? "," : ""} "tags": ["a", "b"] }\n`,
    errors: pulledErrors,
  },
];

async function pulledErrors(ask, uri) {
  const { items } = await ask("textDocument/diagnostic", { textDocument: { uri } });
  return items.filter(({ severity }) => severity === 1).length;
}

function connect(program) {
  const child = spawn(program, ["--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const pending = new Map();
  let lastId = 0;
  let unread = Buffer.alloc(0);
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  child.stdout.on("data", (bytes) => {
    unread = Buffer.concat([unread, bytes]);
    for (let start; (start = unread.indexOf("\r\n\r\n") + 4) > 3; ) {
      const end = start + Number(/Length: (\d+)/.exec(unread.subarray(0, start))[1]);
      if (unread.length < end) return;
      const { id, method, result } = JSON.parse(unread.subarray(start, end));
      unread = unread.subarray(end);
      if (!method) pending.get(id)(result);
      else if (id !== undefined) send({ id, result: null });
    }
  });
  return {
    tell: (method, params) => send({ method, params }),
    ask: (method, params) =>
      new Promise((answered) => {
        pending.set(++lastId, answered);
        send({ id: lastId, method, params });
      }),
  };
}

async function checkDirectly(language, folder) {
  const { ask, tell } = connect(programs.get(language.server));
  const rootUri = pathToFileURL(folder).href;
  await ask("initialize", {
    rootUri,
    workspaceFolders: [{ uri: rootUri, name: "plain" }],
    capabilities: { textDocument: { diagnostic: { dynamicRegistration: language.id === "python" } } },
    initializationOptions: language.options,
  });
  tell("initialized", {});
  let errors = 0;
  for (let first = 0; first < files; first += OPEN_AT_ONCE) {
    const documents = numbers.slice(first, first + OPEN_AT_ONCE).map((n) => ({
      uri: `${rootUri}/${n}.${language.extension}`,
      languageId: language.id,
      version: 1,
      text: language.code(n),
    }));
    documents.forEach((textDocument) => tell("textDocument/didOpen", { textDocument }));
    for (const count of await Promise.all(documents.map(({ uri }) => language.errors(ask, uri)))) errors += count;
    documents.forEach(({ uri }) => tell("textDocument/didClose", { textDocument: { uri } }));
  }
  await ask("shutdown");
  tell("exit");
  return errors;
}

function checkEmbedded(folder) {
  const run = spawnSync(launcher, ["check", "--format=json", "--quiet"], { cwd: folder, encoding: "utf8" });
  if (run.status !== 1) throw new Error(`check ended with ${run.status}: ${run.stderr}`);
  outputs.add(run.stdout);
  return JSON.parse(run.stdout).files.flatMap((file) => file.diagnostics).filter(({ severity }) => severity === 1).length;
}

async function seconds(name, work) {
  const start = performance.now();
  const errors = await work();
  const taken = (performance.now() - start) / 1000;
  if (errors !== languages.length * Math.ceil(files / 10)) throw new Error(`${name} found ${errors} errors`);
  console.log(`${name}: ${taken.toFixed(1)} s`);
  return taken;
}

const listed = JSON.parse(execFileSync(launcher, ["servers", "--json"]));
const programs = new Map(listed.servers.map(({ id, location }) => [id, location]));
const numbers = [...Array(files).keys()];
const outputs = new Set();
const top = mkdtempSync(join(tmpdir(), "intarsia-bench-"));
try {
  const [plain, embedded] = ["plain", "embedded"].map((name) => mkdirSync(join(top, name), { recursive: true }));
  writeFileSync(join(embedded, "intarsia.toml"), "servers.ruff.enabled = false\n");
  for (const n of numbers) {
    languages.forEach(({ extension, code }) => writeFileSync(join(plain, `${n}.${extension}`), code(n)));
    const blocks = languages.map(({ id, code }) => `Some prose.\n\n\`\`\`${id}\n${code(n)}\`\`\`\n`);
    writeFileSync(join(embedded, `${n}.md`), `# Page ${n}\n\n${blocks.join("\n")}`);
  }
  const ratios = [];
  for (let round = 0; round < rounds; round++) {
    const direct = await seconds("plain files, directly", async () =>
      (await Promise.all(languages.map((language) => checkDirectly(language, plain)))).reduce((a, b) => a + b),
    );
    ratios.push((await seconds("intarsia check", () => checkEmbedded(embedded))) / direct);
  }
  const median = ratios.sort((a, b) => a - b)[ratios.length >> 1];
  console.log(`median ratio: ${median.toFixed(2)}; different outputs: ${outputs.size}`);
  process.exitCode = median <= 1.5 && outputs.size === 1 ? 0 : 1;
} finally {
  rmSync(top, { recursive: true });
}
