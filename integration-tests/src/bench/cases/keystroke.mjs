import assert from "node:assert/strict";
import { canned } from "../children.mjs";
import { expectAtMost, inTurn, median, percentile, printTable } from "../figures.mjs";
import { Session } from "../ways.mjs";

const WARM_UP = 200;
const ROUNDS = 500;
const SECTION_LINES = 20;
const TYPED = "some words typed here ";

// The keys go between the quotes of a block's first line.
const LANGUAGES = {
  css: (n) => [`.rule${n}::after { content: ""; }`, `.next${n} {`, "  color: red;", "}"],
  typescript: (n) => [`const name${n} = "";`, `function size${n}() {`, `  return name${n};`, "}"],
};

function page(language, blocks) {
  const section = (n) => {
    const block = [`\`\`\`${language}`, ...LANGUAGES[language](n), "```"];
    const prose = Array(SECTION_LINES - block.length - 4).fill("A line of *prose* about it.");
    return [`## Part ${n}`, "", ...block, "", ...prose, ""];
  };
  return Array.from({ length: blocks }, (_, n) => section(n)).flat();
}

async function typist(language, blocks) {
  const child = canned([language], { "textDocument/hover": { contents: "Canned" } });
  const session = await Session.start("embedded", child);
  const lines = page(language, blocks);
  const uri = session.openFile("page.md", "markdown", lines.join("\n"));
  const line = (blocks >> 1) * SECTION_LINES + 3;
  const column = lines[line].indexOf('""') + 1;
  const at = (offset) => ({ line, character: column + offset });
  const hover = () => session.ask("textDocument/hover", { textDocument: { uri }, position: at(0) });
  await hover();

  // Types the words, takes them back, and so on.
  async function press(count) {
    const step = count % (2 * TYPED.length);
    const left = 2 * TYPED.length - step;
    const change =
      step < TYPED.length
        ? { range: { start: at(step), end: at(step) }, text: TYPED[step] }
        : { range: { start: at(left - 1), end: at(left) }, text: "" };
    const start = performance.now();
    const textDocument = { uri, version: count + 2 };
    session.tell("textDocument/didChange", { textDocument, contentChanges: [change] });
    const answer = await hover();
    assert.equal(answer.result.contents, "Canned");
    return answer.at - start;
  }

  async function finish() {
    await session.close();
    const changes = child.heard().filter(({ method }) => method === "textDocument/didChange");
    assert.equal(changes.length, WARM_UP + ROUNDS, "one change for each key");
    assert.equal(new Set(changes.map((change) => change.uri)).size, 1, "to one document");
  }

  return { name: `${language}, ${lines.length} lines`, times: [], press, finish };
}

export default async function keystroke() {
  const rows = [];
  for (const language of Object.keys(LANGUAGES)) {
    const [small, large] = [await typist(language, 5), await typist(language, 500)];
    for (let count = 0; count < WARM_UP + ROUNDS; count++) {
      for (const { press, times } of inTurn([small, large], count)) {
        const ms = await press(count);
        if (count >= WARM_UP) times.push(ms);
      }
    }
    for (const { name, times, finish } of [small, large]) {
      await finish();
      rows.push([name, median(times), percentile(times, 0.99)]);
    }
    const ratio = median(large.times) / median(small.times);
    expectAtMost(`A key and a hover in 10,000 lines, ${language}`, ratio, 2, "× 100 lines");
  }
  printTable(["A key and a hover", "Median ms", "99th"], rows);
}
