import assert from "node:assert/strict";
import { real } from "../children.mjs";
import { expectAtMost, inTurn, median, printTable } from "../figures.mjs";
import { firstDiagnostic } from "../race.mjs";
import { CSS, PYTHON, TYPESCRIPT } from "../samples.mjs";
import { Session, WAYS } from "../ways.mjs";

const ROUNDS = 3;

// The file is opened at once after `initialize`. By then the direct child and the one behind rass
// are running, while Intarsia has yet to learn which child it needs.
async function open(way, sample) {
  const session = await Session.start(way, real(sample.server));
  const start = performance.now();
  const { firstLine } = session.openCode(sample);
  const { params, at } = await firstDiagnostic(session);
  await session.close();
  const { message, range } = params.diagnostics.find(({ severity }) => severity <= 2);
  return { ms: at - start, found: [message.split("\n")[0], range.start.line - firstLine] };
}

export default async function diagnostic() {
  const rows = [];
  for (const sample of [CSS, TYPESCRIPT, PYTHON]) {
    const runs = Object.fromEntries(WAYS.map((way) => [way, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const way of inTurn(WAYS, round)) runs[way].push(await open(way, sample));
    }
    for (const { found } of Object.values(runs).flat()) assert.deepEqual(found, runs.direct[0].found);
    const medianOf = (way) => median(runs[way].map(({ ms }) => ms));
    rows.push([sample.server, ...WAYS.map(medianOf)]);
    const ratio = medianOf("embedded") / medianOf("direct");
    expectAtMost(`Open to first diagnostic, ${sample.server}`, ratio, 1.3, "× direct");
  }
  printTable(["Open to first diagnostic, median ms", ...WAYS], rows);
}
