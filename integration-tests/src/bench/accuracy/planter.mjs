// Plants mistakes in how a project's examples use its own packages. Intarsia has no say in where.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import { declarationsOf } from "./declarations.mjs";
import { escaped, masked, word, wordsOf } from "./lexing.mjs";
import { sitesOf } from "./sites.mjs";

export const KINDS = ["export", "module", "member", "parameter"];
export const SORTS = ["misspell", "remove"];

const SHOWS_OLD_CODE =
  /change-?log|migrat|upgrad|breaking|announce|(^|\/)(changes|history|release[^/]*|news|blog|versioned[^/]*|([^/]*-)?v\d[^/]*)[/.]/i;

/** Each one renames a word all over the source, and too many would leave little of it as it is. */
const MAX_REMOVALS = 12;

/** For each run of a checker: the `mistakes`, one a page at most, and the `files` that hold them. */
export function* plantings(project, seed, rounds) {
  if (rounds === 0) return;
  const packages = project.packages().map((pkg) => ({ ...pkg, declared: declarationsOf(pkg) }));
  const sites = project.pages
    .filter(({ path }) => !SHOWS_OLD_CODE.test(path))
    .flatMap((page) =>
      packages.flatMap((pkg) =>
        sitesOf(page, pkg, pkg.declared).map((it) => ({ ...it, page, pkg })),
      ),
    );
  for (const sort of SORTS) {
    const used = new Set();
    const counts = Object.fromEntries(KINDS.map((kind) => [kind, 0]));
    const nameOf = (site) => `${sort === "misspell" ? site.page.path : ""} ${site.name}`;
    for (let round = 0; round < rounds; round++) {
      const rank = (site) => hash([seed, sort, round, site.page.path, site.offset]);
      let open = sites
        .filter((site) => !used.has(nameOf(site)) && (sort === "misspell" || isRemovable(site)))
        .map((site) => ({ ...site, rank: rank(site) }))
        .sort((a, b) => a.rank - b.rank);
      const files = new Map();
      const mistakes = [];
      while (open.length > 0 && (sort === "misspell" || mistakes.length < MAX_REMOVALS)) {
        // The kind that has been planted least comes next, or exports would be most of them.
        const site = open.reduce((a, b) => (counts[b.kind] < counts[a.kind] ? b : a));
        counts[site.kind]++;
        used.add(nameOf(site));
        const becomes = (sort === "misspell" ? misspell : remove)(site, files, project);
        mistakes.push(describe(site, sort, becomes));
        open = open.filter(
          (it) => it.page !== site.page && (sort === "misspell" || !meet(it, site)),
        );
      }
      if (mistakes.length > 0) yield { mistakes, files };
    }
  }
}

/** Whether a checker has an error at the mistake that it did not have before. */
export function wasFound(mistake, findings, before) {
  const isThere = ({ path, severity, from, to }) =>
    path === mistake.path && severity === 1 && from <= mistake.line && mistake.line <= to;
  const old = new Set(before.filter(isThere).map(({ message }) => message));
  const name = mistake.sort === "misspell" ? mistake.becomes : mistake.name;
  const isOld = ({ message }) => old.has(message.replaceAll(mistake.becomes, mistake.name));
  return findings.some(
    (it) => isThere(it) && !isOld(it) && (!it.isVague || it.message.includes(name)),
  );
}

function hash(parts) {
  return createHash("sha256").update(JSON.stringify(parts)).digest().readUInt32BE();
}

function describe({ page, pkg, offset, kind, name }, sort, becomes) {
  const line = page.text.slice(0, offset).split("\n").length;
  const code = page.text.split("\n")[line - 1].trim();
  return { path: page.path, line, language: pkg.language, sort, kind, name, becomes, code };
}

/** A removal would hide another mistake on any page that uses the removed name. */
function meet(a, b) {
  const uses = (site, name) => site.page.blocks.some(({ code }) => word(name).test(code));
  return uses(a, b.name) || uses(b, a.name);
}

/** Swaps two letters, so that the result is no word of the package or of the page. */
function misspell({ page, pkg, name, offset, rank }, files) {
  const taken = wordsOf(page.text);
  const swaps = [...name.slice(2)].map(
    (_, at) => name.slice(0, at + 1) + name[at + 2] + name[at + 1] + name.slice(at + 3),
  );
  const free = [...swaps, `${name}zz`].filter(
    (it) => it !== name && !taken.has(it) && !pkg.declared.words.has(it),
  );
  const typo = free[rank % Math.max(1, free.length - 1)];
  files.set(page.path, page.text.slice(0, offset) + typo + page.text.slice(offset + name.length));
  return typo;
}

