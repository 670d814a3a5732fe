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

const ENTER = ["", "\n"];

// The stages of a new line follow one another below the middle one of the lines that hold `below`.
// `documents` is how many that changes. A new declaration also changes those that see it.
const IN_CSS = { file: "page.md", below: "color: red;", documents: 1 };
const IN_TYPESCRIPT = { file: "page.md", below: ".length;", documents: 1 };
const IN_PROSE = { file: "page.md", below: "The second point", documents: 0 };

const IN_MARKDOWN = {
  "typing in a CSS block": { ...IN_CSS, stages: stagesOf(DECLARATION) },
  "typing in a TypeScript block": {
    ...IN_TYPESCRIPT,
    stages: stagesOf(STATEMENT),
    documents: undefined,
  },
  "typing in prose": { ...IN_PROSE, stages: stagesOf("- A third (see `run`).") },
  "Enter in a TypeScript block": { ...IN_TYPESCRIPT, stages: ENTER },
  "Enter in prose": { ...IN_PROSE, stages: ENTER },
  "a formula that comes and goes": { ...IN_PROSE, stages: ["", "$x$\n"], addsRegion: true },
};

const ELSEWHERE = [
  { file: "page.sveltex", below: ".length;", stages: stagesOf(STATEMENT) },
  { file: "page.html", below: "function total", stages: stagesOf(STATEMENT) },
  { file: "Page.svelte", below: "function total", stages: stagesOf(STATEMENT) },
  { file: "Page.vue", below: "function total", stages: stagesOf(STATEMENT) },
  { file: "styles.ts", below: "styled.div", stages: stagesOf(DECLARATION) },
  { file: ".github/workflows/ci.yml", below: "run: |", stages: stagesOf(COMMAND) },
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

/** Opens a file. Each key is followed by a hover on the nearest code below, which it may move. */
function typist(session, { file, below, stages, documents }, size) {
  const text = textOf(file, size);
  const uri = session.openFile(`${size}/${file}`, "", text);
  const lines = text.split("\n");
  const line = middleLine(lines, below) + 1;
  const hovered =
    documents === 0 ? lines.findIndex((each, at) => at > line && each.startsWith("```")) + 1 : line;

  async function hover(stage) {
    const position = { line: hovered + (stage ? 1 : 0), character: lines[hovered].length - 1 };
    const answer = await session.ask("textDocument/hover", { textDocument: { uri }, position });
    assert.deepEqual(answer.result, {
      contents: "Canned",
      range: { start: position, end: position },
    });
    return answer.at;
  }

  async function press(count) {
    const [before, after] = [count, count + 1].map((step) => stages[step % stages.length]);
    const contentChanges = [changeBetween(before, after, line)];
    const start = performance.now();
    session.tell("textDocument/didChange", {
      textDocument: { uri, version: count + 2 },
      contentChanges,
    });
    return (await hover(after)) - start;
  }

  return { times: [], ready: hover(""), press };
}

/** Types in a small and a large file in turn. They share a process, so both meet equally warm code. */
async function compare(task, warmUp, rounds) {
  const child = canned(LANGUAGES, { "textDocument/hover": "echo" });
  const session = await Session.start("embedded", child);
  const both = [100, 10_000].map((size) => typist(session, task, size));
  await Promise.all(both.map(({ ready }) => ready));
  const unmeasured = warmUp / both.length - 1;
  for (let count = 0; count < unmeasured + rounds; count++) {
    for (const { press, times } of inTurn(both, count)) {
      const ms = await press(count);
      if (count >= unmeasured) times.push(ms);
    }
  }
  await session.close();

  const heard = child.heard().filter(({ uri }) => uri);
  const firstKey = heard.findIndex(({ method }) => method !== "textDocument/didOpen");
  const sent =
    firstKey < 0 ? [] : heard.slice(firstKey).filter(({ uri }) => uri.includes("/10000/"));
  const documents = new Set(sent.map(({ uri }) => uri)).size;
  const bytes = sent.reduce((sum, message) => sum + message.bytes, 0) / (unmeasured + rounds);
  const [small, large] = both.map(({ times }) => times);
  const figures = [median, mean, (times) => percentile(times, 0.99)];
  return {
    row: [...figures.flatMap((figure) => [figure(small), figure(large)]), `${documents}`, bytes],
    ratio: median(large) / median(small),
    documents,
  };
}

const mean = (times) => times.reduce((sum, ms) => sum + ms) / times.length;

const HEADS = [
  "A key and a hover",
  ...["Median ms", "Mean", "99th"].flatMap((head) => [`${head}, 100 lines`, "10,000"]),
  "Documents sent to",
  "Bytes a key",
];

export async function keystroke() {
  const rows = [];
  for (const [what, task] of Object.entries(IN_MARKDOWN)) {
    const { row, ratio, documents } = await compare(task, WARM_UP, 500);
    assert.equal(
      documents,
      task.documents ?? documents,
      `the documents that were sent for ${what}`,
    );
    rows.push([`Markdown, ${what}`, ...row]);
    if (task.addsRegion) continue;
    expectAtMost(`A key and a hover in 10,000 lines, ${what}`, ratio, 2, "× 100 lines");
  }
  printTable(HEADS, rows);
}

/** The other hosts are read whole on each key, and have no target. */
export async function hosts() {
  const rows = [];
  for (const task of ELSEWHERE) rows.push([task.file, ...(await compare(task, 60, 50)).row]);
  printTable(HEADS, rows);
}
