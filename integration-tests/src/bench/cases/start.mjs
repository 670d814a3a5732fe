import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { real } from "../children.mjs";
import { expectAtMost, inTurn, median, printTable } from "../figures.mjs";
import { folderWith, jdk } from "../tools.mjs";
import { Session } from "../ways.mjs";

const ROUNDS = 9;
const ONE_LINE = 'class Line { public static void main(String[] a) { System.out.println("a"); } }';

async function untilOneLine(folder) {
  const start = performance.now();
  const java = spawn(jdk("java"), ["-cp", folder, "Line"]);
  const exited = once(java, "exit");
  await once(java.stdout, "data");
  const ms = performance.now() - start;
  await exited;
  return ms;
}

async function untilInitialized(way) {
  const session = await Session.start(way, real("css"));
  await session.close();
  return session.startMs;
}

export default async function start() {
  const folder = folderWith({ "Line.java": ONE_LINE });
  execFileSync(jdk("javac"), ["Line.java"], { cwd: folder });
  const runners = [
    { name: "Intarsia", time: () => untilInitialized("embedded") },
    { name: "rass and the CSS server", time: () => untilInitialized("rass") },
    { name: "The CSS server", time: () => untilInitialized("direct") },
    { name: "Java, to one line", time: () => untilOneLine(folder) },
  ].map((runner) => ({ ...runner, times: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { time, times } of inTurn(runners, round)) times.push(await time());
  }
  printTable(
    ["Start to initialize", "Median ms", "Slowest"],
    runners.map(({ name, times }) => [name, median(times), Math.max(...times)]),
  );
  const [ours, rass, , java] = runners.map(({ times }) => median(times));
  expectAtMost("Start to `initialize`", ours / rass, 1.5, "× rass");
  expectAtMost("Start to `initialize`", ours / java, 8, "× a one-line Java program");
}
