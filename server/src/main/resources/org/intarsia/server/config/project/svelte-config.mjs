// Evaluates a Svelte config, and writes what it says of SvelTeX and mdsvex as a [handlers] table.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";

const { file, answer, limitMs } = JSON.parse(process.env.INTARSIA_INPUT ?? "");

// A config that loops must end even if Intarsia is gone by then.
new Worker(`setTimeout(() => process.kill(process.pid, "SIGKILL"), ${2 * limitMs})`, {
  eval: true,
  execArgv: [],
});

function element({ type, documentClass, preamble = "", preset = [] }) {
  if (type !== "tex") return { type };
  const { name = "standalone", options = [] } =
    typeof documentClass === "string" ? { name: documentClass } : (documentClass ?? {});
  const hasTikz = [preset].flat().some((each) => each.name === "tikz");
  return {
    type,
    "document-class": (options.length > 0 ? `[${options}]` : "") + name,
    preamble: [preamble, "\\usepackage{xcolor}", ...(hasTikz ? ["\\usepackage{tikz}"] : [])].join(
      "\n",
    ),
  };
}

function macros(table, mark) {
  const source = (value) =>
    typeof value === "string" ? value : Array.isArray(value) ? String(value[0]) : "";
  return Object.entries(table ?? {}).map(([name, value]) => [mark + name, source(value)]);
}

function sveltex({ mathBackend, configuration: { extensions, markdown, math, verbatim } }) {
  const { dollars, inline, display } = math?.delims ?? {};
  const tex = math?.mathjax?.tex ?? {};
  return {
    sveltex: {
      extensions,
      dollars,
      "single-dollar": inline?.singleDollar,
      parentheses: inline?.escapedParentheses,
      brackets: display?.escapedSquareBrackets,
      directives: markdown?.directives?.enabled,
      components: markdown?.components?.filter((each) => each.importPath).map((each) => each.name),
      verbatim: Object.fromEntries(
        Object.entries(verbatim ?? {}).flatMap(([tag, own]) =>
          [tag, ...(own.aliases ?? [])].map((name) => [name, element(own)]),
        ),
      ),
    },
    math: {
      backend: mathBackend,
      macros: Object.fromEntries([...macros(math?.katex?.macros, ""), ...macros(tex.macros, "\\")]),
      packages: Array.isArray(tex.packages) ? tex.packages : tex.packages?.["[+]"],
    },
  };
}

async function read() {
  const config = await (await import(pathToFileURL(file).href)).default;
  const preprocessors = await Promise.all([config.preprocess].flat(Infinity));
  const named = (name) => preprocessors.find((each) => each?.name === name);
  const handlers = named("sveltex") ? sveltex(named("sveltex")) : { sveltex: {} };
  if (named("mdsvex")) {
    // It keeps its options to itself, but Svelte has to be told the extensions too.
    const taken = [".svelte", ...(handlers.sveltex.extensions ?? [])];
    handlers.sveltex["mdsvex-extensions"] = config.extensions?.filter(
      (each) => !taken.includes(each),
    );
  }
  return handlers;
}

const outcome = await read().then(
  (handlers) => ({ handlers }),
  (error) => ({ error: String(error).split("\n")[0] }),
);
writeFileSync(answer, JSON.stringify(outcome));
process.exit(0);
