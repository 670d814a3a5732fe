// The benchmark. See docs/performance.md.
//
//   node integration-tests/src/bench/run.mjs [CASE...]
import { cpus } from "node:os";
import check from "./cases/check.mjs";
import { css, tailwind } from "./cases/completion.mjs";
import diagnostic from "./cases/diagnostic.mjs";
import hover from "./cases/hover.mjs";
import { hosts, keystroke } from "./cases/keystroke.mjs";
import memory from "./cases/memory.mjs";
import open from "./cases/open.mjs";
import rename from "./cases/rename.mjs";
import shadows from "./cases/shadows.mjs";
import start from "./cases/start.mjs";
import { printTargets } from "./figures.mjs";
import { awaitClassArchive } from "./tools.mjs";

const CASES = {
  hover,
  css,
  tailwind,
  keystroke,
  hosts,
  open,
  start,
  diagnostic,
  memory,
  check,
  rename,
  shadows,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CASES);
const unknown = chosen.find((name) => !Object.hasOwn(CASES, name));
if (unknown) {
  console.error(`There is no case "${unknown}". The cases are ${Object.keys(CASES).join(", ")}.`);
  process.exit(2);
}

await awaitClassArchive();
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of chosen) await CASES[name]();
process.exit(printTargets() ? 0 : 1);
