// A language server that does no work: it replays the answers that a file holds for each method.
// When it is shut down, it writes the notifications that it heard beside that file.
import { readFileSync, writeFileSync } from "node:fs";
import { readFrames } from "./connection.mjs";

const recording = process.argv[2];
const capabilities = {
  textDocumentSync: 2,
  hoverProvider: true,
  completionProvider: { resolveProvider: false },
};
const results = { initialize: { capabilities }, ...JSON.parse(readFileSync(recording)) };
const answers = new Map(
  Object.entries(results).map(([method, result]) => [method, Buffer.from(JSON.stringify(result))]),
);
const heard = [];

/** For the answer "echo": a hover on the very place that was asked about. */
const echo = ({ position }) =>
  Buffer.from(JSON.stringify({ contents: "Canned", range: { start: position, end: position } }));

readFrames(process.stdin, (body) => {
  const { id, method, params } = JSON.parse(body);
  if (method === "exit") process.exit(0);
  if (method === "shutdown") writeFileSync(`${recording}.heard`, JSON.stringify(heard));
  if (id === undefined) {
    heard.push({ method, uri: params?.textDocument?.uri, bytes: body.length });
    return;
  }
  const result =
    results[method] === "echo" ? echo(params) : (answers.get(method) ?? Buffer.from("null"));
  const head = `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":`;
  process.stdout.cork();
  process.stdout.write(`Content-Length: ${head.length + result.length + 1}\r\n\r\n${head}`);
  process.stdout.write(result);
  process.stdout.write("}");
  process.stdout.uncork();
});
