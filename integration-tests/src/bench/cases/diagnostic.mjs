import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { real } from "../children.mjs";
import { expectAtMost, inTurn, median, printTable } from "../figures.mjs";
import { firstDiagnostic } from "../race.mjs";
import { CSS, PYTHON, TYPESCRIPT } from "../samples.mjs";
import { Session, WAYS } from "../ways.mjs";

const ROUNDS = 5;
const PAUSE_MS = 1500;

async function untilDiagnostic(session, sample, name) {
  const start = performance.now();
  const { uri, firstLine } = session.openCode(sample, name);
  const { params, at } = await firstDiagnostic(session, uri);
  const { message, range } = params.diagnostics.find(({ severity }) => severity <= 2);
  return { ms: at - start, found: [message.split("\n")[0], range.start.line - firstLine] };
}

// The first file is opened at once after `initialize`. By then the direct child and the one behind
// rass are running, while Intarsia has yet to learn which child it needs.
async function open(way, sample) {
  const session = await Session.start(way, real(sample.server));
  const first = await untilDiagnostic(session, sample, "first");
  await pause(PAUSE_MS);
  const second = await untilDiagnostic(session, sample, "second");
  await session.close();
  return {
    found: [first.found, second.found],
    "first file": first.ms,
    "first file, from launch": session.startMs + first.ms,
    "second file": second.ms,
  };
}

export default async function diagnostic() {
  const rows = [];
  for (const sample of [CSS, TYPESCRIPT, PYTHON]) {
    const runs = Object.fromEntries(WAYS.map((way) => [way, []]));
    for (let round = 0; round < ROUNDS; round++) {
      for (const way of inTurn(WAYS, round)) runs[way].push(await open(way, sample));
    }
    for (const { found } of Object.values(runs).flat()) {
      assert.deepEqual(found, runs.direct[0].found);
    }
    const medianOf = (way, span) => median(runs[way].map((run) => run[span]));
    for (const span of ["first file", "first file, from launch", "second file"]) {
      rows.push([`${sample.server}, ${span}`, ...WAYS.map((way) => medianOf(way, span))]);
    }
    for (const span of ["first file", "second file"]) {
      const ratio = medianOf("embedded", span) / medianOf("direct", span);
      expectAtMost(`Open to first diagnostic, ${sample.server}, ${span}`, ratio, 1.3, "× direct");
    }
  }
  printTable(["Open to first diagnostic, median ms", ...WAYS], rows);
}
