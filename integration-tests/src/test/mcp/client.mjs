// The official TypeScript client, driven by a plan in a JSON file:
//   { command, args } or { url, token }, and steps, each { tool, input, cancel } or { write, text }.
// `cancel` names a file, and the call is cancelled as soon as that exists.
// It prints { tools, results }. The client itself checks each result against its tool's schema.
import { rejects } from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

const [packages, planFile] = process.argv.slice(2);
const require = createRequire(join(packages, "package.json"));
const sdk = (part) => require(`@modelcontextprotocol/sdk/client/${part}.js`);
const plan = JSON.parse(readFileSync(planFile, "utf8"));

const client = new (sdk("index").Client)({ name: "test", version: "1" });
await client.connect(
  plan.url
    ? new (sdk("streamableHttp").StreamableHTTPClientTransport)(new URL(plan.url), {
        requestInit: { headers: { Authorization: `Bearer ${plan.token}` } },
      })
    : new (sdk("stdio").StdioClientTransport)({ ...plan, env: process.env }),
);
await client.ping();
const { tools } = await client.listTools();
const results = {};
for (const [name, step] of Object.entries(plan.steps)) {
  if (step.write) {
    writeFileSync(step.write, step.text);
  } else {
    const call = { name: step.tool, arguments: step.input };
    const stop = new AbortController();
    const answered = client.callTool(call, undefined, { timeout: 120_000, signal: stop.signal });
    if (step.cancel) {
      while (!existsSync(step.cancel)) await pause(10);
      stop.abort();
      await rejects(answered);
      continue;
    }
    const result = await answered;
    results[name] = result.isError ? JSON.parse(result.content[0].text) : result.structuredContent;
  }
}
await client.close();
console.log(JSON.stringify({ tools, results }));
