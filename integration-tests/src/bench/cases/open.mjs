import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { canned } from "../children.mjs";
import { expectAtMost, inTurn, median, printTable } from "../figures.mjs";
import { HOSTS, LANGUAGES } from "../hosts.mjs";
import { jdk } from "../tools.mjs";
import { Session } from "../ways.mjs";

const PARTS = 50;
const WARM_UP = 2;
const ROUNDS = 13;

const CHILD = {
  ...canned(LANGUAGES, {
    initialize: { capabilities: { textDocumentSync: 2, diagnosticProvider: {} } },
    "textDocument/diagnostic": { kind: "full", items: [] },
  }),
  // Otherwise most collections leave dead objects in place, and they would be counted.
  env: { INTARSIA_JAVA_OPTS: `${process.env.INTARSIA_JAVA_OPTS ?? ""} -XX:MarkSweepDeadRatio=0` },
};

/** The bytes of all objects that are still in use. */
function liveBytes(session) {
  const classes = execFileSync(jdk("jcmd"), [`${session.process.pid}`, "GC.class_histogram"]);
  return Number(/^Total\s+\d+\s+(\d+)/m.exec(classes)[1]);
}

export default async function open() {
  const session = await Session.start("embedded", CHILD);
  const close = (uri) => session.tell("textDocument/didClose", { textDocument: { uri } });
  const settle = () => session.ask("intarsia/status");

  /** Until the child has got every document, and has been asked about each. */
  async function timeOpening(name, text) {
    await settle();
    const start = performance.now();
    const uri = session.openFile(name, "", text);
    const { at } = await session.ask("textDocument/diagnostic", { textDocument: { uri } });
    return { uri, ms: at - start };
  }

  // What a session does once, in its first lull, must not count as one file's memory.
  close((await timeOpening("page.md", HOSTS["page.md"](PARTS))).uri);
  await pause(2000);

  const rows = [];
  for (const [name, textOf] of Object.entries(HOSTS)) {
    const sizes = [PARTS, PARTS * 10].map((count) => ({
      count,
      text: textOf(count),
      times: [],
    }));
    for (let round = 0; round < WARM_UP + ROUNDS; round++) {
      for (const { text, times } of inTurn(sizes, round)) {
        const { uri, ms } = await timeOpening(name, text);
        if (round >= WARM_UP) times.push(ms);
        close(uri);
      }
    }
    await settle();
    const empty = liveBytes(session);
    for (const size of sizes) {
      const { uri } = await timeOpening(name, size.text);
      size.kilobytes = (liveBytes(session) - empty) / 1024;
      const { result } = await session.ask("intarsia/regions", { textDocument: { uri } });
      assert(JSON.stringify(result).split('"language"').length > 2, `regions in ${name}`);
      close(uri);
    }
    rows.push([name, ...sizes.map(({ times }) => median(times)), ...sizes.map((s) => s.kilobytes)]);
  }
  await session.close();
  printTable(["Opening", "Median ms", "Ten times the size", "Kept KB", "Ten times the size"], rows);
  const worst = (column) => Math.max(...rows.map((row) => row[column + 1] / row[column]));
  expectAtMost("Opening ten times the size, worst host", worst(1), 12, "× the time");
  expectAtMost("Opening ten times the size, worst host", worst(3), 12, "× the memory");
}
