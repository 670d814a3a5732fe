// `intarsia check` on Markdown files, against the same servers asked directly about the same code as
// plain files. Both include starting the servers, and must find the same errors.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { real } from "../children.mjs";
import { Connection } from "../connection.mjs";
import { expectAtMost, median, printTable } from "../figures.mjs";
import { env, folderWith, launcher } from "../tools.mjs";

const FILES = 500;
const ROUNDS = 3;
const OPEN_AT_ONCE = 64;
const numbers = [...Array(FILES).keys()];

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
    async errors(ask, uri) {
      const answers = await Promise.all(
        ["syntactic", "semantic", "suggestion"].map((kind) =>
          ask("workspace/executeCommand", {
            command: "typescript.tsserverRequest",
            arguments: [`${kind}DiagnosticsSync`, { file: uri }],
          }),
        ),
      );
      return answers.flatMap(({ body }) => body).filter(({ category }) => category === "error")
        .length;
    },
  },
  {
    server: "pyright",
    id: "python",
    extension: "py",
    code: (n) =>
      `def total${n}(cents: list[int]) -> int:\n    return sum(cents)\n\n\nprint(total${n}([${n % 10 ? n : '"x"'}]))\n`,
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

async function checkDirectly(language, folder) {
  const { command, options } = real(language.server);
  const server = new Connection(command, { env });
  const ask = async (method, params) => (await server.ask(method, params)).result;
  const rootUri = pathToFileURL(folder).href;
  await ask("initialize", {
    rootUri,
    workspaceFolders: [{ uri: rootUri, name: "plain" }],
    capabilities: {
      textDocument: { diagnostic: { dynamicRegistration: language.id === "python" } },
    },
    initializationOptions: options,
  });
  server.tell("initialized", {});
  let errors = 0;
  for (let first = 0; first < FILES; first += OPEN_AT_ONCE) {
    const documents = numbers.slice(first, first + OPEN_AT_ONCE).map((n) => ({
      uri: `${rootUri}/${n}.${language.extension}`,
      languageId: language.id,
      version: 1,
      text: language.code(n),
    }));
    for (const textDocument of documents) server.tell("textDocument/didOpen", { textDocument });
    errors += sum(await Promise.all(documents.map(({ uri }) => language.errors(ask, uri))));
    for (const { uri } of documents)
      server.tell("textDocument/didClose", { textDocument: { uri } });
  }
  await server.close();
  return errors;
}

function checkEmbedded(folder, outputs) {
  const options = { cwd: folder, env, encoding: "utf8" };
  const run = spawnSync(launcher, ["check", "--format=json", "--quiet"], options);
  assert.equal(run.status, 1, run.stderr);
  outputs.add(run.stdout);
  const diagnostics = JSON.parse(run.stdout).files.flatMap((file) => file.diagnostics);
  return diagnostics.filter(({ severity }) => severity === 1).length;
}

function sum(counts) {
  return counts.reduce((a, b) => a + b);
}

async function seconds(countErrors) {
  const start = performance.now();
  assert.equal(await countErrors(), (languages.length * FILES) / 10, "errors found");
  return (performance.now() - start) / 1000;
}

export default async function check() {
  const plainFiles = {};
  const pages = { "intarsia.toml": "servers.ruff.enabled = false\n" };
  for (const n of numbers) {
    for (const { extension, code } of languages) plainFiles[`${n}.${extension}`] = code(n);
    const blocks = languages.map(
      ({ id, code }) => `Some prose.\n\n\`\`\`${id}\n${code(n)}\`\`\`\n`,
    );
    pages[`${n}.md`] = `# Page ${n}\n\n${blocks.join("\n")}`;
  }
  const [plain, embedded] = [folderWith(plainFiles), folderWith(pages)];
  const checkAll = async () =>
    sum(await Promise.all(languages.map((each) => checkDirectly(each, plain))));
  for (const { server } of languages) real(server);
  const outputs = new Set();
  const [direct, ours] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    direct.push(await seconds(checkAll));
    ours.push(await seconds(() => checkEmbedded(embedded, outputs)));
  }
  assert.equal(outputs.size, 1, "every run prints the same");
  printTable(
    [`Checking ${FILES} files`, "Median s"],
    [
      ["Plain files, directly", median(direct)],
      ["`intarsia check`", median(ours)],
    ],
  );
  expectAtMost(
    `\`check\` on ${FILES} Markdown files`,
    median(ours) / median(direct),
    1.5,
    "× direct",
  );
}
