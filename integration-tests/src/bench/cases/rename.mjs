// A rename in a source file whose name 20 closed pages use, against the same server's own rename.
// Each round is a new session that has renamed something else once, so both are warm.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { real } from "../children.mjs";
import { expectAtMost, median, printTable } from "../figures.mjs";
import { folderWith } from "../tools.mjs";
import { Session } from "../ways.mjs";

const PAGES = 2000;
const USING = 20;
const ROUNDS = 3;
const SOURCE = "export function total(n: number) {\n  return n;\n}\nexport const other = 1;\n";

function project(pages) {
  const files = {
    "package.json": '{"name": "shop", "main": "src/index.ts"}',
    "src/index.ts": SOURCE,
  };
  for (let n = 0; n < pages; n++) {
    const code = n < USING ? 'import { total } from "shop";\ntotal(1);' : `const item${n} = ${n};`;
    const prose = "Some prose about the shop.\n\n".repeat(60);
    files[`docs/${n % 50}/${n}.md`] = `# Page\n\n${prose}\`\`\`ts\n${code}\n\`\`\`\n`;
  }
  return folderWith(files);
}

async function measure(way, folder) {
  const session = await Session.start(way, real("typescript"), folder);
  const uri = session.openFile("src/index.ts", "typescript", SOURCE);
  const renameAt = (line, character) =>
    session.ask("textDocument/rename", {
      textDocument: { uri },
      position: { line, character },
      newName: "sum",
    });
  await renameAt(3, 14);
  // Both have work left from their start, which would share the two cores with the rename.
  await pause(2000);
  const before = session.residentMegabytes();
  const start = performance.now();
  const { at, result } = await renameAt(0, 17);
  assert.equal(Object.keys(result.changes).length, way === "direct" ? 1 : USING + 1);
  const growth = session.residentMegabytes() - before;
  await session.close();
  return { ms: at - start, growth, before };
}

export default async function rename() {
  const rows = [];
  for (const [way, pages] of [
    ["direct", PAGES],
    ["plain", PAGES],
    ["plain", PAGES * 10],
  ]) {
    const folder = project(pages);
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) runs.push(await measure(way, folder));
    const of = (key) => median(runs.map((run) => run[key]));
    rows.push([`${way}, ${pages} pages`, of("ms"), of("before"), of("growth")]);
  }
  printTable(["Rename", "Median ms", "Resident MB before", "Growth MB"], rows);
  const [direct, ours, larger] = rows;
  expectAtMost("A rename with closed docs, over the child's own", ours[1] - direct[1], 1000, "ms");
  expectAtMost("Growth in that rename", ours[3], 50, "MB");
  expectAtMost("That rename with ten times the pages", larger[1] / ours[1], 10, "× the time");
}
