// Reads the labels, and prints the errors and the figures.
import { readFileSync } from "node:fs";
import { printTable } from "../figures.mjs";
import { KINDS, SORTS } from "./planter.mjs";

const CONTEXT_LINES = 4;

/** Lines of any other form are notes, so the printed errors can be labelled where they stand. */
export function readLabels(file) {
  const lines = file ? [...readFileSync(file, "utf8").matchAll(/^(true|false) (.*\S)/gm)] : [];
  return new Map(lines.map(([, label, key]) => [key, label === "true"]));
}

const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 1);

export function printErrors(result, project) {
  for (const { key, path, message, from, to, label } of errorsOf(result)) {
    if (label !== undefined) continue;
    console.log(`? ${key}\n    ${message.split("\n")[0]}`);
    const lines = project.pages.find((page) => page.path === path).text.split(/\r?\n/);
    const last = Math.min(lines.length, Math.min(to, from + 2 * CONTEXT_LINES) + CONTEXT_LINES);
    for (let line = Math.max(1, from - CONTEXT_LINES); line <= last; line++) {
      const mark = line === from ? ">" : " ";
      console.log(`  ${mark} ${String(line).padStart(4)} | ${lines[line - 1].slice(0, 160)}`);
    }
  }
}

export function printMisses({ checker, project, planted }) {
  for (const { path, line, sort, kind, name, becomes, code } of planted.filter((it) => !it.found)) {
    const what = `${sort} ${kind} ${name} -> ${becomes}`;
    console.log(`${checker} missed ${project}/${path}:${line}, ${what}: ${code.slice(0, 120)}`);
  }
}

const share = (part, all) =>
  all ? `${part} of ${all} (${((100 * part) / all).toFixed(1)}%)` : "-";
const sum = (results, count) => results.reduce((total, result) => total + count(result), 0);

function precision(results) {
  const labelled = results.flatMap(errorsOf).filter(({ label }) => label !== undefined);
  return [labelled.filter(({ label }) => label).length, labelled.length];
}

function blocksWith({ findings }, test) {
  return new Set(findings.filter(test).map(({ path, block }) => `${path}:${block}`));
}

function blockFigures(results) {
  if (!results.every(({ blocks }) => blocks)) return ["-", "-"];
  const checked = sum(results, ({ blocks }) => blocks.checked);
  const skipped = sum(results, ({ blocks }) => blocks.skipped);
  const wrong = (result) => blocksWith(result, ({ severity, label }) => severity === 1 && label);
  const warned = sum(results, (result) => {
    const left = wrong(result);
    return [...blocksWith(result, (it) => it.severity === 2)].filter((it) => !left.has(it)).length;
  });
  const correct = checked - sum(results, (result) => wrong(result).size);
  return [share(skipped, checked + skipped), share(warned, correct)];
}

function found(results, test) {
  const planted = results.flatMap((result) => result.planted).filter(test);
  return share(planted.filter((it) => it.found).length, planted.length);
}

export function printTables(all) {
  for (const checker of new Set(all.map((result) => result.checker))) {
    const results = all.filter((result) => result.checker === checker);
    const groups = [...results.map((result) => [result.project, [result]]), ["All", results]];
    console.log(`\n## ${checker}`);
    printTable(
      [
        "Project",
        "Errors",
        "Unlabelled",
        "True",
        "Blocks skipped",
        "Correct blocks with a warning",
      ],
      groups.map(([name, group]) => {
        const errors = group.flatMap(errorsOf).length;
        const [right, labelled] = precision(group);
        const counts = [errors, errors - labelled].map(String);
        return [name, ...counts, share(right, labelled), ...blockFigures(group)];
      }),
    );
    const [worst] = results
      .map((result) => [result.project, ...precision([result])])
      .filter(([, , labelled]) => labelled > 0)
      .sort((a, b) => a[1] / a[2] - b[1] / b[2]);
    if (worst)
      console.log(`\nThe worst project is ${worst[0]}: ${share(worst[1], worst[2])} true.`);
    const columns = [
      ...KINDS.map((kind) => [kind, (it) => it.kind === kind]),
      ...SORTS.map((sort) => [sort, (it) => it.sort === sort]),
      ["JavaScript", (it) => it.language === "js"],
      ["All", () => true],
    ];
    printTable(
      ["Planted and found", ...columns.map(([name]) => name)],
      groups.map(([name, group]) => [name, ...columns.map(([, test]) => found(group, test))]),
    );
  }
}
