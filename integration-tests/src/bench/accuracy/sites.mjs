// Finds the places where a page's examples use a package. A site has a `kind`, the `name` that
// stands there, its `offset` in the page, and `isDirect` if it follows right on an imported name
// or on a variable that was assigned from one.
import { EventEmitter } from "node:events";
import { ServerResponse } from "node:http";
import { Duplex } from "node:stream";
import { blank, escaped, itemsAt, masked, word } from "./lexing.mjs";

/** Blocks that their authors have marked as no working code. */
const LEFT_OUT = /\b(ignore|no-?check|compile_fail|diff)\b|test=["']?skip/;

/** Members that a value may have from its language, though the package has one of that name too. */
const STANDARD = {
  js: new Set(
    [Object, Function, Array, String, Number, Date, Promise, Map, Set, URL, Response, Headers]
      .concat(EventEmitter, Duplex, ServerResponse)
      .flatMap((type) => Object.getOwnPropertyNames(type.prototype))
      .concat("message", "stack", "cause", "default"),
  ),
  python: new Set(
    `add append clear close copy count decode encode extend format get index insert items join keys
    lower name pop read remove replace sort split strip update upper value values write`.split(
      /\s+/,
    ),
  ),
};

export function sitesOf(page, pkg, declared) {
  const sites = [];
  // What each name stands for, by the last import or assignment: a module, an export or a value.
  const roots = new Map();
  const blocks = page.blocks.filter(({ language }) => language === pkg.language);
  const codes = blocks.map((block) => masked(withoutOutput(block.code), pkg.language));
  const isPagesOwn = ownNames(codes.join("\n"));
  blocks.forEach((block, index) => {
    const add = (site) => {
      if (LEFT_OUT.test(block.info) || site.name.length < 3) return;
      sites.push({ ...site, offset: block.start + site.offset, block: block.line });
    };
    const read = pkg.language === "js" ? jsImports : pythonImports;
    const { rest, imports } = read(block.code, codes[index], pkg);
    for (const { site, local, root } of imports) {
      if (site && (site.kind === "module" || declared.words.has(site.name))) add(site);
      if (local) roots.set(local, root);
    }
    for (const site of uses(rest, roots, pkg.language, declared)) {
      if (site.kind !== "member" || !isPagesOwn(site.name)) add(site);
    }
  });
  return sites;
}

/** In a transcript of Python's prompt, only the lines after a prompt are code. */
function withoutOutput(code) {
  if (!/^\s*>>> /m.test(code)) return code;
  return code.replace(/^(\s*(?:>>>|\.\.\.) )?.*/gm, (line, prompt) =>
    prompt ? blank(prompt) + line.slice(prompt.length) : blank(line),
  );
}

/** The page may give a value a member itself, as a field of its own model. */
function ownNames(code) {
  return (name) =>
    new RegExp(
      `(?:def|function) ${escaped(name)}\\b|${word(name).source}\\??\\s*(?::|=(?!=)|\\(.*\\) \\{)`,
    ).test(code);
}

const JS_IMPORT =
  /\bimport\s+(?:type\s+)?([\w$\s,*{}]+?)\s*from\s*(["']) *\2|\b(?:const|let|var)\s+([\w$]+|\{[\w$\s,:]*\})\s*=\s*require\((["']) *\4(?=\)(?!\.))/dg;

/** Gives the imports, and the code without them. */
function jsImports(text, code, pkg) {
  const imports = [];
  for (const match of code.matchAll(JS_IMPORT)) {
    const end = match.index + match[0].length - 1;
    const from = text.slice(code.lastIndexOf(code[end], end - 1) + 1, end);
    const isOwn = `${from}/`.startsWith(`${pkg.name}/`);
    const name = /\/([\w-]+)$/.exec(from.slice(pkg.name.length))?.[1];
    if (isOwn && name) {
      imports.push({ site: { kind: "module", name, offset: end - name.length, module: from } });
    }
    const clause = match[1] ?? match[3];
    const [start] = match.indices[1] ?? match.indices[3];
    for (const item of clause.matchAll(
      /(?:type\s+)?([\w$]+|\*)(?:(?:\s+as\s+|\s*:\s*)([\w$]+))?/dg,
    )) {
      const [, name, local = name] = item;
      const isNamed = clause.lastIndexOf("{", item.index) >= 0 && name !== "default";
      const site = { kind: "export", name, offset: start + item.indices[1][0], isDirect: true };
      const root = { name: isNamed ? name : local, is: name === "*" ? "module" : "export" };
      imports.push({ site: isOwn && isNamed && site, local, root: isOwn && root });
    }
  }
  return { imports, rest: code.replace(JS_IMPORT, blank) };
}

const PYTHON_IMPORT =
  /^[ \t]*(?:from ([\w.]+) import (\([^)]*\)|.*)|import ([\w.]+)(?: as (\w+))?)/dgm;

function pythonImports(_, code, pkg) {
  const imports = [];
  for (const match of code.matchAll(PYTHON_IMPORT)) {
    const module = match[1] ?? match[3];
    const parts = module.split(".");
    const isOwn = parts[0] === pkg.name;
    const path = [pkg.folder, ...parts.slice(1)].join("/");
    const exists = pkg.sources.has(`${path}.py`) || pkg.sources.has(`${path}/__init__.py`);
    if (isOwn && exists && parts.length > 1) {
      const [, end] = match.indices[1] ?? match.indices[3];
      const name = parts.at(-1);
      imports.push({ site: { kind: "module", name, offset: end - name.length, module, path } });
    }
    if (match[3]) {
      imports.push({ local: match[4] ?? parts[0], root: isOwn && { name: module, is: "module" } });
    }
    for (const item of match[2]?.matchAll(/(\w+)(?: as (\w+))?/g) ?? []) {
      const [, name, local = name] = item;
      const site = {
        kind: "export",
        name,
        offset: match.indices[2][0] + item.index,
        isDirect: true,
      };
      imports.push({ site: isOwn && exists && site, local, root: isOwn && { name, is: "export" } });
    }
  }
  return { imports, rest: code.replace(PYTHON_IMPORT, blank) };
}

// A name that is bound anew, with the first name of its value; or else a name that is used.
const BINDING_OR_NAME =
  /(?:(?:^[ \t]*|\b(?:const|let|var) )([\w$]+)(?:: [^=\n]+)? = |\bwith (?=.* as (\w+):))(?=(?:await |new )*([\w$]*))|\b(?:class|def|function|for) ([\w$]+)|(?<![\w$.])([\w$]+)/gm;

function* uses(code, roots, language, declared) {
  let pending;
  for (const match of code.matchAll(BINDING_OR_NAME)) {
    const [text, assigned, entered, value, redeclared, used] = match;
    // In `client = client.copy()`, the value is read before the name is bound.
    if (pending && match.index > pending.after) {
      roots.set(pending.name, pending.root);
      pending = undefined;
    }
    if (redeclared) roots.delete(redeclared);
    if (assigned ?? entered) {
      const after = code.indexOf(value, match.index + text.length);
      pending = { name: assigned ?? entered, after };
    } else if (roots.get(used)) {
      const end = match.index + text.length;
      const isOwn = yield* chain(code, end, roots.get(used), language, declared);
      if (isOwn && pending?.after === match.index) pending.root = { is: "value" };
    }
  }
  if (pending) roots.set(pending.name, pending.root);
}

/** Follows the members and calls after a root while they are the package's. Returns if all are. */
function* chain(code, start, root, language, declared) {
  const step = /\s*\??\.([\w$]+)|(?:<[\w$\s,.[\]]*>)?\(/y;
  let callee = root.name;
  let isDirect = true;
  let last = start;
  step.lastIndex = start;
  for (let match = step.exec(code); match; match = step.exec(code)) {
    const name = match[1];
    if (name) {
      const isExport = isDirect && root.is === "module";
      const isKnown = isExport ? declared.words.has(name) : declared.members.has(name);
      const isWritten = /^\s*=(?!=)/.test(code.slice(step.lastIndex, step.lastIndex + 9));
      if (!isKnown || isWritten) return false;
      if (isExport || !STANDARD[language].has(name)) {
        const kind = isExport ? "export" : "member";
        yield { kind, name, offset: step.lastIndex - name.length, isDirect };
      }
    } else {
      const { items, end } = itemsAt(code, step.lastIndex - 1);
      for (const { key, offset, index } of callee ? keysIn(code, items, language) : []) {
        if (declared.parametersOf(callee, index).includes(key)) {
          yield { kind: "parameter", name: key, offset, isDirect: true, callee };
        }
      }
      step.lastIndex = end;
    }
    isDirect &&= !name;
    callee = name;
    last = step.lastIndex;
  }
  return code[last] !== "[";
}

/** The keyword arguments of a Python call, or the keys of the objects among JavaScript's. */
function keysIn(code, items, language) {
  const keyOf = ({ start, text }, pattern, index) => {
    const [, space, key] = pattern.exec(text) ?? [];
    return key ? [{ key, offset: start + space.length, index }] : [];
  };
  if (language === "python") return items.flatMap((item) => keyOf(item, /^(\s*)(\w+)\s*=(?!=)/, 0));
  return items.flatMap(({ start, text }, index) =>
    text.trimStart().startsWith("{")
      ? itemsAt(code, start + text.indexOf("{")).items.flatMap((item) =>
          keyOf(item, /^(\s*)([\w$]+)\s*:/, index),
        )
      : [],
  );
}
