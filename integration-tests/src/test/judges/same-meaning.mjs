// Says of each pair of texts whether a parser that is not ours reads the same code in both.
// Usage: node same-meaning.mjs PAIRS.json PACKAGES_FOLDER PYTHON SHFMT
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const [pairsFile, packages, python, shfmt] = process.argv.slice(2);
const require = createRequire(join(packages, "package.json"));
const ts = require("typescript");
const parse5 = require("parse5");
const scss = require("postcss-scss");
const yaml = require("yaml");

/** JSX drops the lines of its text that are blank, and joins the others with a space. */
function jsxText(text) {
  return text.replace(/^\s*\n\s*|\s*\n\s*$/g, "").replace(/\s*\n\s*/g, " ");
}

function script(text, name) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  if (file.parseDiagnostics.length > 0) throw new Error("does not parse");
  const tree = (node) => {
    if (ts.isParenthesizedExpression(node)) return tree(node.expression);
    const children = [];
    ts.forEachChild(node, (child) => void children.push(tree(child)));
    const own = ts.isJsxText(node) ? jsxText(node.text) : node === file ? "" : node.text;
    return own === "" && ts.isJsxText(node)
      ? null
      : [
          node.kind,
          own,
          node.operator,
          node.flags & ts.NodeFlags.BlockScoped,
          children.filter(Boolean),
        ];
  };
  return tree(file);
}

function style(text) {
  const tight = (value = "", marks = ",") =>
    value
      .split(/("[^"]*"|'[^']*')/)
      .map((part, index) =>
        index % 2
          ? part
          : part
              .replace(/\s+/g, " ")
              .replace(new RegExp(` ?([${marks}]) ?`, "g"), "$1")
              .replace(/\( /g, "(")
              .replace(/ \)/g, ")"),
      )
      .join("")
      .trim();
  const tree = (node) => [
    node.type,
    node.name ?? node.prop,
    tight(node.selector, ",>+~="),
    tight(node.value),
    tight(node.params?.replace(/(\([\w$-]+)\s*:\s*/g, "$1:")),
    node.important,
    node.nodes?.filter((each) => each.type !== "comment").map(tree),
  ];
  return tree(scss.parse(text));
}

const INLINE =
  /^(a|abbr|b|cite|code|em|i|img|input|kbd|label|mark|q|s|small|span|strong|sub|sup|time|u|var)$/;

/** The elements with their attributes, and the text as a browser would lay it out. */
function markup(text) {
  const elements = [];
  const shown = (node, isPre) => {
    if (node.nodeName === "#text") {
      return isPre
        ? JSON.stringify(node.value).replaceAll(" ", "␣")
        : node.value.replace(/[ \t\r\n\f]+/g, " ");
    }
    if (node.nodeName === "#comment") return "";
    elements.push([node.nodeName, node.attrs]);
    const keeps = isPre || /^(pre|textarea)$/.test(node.nodeName);
    const inner = ((node.content ?? node).childNodes ?? [])
      .map((child) => shown(child, keeps))
      .join("");
    return INLINE.test(node.nodeName) ? inner : `¶${inner}¶`;
  };
  const lines = shown(parse5.parse(text), false);
  return [elements, lines.replace(/ +/g, " ").replace(/[ ¶]*¶[ ¶]*/g, "¶")];
}

function shell(text) {
  const run = spawnSync(shfmt, ["--to-json"], {
    input: text,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (run.status !== 0) throw new Error("does not parse");
  const isLayout = (key, value) =>
    /^(Backquotes|Comments|Last|\w+Last)$/.test(key) || value?.Offset !== undefined;
  return JSON.parse(run.stdout, (key, value) => (isLayout(key, value) ? undefined : value));
}

function data(text) {
  const documents = yaml.parseAllDocuments(text, { uniqueKeys: false });
  if (documents.some((each) => each.errors.length > 0)) throw new Error("does not parse");
  return documents.map((each) => each.toJS());
}

const readers = {
  javascript: (text) => script(text, "a.jsx"),
  javascriptreact: (text) => script(text, "a.jsx"),
  typescript: (text) => script(text, "a.ts"),
  typescriptreact: (text) => script(text, "a.tsx"),
  json: (text) => script(`(${text}\n)`, "a.js"),
  jsonc: (text) => script(`(${text}\n)`, "a.js"),
  css: style,
  scss: style,
  less: style,
  html: markup,
  shellscript: shell,
  yaml: data,
};

function read(language, text) {
  try {
    return JSON.stringify(readers[language](text));
  } catch {
    return null;
  }
}

const pairs = JSON.parse(readFileSync(pairsFile, "utf8"));
const inPython = fileURLToPath(new URL("read_code.py", import.meta.url));
const readByPython = JSON.parse(
  execFileSync(python, [inPython, pairsFile], { maxBuffer: 1 << 28 }),
);
const verdicts = pairs.map(({ language, before, after }, index) => {
  const [was, is] = readByPython[index] ?? [read(language, before), read(language, after)];
  return was === null ? "unread" : was === is ? "same" : "differs";
});
console.log(JSON.stringify(verdicts));
