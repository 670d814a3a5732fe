// Has the probe act in a real VS Code, with and without Intarsia, and compares what it saw. The
// arguments are the folder of code-server and that of the ordinary files.
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withWorkbench } from "./workbench.mjs";

const [tools, samples] = process.argv.slice(2).map((path) => resolve(path));
const top = process.cwd();

async function reportOf(name, bare) {
  cpSync(samples, join(top, name), { recursive: true });
  process.chdir(join(top, name));
  const awaitReport = async () => {
    for (const deadline = Date.now() + 600_000; !existsSync("report.json"); await sleep(200)) {
      assert(Date.now() < deadline, "The probe ends.");
    }
  };
  await withWorkbench(tools, "app.ts", awaitReport, {
    bare,
    probe: join(import.meta.dirname, "probe"),
    settings: { "editor.formatOnSave": true, "editor.formatOnType": true },
  });
  const report = JSON.parse(readFileSync("report.json", "utf8"));
  assert.ifError(report.error);
  return report;
}

const without = await reportOf("without", true);
const { outside, inside, savedAsFormatter, savedByAction } = await reportOf("with", false);

// Two runs in which nothing happens would be equal too.
const own = without.outside;
assert.match(own["app.ts"].saved, /amount \* 2/);
assert.match(own["app.ts"].typed, /1 \+ 1;/);
assert.match(own["notes.md"].saved, /formatted/);
assert.deepEqual(own["app.ts"].calls, ["twice"]);
for (const kind of ["tokens", "highlights", "colors", "hovers"]) {
  assert.notEqual(own["app.ts"][kind].length, 0, kind);
}
for (const name of ["tool.py", "run.sh", "ci.yaml"]) {
  assert.notEqual(own[name].folds.length, 0, name);
}

assert.deepEqual(outside, own);

for (const name of ["app.ts", "run.sh", "notes.md"]) {
  assert(inside[name].completions.includes("greet"), name);
  assert.equal(inside[name].renames, 2, name);
  assert.deepEqual(inside[name].calls, ["greet"], name);
}
assert.equal(inside["ci.yaml"].renames, 2);
assert(inside["app.ts"].folds.includes(10));
assert(inside["app.ts"].colors.includes(11) && inside["tool.py"].colors.includes(9));
assert(inside["run.sh"].hasTokens && inside["notes.md"].hasTokens);
assert.match(inside["app.ts"].formatted, /amount\*2.*color: #00ff00/s);
for (const formatted of [inside["tool.py"].formatted, savedAsFormatter, savedByAction]) {
  assert.match(formatted, /color: #00ff00/);
}
