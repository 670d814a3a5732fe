import assert from "node:assert/strict";
import { canned } from "../children.mjs";
import { expectAtMost, inTurn, median, percentile, printTable } from "../figures.mjs";
import { HOSTS, LANGUAGES } from "../hosts.mjs";
import { Session } from "../ways.mjs";

const WARM_UP = 200;
const CLOSERS = { "(": ")", "[": "]", '"': '"' };
const DECLARATION = '  font-family: var(--body, "Open Sans");';
const STATEMENT = 'const summary = [result, "items"].join(" ");';
const COMMAND = '          echo "Tested in $PWD"';

// A line is typed below the middle one of those that hold `below`.
const IN_MARKDOWN = [
  { what: "a CSS block", below: "color: red;", typed: DECLARATION, documents: 1 },
  { what: "a TypeScript block", below: "console.log(result);", typed: STATEMENT, documents: 2 },
  { what: "prose", below: "The second point", typed: "- A third (see `run`).", documents: 0 },
].map((task) => ({ ...task, file: "page.md" }));

const ELSEWHERE = [
  { file: "page.sveltex", below: "console.log(result);", typed: STATEMENT },
  { file: "page.html", below: "return count", typed: STATEMENT },
  { file: "Page.svelte", below: "return count", typed: STATEMENT },
  { file: "Page.vue", below: "return count", typed: STATEMENT },
  { file: "styles.ts", below: "color: red;", typed: DECLARATION },
  { file: ".github/workflows/ci.yml", below: "cd part-", typed: COMMAND },
];

/** The new line after each key, in an editor that closes brackets: typed, and then taken back. */
function stagesOf(typed) {
  const stages = ["", "\n"];
  let closers = "";
  for (const [index, key] of [...typed].entries()) {
    closers = key === closers[0] ? closers.slice(1) : (CLOSERS[key] ?? "") + closers;
    stages.push(`${typed.slice(0, index + 1)}${closers}\n`);
  }
  const changing = [...new Set(stages)];
  return [...changing, ...changing.slice(1, -1).reverse()];
}

function changeBetween(before, after, line) {
  if (!before || !after) {
    const end = { line: before ? line + 1 : line, character: 0 };
    return { range: { start: { line, character: 0 }, end }, text: after };
  }
  let start = 0;
  while (before[start] === after[start]) start++;
  const growth = after.length - before.length;
  const at = (character) => ({ line, character });
  const range = { start: at(start), end: at(start + Math.max(0, -growth)) };
  return { range, text: after.slice(start, start + Math.max(0, growth)) };
}

/** The file with as many parts as come nearest to a number of lines. */
function textOf(file, lines) {
  const length = (count) => HOSTS[file](count).split("\n").length;
  return HOSTS[file](Math.round((lines - length(0)) / (length(1) - length(0))));
}

function middleLine(lines, clue) {
  const found = lines.flatMap((line, index) => (line.includes(clue) ? [index] : []));
  return found[found.length >> 1];
}

async function typist({ file, below, typed, documents }, size) {
  const child = canned(LANGUAGES, { "textDocument/hover": { contents: "Canned" } });
  const session = await Session.start("embedded", child);
  const text = textOf(file, size);
  const uri = session.openFile(file, "", text);
  const lines = text.split("\n");
  const line = middleLine(lines, below) + 1;
  const hovered = documents === 0 ? lines.lastIndexOf("```", line) - 1 : line - 1;
  const position = { line: hovered, character: lines[hovered].length - 1 };
  const hover = () => session.ask("textDocument/hover", { textDocument: { uri }, position });
  const stages = stagesOf(typed);
  await hover();

  async function press(count) {
    const [before, after] = [count, count + 1].map((step) => stages[step % stages.length]);
    const contentChanges = [changeBetween(before, after, line)];
    const start = performance.now();
    session.tell("textDocument/didChange", { textDocument: { uri, version: count + 2 }, contentChanges });
    const answer = await hover();
    assert.equal(answer.result.contents, "Canned");
    return answer.at - start;
  }

  /** Gives what the child was sent from the first key on. */
  async function finish() {
    await session.close();
    const heard = child.heard().filter((message) => message.uri);
    const first = heard.findIndex(({ method }) => method !== "textDocument/didOpen");
    return first < 0 ? [] : heard.slice(first);
  }

  return { times: [], press, finish };
}

/** Types in a small and a large file in turn. */
async function compare(task, warmUp, rounds) {
  const both = await Promise.all([100, 10_000].map((size) => typist(task, size)));
  // The first hover was a request too.
  for (let count = 0; count < warmUp - 1 + rounds; count++) {
    for (const { press, times } of inTurn(both, count)) {
      const ms = await press(count);
      if (count >= warmUp - 1) times.push(ms);
    }
  }
  const [, sent] = await Promise.all(both.map(({ finish }) => finish()));
  const [small, large] = both.map(({ times }) => times);
  const bytes = sent.reduce((sum, message) => sum + message.bytes, 0) / (warmUp - 1 + rounds);
  const figures = [median, mean, (times) => percentile(times, 0.99)];
  return {
    row: [...figures.flatMap((figure) => [figure(small), figure(large)]), bytes],
    ratio: median(large) / median(small),
    documents: new Set(sent.map(({ uri }) => uri)).size,
  };
}

const mean = (times) => times.reduce((sum, ms) => sum + ms) / times.length;

const HEADS = ["Median ms", "Mean", "99th"].flatMap((head) => [`${head}, 100 lines`, "10,000"]);

export async function keystroke() {
  const rows = [];
  for (const task of IN_MARKDOWN) {
    const { row, ratio, documents } = await compare(task, WARM_UP, 500);
    rows.push([`Markdown, in ${task.what}`, ...row, documents]);
    expectAtMost(`A key and a hover in 10,000 lines, in ${task.what}`, ratio, 2, "× 100 lines");
  }
  printTable(["A key and a hover", ...HEADS, "Bytes sent a key"], rows);
}

/** The other hosts have no target. */
export async function hosts() {
  const rows = [];
  for (const task of ELSEWHERE) rows.push([task.file, ...(await compare(task, 100, 100)).row]);
  printTable(["A key and a hover", ...HEADS, "Bytes sent a key"], rows);
}
