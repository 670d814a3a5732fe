// Measures `intarsia check` on the docs of checked-out projects, each in a scratch copy:
//   node integration-tests/src/bench/accuracy/run.mjs [--labels FILE] [--deno PROGRAM] PROJECT...
// It prints each error that has no label as "? KEY". In FILE, write "true KEY" or "false KEY".
// It then plants mistakes, in --rounds N (2; 0 for none) of each sort, chosen by --seed N (1).
// --trust is passed to `check`, and lets a project's code run. --json FILE gets every result.
import { existsSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { deno, intarsia } from "./checkers.mjs";
import { plantings, wasFound } from "./planter.mjs";
import { Project } from "./project.mjs";
import { printErrors, printMisses, printTables, readLabels } from "./report.mjs";

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    labels: { type: "string" },
    deno: { type: "string" },
    json: { type: "string" },
    rounds: { type: "string", default: "2" },
    seed: { type: "string", default: "1" },
    trust: { type: "boolean", default: false },
  },
});
if (folders.length === 0 || !folders.every(existsSync) || !/^\d+$/.test(options.rounds)) {
  console.error("Name the folders of projects, and a whole number of rounds. See this file's top.");
  process.exit(2);
}

const labels = readLabels(options.labels);
const checkers = [intarsia(options.trust), ...(options.deno ? [deno(options.deno)] : [])];
const results = [];
for (const folder of folders) {
  const project = new Project(folder);
  try {
    results.push(...measure(project));
  } catch (error) {
    console.error(`${project.name} is left out of the figures. ${error.message}`);
    process.exitCode = 1;
  } finally {
    project.remove();
  }
  if (options.json) writeFileSync(options.json, JSON.stringify(results, null, 1));
}
printTables(results);

/** A result for each checker that can read some page of the project. */
function measure(project) {
  const runs = [];
  for (const checker of checkers) {
    const pages = project.pages.filter(checker.reads);
    if (pages.length === 0) continue;
    console.error(`${project.name}: ${checker.name} on ${pages.length} pages`);
    const { findings, blocks } = checker.check(project, pages);
    for (const finding of findings) finding.label = labels.get(finding.key);
    const result = { checker: checker.name, project: project.name, findings, blocks, planted: [] };
    printErrors(result, project);
    runs.push({ checker, result });
  }
  for (const { mistakes, files } of plantings(project, options.seed, Number(options.rounds))) {
    console.error(`${project.name}: ${mistakes.length} planted to ${mistakes[0].sort}`);
    project.withFiles(files, () => {
      for (const { checker, result } of runs) {
        const own = mistakes.filter((mistake) => checker.languages.includes(mistake.language));
        if (own.length === 0) continue;
        const pages = project.pages.filter((page) => own.some(({ path }) => path === page.path));
        const { findings } = checker.check(project, pages);
        for (const mistake of own) {
          result.planted.push({ ...mistake, found: wasFound(mistake, findings, result.findings) });
        }
      }
    });
  }
  for (const { result } of runs) printMisses(result);
  return runs.map(({ result }) => result);
}