const subpathOf = ({ module, pkg }) => `.${module.slice(pkg.name.length)}`;

/**
 * A plain word such as `get` also names things of other libraries, and renaming those would break
 * the package itself. So would renaming a Python module's name without its file.
 */
function isRemovable(site) {
  const { kind, name, pkg } = site;
  if (kind === "module" && pkg.language === "js") {
    const subpaths = Object.keys(pkg.manifest.json.exports ?? {});
    return subpaths.includes(subpathOf(site)) && !subpaths.some((it) => it.includes("*"));
  }
  if (kind === "module") return pkg.sources.has(`${site.path}.py`) && filesNamed(site) === 1;
  // What comes from another library would still be there.
  if (kind === "export" && !pkg.declared.defined.has(name)) return false;
  if (pkg.declared.overridden.has(name)) return false;
  const isDistinct =
    /[a-z][A-Z]|[a-z]_[a-z]/.test(name) || (kind === "export" && /^[A-Z]/.test(name));
  return (
    site.isDirect && isDistinct && name !== pkg.name && (pkg.language === "js" || !filesNamed(site))
  );
}

function filesNamed({ name, pkg }) {
  return [...pkg.sources.keys()].filter((path) => path.split(/[/.]/).includes(name)).length;
}

/** Renames as a maintainer would, in the source and its tests, so that only the docs are left behind. */
function remove(site, files, project) {
  const { kind, name, pkg } = site;
  const becomes = `${name}${pkg.language === "python" && /^[a-z]/.test(name) ? "_next" : "Next"}`;
  if (kind === "module" && pkg.language === "js") {
    const { path, json } = pkg.manifest;
    const text = files.get(path) ?? JSON.stringify(json, null, 2);
    files.set(path, text.replace(`"${subpathOf(site)}": `, `"${subpathOf(site)}Next": `));
    return becomes;
  }
  const current = [...new Set([...pkg.sources.keys(), ...files.keys()])]
    .filter((path) => pkg.sources.has(path) || (pkg.folder && path.startsWith(`${pkg.folder}/`)))
    .map((path) => [path, files.has(path) ? files.get(path) : pkg.sources.get(path)])
    .filter(([, text]) => text !== null);
  for (const [path, text] of current) {
    const renamed =
      kind === "module" ? withModule(text, name, becomes) : withName(text, site, becomes);
    if (kind === "module" && basename(path) === `${name}.py`) {
      files.set(path, null).set(path.replace(/\w+\.py$/, `${becomes}.py`), renamed);
    } else if (renamed !== text) {
      files.set(path, renamed);
    }
  }
  for (const path of kind === "module" ? [] : project.codeIn(pkg.language)) {
    const text = files.has(path) ? files.get(path) : project.read(path);
    if (text?.includes(name)) files.set(path, withName(text, site, becomes));
  }
  return becomes;
}

/** In code, and in a string that is only the name, as in `__all__` or a key of a type. */
function withName(text, { name, pkg }, becomes) {
  if (!text.includes(name)) return text;
  const code = masked(text, pkg.language);
  return text.replace(word(name), (found, at) => {
    const isString = /^(["']).*\1$/.test(text.slice(at - 1, at + name.length + 1));
    return isString || code.startsWith(name, at) ? becomes : found;
  });
}

/** In Python's imports. A module that is imported by itself keeps its old name in that file. */
function withModule(text, name, becomes) {
  const last = `(?<=\\.)${escaped(name)}\\b`;
  return text
    .replace(
      new RegExp(`(?<=^\\s*(?:from|import) (?:\\.+|[\\w.]+\\.))${escaped(name)}\\b`, "gm"),
      becomes,
    )
    .replace(new RegExp(`(?<=["'][\\w.]*)${last}(?=["'])`, "g"), becomes)
    .replace(
      /^(\s*from [\w.]+ import )(\([^)]*\)|.*)/gm,
      (_, head, names) =>
        head +
        names.replace(
          new RegExp(`(?<!as )\\b${name}\\b( as \\w+)?`),
          (_, alias) => `${becomes}${alias ?? ` as ${name}`}`,
        ),
    );
}
