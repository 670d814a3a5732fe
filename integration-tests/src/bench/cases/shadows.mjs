// A warm hover in one of 100 blocks, against the same hover in a file of the same project.
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { expectAtMost, inTurn, median, printTable } from "../figures.mjs";
import { folderWith, here, programOf } from "../tools.mjs";
import { Session } from "../ways.mjs";

const BLOCKS = 100;
const WARM_UP = 200;
const ROUNDS = 500;
const SETTLING_MS = 5000;

// Each block is the file's code, and the hover is on the method that it calls last.
const SAMPLES = [
  {
    id: "gopls",
    language: "go",
    file: "use/use.go",
    code: 'package use\n\nimport "example.org/shop"\n\nvar _ = shop.NewCart(shop.Options{}).Add("tea")\n',
  },
  {
    id: "rust-analyzer",
    language: "rust",
    file: "src/used.rs",
    code: 'pub fn fill() {\n    let _ = shop::Cart::new().add("tea");\n}\n',
    prepare: (folder) =>
      writeFileSync(join(folder, "src/lib.rs"), "extern crate self as shop;\npub mod used;\n", {
        flag: "a",
      }),
  },
  {
    id: "jdtls",
    language: "java",
    file: "src/main/java/org/use/Use.java",
    code: 'package org.use;\n\nclass Use {\n  Object cart = new org.shop.Cart().add("tea");\n}\n',
    config: ["servers.jdtls.regions-only = false"],
  },
];

/** Waits until the hover is right, and gives a function that asks for it again. */
async function hoverIn(session, uri, text) {
  const before = text.slice(0, text.lastIndexOf('("tea")') - 1).split("\n");
  const position = { line: before.length - 1, character: before.at(-1).length };
  const ask = () => session.ask("textDocument/hover", { textDocument: { uri }, position });
  for (let tries = 0; tries < 200; tries++) {
    const answer = await ask().catch(() => null);
    if (JSON.stringify(answer).includes("an item into the cart")) return ask;
    await pause(300);
  }
  throw new Error(`${uri} has no hover`);
}

async function measure({ id, language, file, code, prepare, config }) {
  const folder = folderWith({ [file]: code });
  cpSync(here(`../test/shadows/${language}`), folder, { recursive: true });
  prepare?.(folder);
  const child = { id, command: [programOf(id)], config, trusted: true };
  const page = `\`\`\`${language}\n${code}\`\`\`\n\n`.repeat(BLOCKS);

  const ours = await Session.start("embedded", child, folder);
  const uri = ours.openFile("README.md", "markdown", page);
  const checked = await ours.ask("textDocument/diagnostic", { textDocument: { uri } });
  assert.deepEqual(checked.result.items, []);
  const asks = { block: await hoverIn(ours, uri, page) };
  const { children } = (await ours.ask("intarsia/status", {})).result;
  const text = readFileSync(join(folder, file), "utf8");
  asks.file = await hoverIn(ours, ours.openFile(file, language, text), text);
  // jdtls alone would import the project with Maven, which is another piece of work.
  const direct = config ? undefined : await Session.start("direct", child, folder);
  if (direct) asks.direct = await hoverIn(direct, direct.openFile(file, language, text), text);
  await pause(SETTLING_MS);

  const times = { block: [], file: [], direct: [] };
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [way, ask] of inTurn(Object.entries(asks), round)) {
      const { ms } = await ask();
      if (round >= WARM_UP) times[way].push(ms);
    }
  }
  await Promise.all([ours.close(), direct?.close()]);
  const [block, inFile] = [median(times.block), median(times.file)];
  expectAtMost(`Hover in a block, ${id}`, block / inFile, 1.3, "× a file");
  expectAtMost(`Servers for ${BLOCKS} blocks, ${id}`, children.length, 1, "");
  return [id, block, inFile, median(times.direct), checked.ms];
}

export default async function shadows() {
  const rows = [];
  for (const sample of SAMPLES) rows.push(await measure(sample));
  printTable(["Hover", "Block", "File", "File, direct", `Start and check of ${BLOCKS}`], rows);
}
