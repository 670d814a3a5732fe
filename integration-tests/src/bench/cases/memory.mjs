import { readFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { canned, real } from "../children.mjs";
import { expectAtMost } from "../figures.mjs";
import { prepare } from "../race.mjs";
import { CSS, TAILWIND } from "../samples.mjs";

const SETTLING_MS = 10_000;
const IDLE_MS = 10_000;
const ANSWERS = 100;

/** User and system time, which Linux counts in hundredths of a second. */
function cpuMs(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return (Number(fields[11]) + Number(fields[12])) * 10;
}

async function idle() {
  const { session, ask } = await prepare("embedded", real("css"), CSS, "hover");
  await ask();
  await pause(SETTLING_MS);
  const before = cpuMs(session.process.pid);
  await pause(IDLE_MS);
  const share = (cpuMs(session.process.pid) - before) / IDLE_MS;
  expectAtMost("Resident memory, idle with a file open", session.residentMegabytes(), 80, "MB");
  // The JVM's own clock ticks, so a program that only sleeps does not reach zero either.
  expectAtMost("Processor, idle", share * 100, 0.2, "%");
  await session.close();
}

async function afterLargeAnswers() {
  const recorder = await prepare("direct", real("tailwind"), TAILWIND, "completion");
  const { result } = await recorder.ask();
  await recorder.session.close();
  const replay = canned([TAILWIND.language], { "textDocument/completion": result });
  const { session, ask } = await prepare("embedded", replay, TAILWIND, "completion");
  for (let count = 0; count < ANSWERS; count++) await ask();
  const work = `Resident memory after ${ANSWERS} Tailwind answers`;
  expectAtMost(work, session.residentMegabytes(), 200, "MB");
  await session.close();
}

export default async function memory() {
  await idle();
  await afterLargeAnswers();
}
