// Writes the math handler's command lists from the backends that package.json pins.
// A command is offered only if a sample of it renders; the others are merely known.
import { readFileSync, writeFileSync } from "node:fs";
import * as backends from "./backends.mjs";

const target =
  process.argv[2] ?? "../../server/src/main/resources/org/intarsia/server/builtin/math";
const isForUsers = (name) => /^\\([a-zA-Z]+|[^a-zA-Z\n\r\t\u0080-\uffff])$/.test(name);
const sorted = (names) => [...new Set(names)].sort();
const INTERNAL =
  /^\\(mhchem|DOTS|(blue|teal|green|gold|red|maroon|purple|mint|gray)[A-I]$|ka[BG]|(err)?message$|show$|noexpand$|expandafter$)/;

/** Rows of `names | usage | sample | description`, where `@` stands for the name. */
const notes = new Map();
for (const row of readFileSync(new URL("notes.txt", import.meta.url), "utf8").split("\n")) {
  if (row === "" || row.startsWith("#")) continue;
  const [names, usage, sample, description] = row.split(" | ").map((cell) => cell.trim());
  for (const name of names.split(" ")) {
    const filled = (text) => text.replaceAll("@", name);
    notes.set(name, { usage: filled(usage), sample: filled(sample || usage), description });
  }
}

function firstThatRenders(backend, forms) {
  for (const form of forms) {
    try {
      return { ...form, mathml: backend.render(form.sample) };
    } catch {
      // The next form may fit.
    }
  }
}

/** The one character that a rendering shows, if it is no more than that. */
function symbolOf(mathml) {
  const text = mathml
    .replace(/<annotation.*<\/annotation>|<(?:[^">]|"[^"]*")*>|\s/gs, "")
    .replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(parseInt(code, 16)))
    .replace("&lt;", "<")
    .replace("&gt;", ">")
    .replace("&amp;", "&");
  return /^[^\p{C}\p{Z}\p{M}]\p{M}?$/u.test(text) ? text : undefined;
}

function command(backend, name) {
  const guesses = ["", "{a}", "{a}{b}", "{a}{b}{c}"].map((tail) => ({
    usage: name + tail,
    sample: name + tail,
  }));
  if (INTERNAL.test(name)) return {};
  const found = firstThatRenders(backend, notes.has(name) ? [notes.get(name)] : guesses);
  if (!found) return {};
  const symbol = found.sample === name ? symbolOf(found.mathml) : undefined;
  return { usage: found.usage, sample: found.sample, symbol, description: found.description };
}

function environment(backend, name) {
  const around = (tail) => `\\begin{${name}}${tail} a \\end{${name}}`;
  const note = notes.get(name);
  const tail = (text) => text.slice(name.length);
  const form = { usage: note?.usage ?? name, sample: around(note ? tail(note.sample) : "") };
  return firstThatRenders(backend, [form]) ? { ...form, description: note?.description } : {};
}

// Some commands print when they are rendered.
const print = console.log;
console.log = console.warn = console.error = () => {};
const table = (names, entry) =>
  `{\n${names.map((name) => `${JSON.stringify(name)}:${JSON.stringify(entry(name))}`).join(",\n")}\n}`;
for (const [id, load] of Object.entries(backends)) {
  const backend = await load();
  const commands = sorted(backend.commands.filter(isForUsers));
  const added = (name) => {
    const { commands: own, environments } = backend.packages[name];
    return sorted([...own.filter(isForUsers), ...environments]);
  };
  writeFileSync(
    `${target}/${id}.json`,
    `{"version":"${backend.version}",
"commands":${table(commands, (name) => command(backend, name))},
"environments":${table(sorted(backend.environments), (name) => environment(backend, name))},
"packages":${table(
      sorted(Object.keys(backend.packages)).filter((name) => added(name).length > 0),
      added,
    )}}\n`,
  );
  print(`${id} ${backend.version}: ${commands.length} commands`);
}
