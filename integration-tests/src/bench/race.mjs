// Sends one request by every way in turn, many times, and checks that the answers agree.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { canned, real } from "./children.mjs";
import { inTurn, median, percentile, printTable } from "./figures.mjs";
import { Session, WAYS } from "./ways.mjs";

// A user reads the page for a moment before asking anything.
const READING_MS = 1000;

/** Opens a sample, and gives a function that asks about it. */
export async function prepare(way, child, sample, feature) {
  const session = await Session.start(way, child, sample.folder?.());
  const { uri, firstLine } = session.openCode(sample);
  if (child.id !== "canned") await firstDiagnostic(session, uri);
  await pause(READING_MS);
  const { line, character } = sample[feature];
  const params = { textDocument: { uri }, position: { line: line + firstLine, character } };
  return { way, session, firstLine, ask: () => session.ask(`textDocument/${feature}`, params) };
}

export function firstDiagnostic(session, about) {
  return session.hear(
    "textDocument/publishDiagnostics",
    ({ uri, diagnostics }) => uri === about && diagnostics.some(({ severity }) => severity <= 2),
  );
}

/** An answer in the code's own lines, less the data that only its server reads. */
function meaning({ result }, firstLine) {
  const plain = JSON.stringify(result.items ?? result, (key, value) => {
    if (key === "data") return undefined;
    return key === "line" ? value - firstLine : value;
  });
  return JSON.parse(plain);
}

async function raceWith(child, { sample, feature, sessions, warmUp, rounds }) {
  const figures = Object.fromEntries(WAYS.map((way) => [way, { firsts: [], times: [] }]));
  let direct;
  for (let turn = 0; turn < sessions; turn++) {
    const runners = [];
    for (const way of inTurn(WAYS, turn)) {
      const runner = await prepare(way, child, sample, feature);
      const first = await runner.ask();
      figures[way].firsts.push(first.ms);
      if (way === "direct") direct = first;
      runners.push({ ...runner, meaning: meaning(first, runner.firstLine) });
    }
    for (const runner of runners) {
      const problem = `the answer of "${runner.way}" differs from the direct one`;
      assert.deepEqual(
        runner.meaning,
        runners.find(({ way }) => way === "direct").meaning,
        problem,
      );
    }
    for (let round = 1; round < warmUp + rounds; round++) {
      for (const { way, ask } of inTurn(runners, round)) {
        const { ms, result } = await ask();
        assert.equal(result.items?.length, direct.result.items?.length);
        if (round >= warmUp) figures[way].times.push(ms);
      }
    }
    for (const { way, session } of runners) figures[way].resident = session.residentMegabytes();
    await Promise.all(runners.map(({ session }) => session.close()));
  }
  for (const each of Object.values(figures)) {
    Object.assign(each, { median: median(each.times), first: median(each.firsts) });
  }
  return { figures, direct };
}

/** Races with the real child, and then with a canned one that replays the real one's answer. */
export async function race(title, plan) {
  const { sample, feature } = plan;
  const { figures, direct } = await raceWith(real(sample.server), plan);
  const replay = canned([sample.language], { [`textDocument/${feature}`]: direct.result });
  const replayed = await raceWith(replay, { ...plan, sessions: 1 });
  printTable(
    [`${title}, ${direct.bytes} bytes`, "Median ms", "99th", "First", "Canned", "Resident MB"],
    WAYS.map((way) => [
      way,
      figures[way].median,
      percentile(figures[way].times, 0.99),
      figures[way].first,
      replayed.figures[way].median,
      way === "direct" ? "" : figures[way].resident,
    ]),
  );
  return figures;
}
