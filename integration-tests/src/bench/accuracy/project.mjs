// A scratch copy of a project: its pages with their blocks, and the packages that it publishes.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { folderWith } from "../tools.mjs";

const FOREIGN = /^(\..*|node_modules|dist|vendor|venv|site-packages|target|__pycache__)$/;
const NOT_PUBLISHED =
  /(^|\/)(_*tests?_*|test-d|e2e|examples?|fixtures?|playground|templates?(-[^/]*)?|bench(marks?)?|scripts|docs?(_src)?|website)\/|\.(test|spec|tst|test-d)\./;
const LANGUAGES = {
  js: /^([cm]?[jt]sx?|javascript|typescript)$/,
  python: /^(py|python3?|pycon)$/,
};

const ENDINGS = { js: /\.[cm]?[jt]sx?$/, python: /\.pyi?$/ };

export class Project {
  constructor(folder) {
    this.name = basename(resolve(folder));
    this.root = join(folderWith(), this.name);
    const filter = (path) => basename(path) !== ".git";
    fs.cpSync(fs.realpathSync(folder), this.root, {
      recursive: true,
      verbatimSymlinks: true,
      filter,
    });
    fs.mkdirSync(join(this.root, ".git"));
    this.files = this.#list("").sort();
    this.pages = this.files
      .filter((path) => /\.mdx?$/i.test(path))
      .map((path) => ({ path, text: this.read(path) }))
      .map((page) => ({ ...page, blocks: blocksOf(page.text) }));
  }

  /** Links are left out, so that nothing is ever written outside the copy. */
  #list(folder) {
    return fs.readdirSync(join(this.root, folder), { withFileTypes: true }).flatMap((entry) => {
      const path = folder ? `${folder}/${entry.name}` : entry.name;
      if (entry.isDirectory()) return FOREIGN.test(entry.name) ? [] : this.#list(path);
      return entry.isFile() ? [path] : [];
    });
  }

  read(path) {
    return fs.readFileSync(join(this.root, path), "utf8");
  }

  /** The paths of all files in a language, published or not. */
  codeIn(language) {
    return this.files.filter((path) => ENDINGS[language].test(path));
  }

  /** Each has a `name` to import it by, a `language`, and `sources`, a map from path to text. */
  packages() {
    const published = this.files.filter((path) => !NOT_PUBLISHED.test(path));
    const sourcesIn = (folder, names) =>
      new Map(
        published
          .filter((path) => (folder === "." || path.startsWith(`${folder}/`)) && names.test(path))
          .map((path) => [path, this.read(path)]),
      );
    const npm = published
      .filter((path) => basename(path) === "package.json")
      .map((path) => ({ path, manifest: JSON.parse(this.read(path)) }))
      // Some packages are private in the repository, and published from a copy.
      .filter(({ manifest }) => manifest.name && (!manifest.private || manifest.exports))
      .map(({ path, manifest }) => ({
        name: manifest.name,
        language: "js",
        manifest: { path, json: manifest },
        sources: sourcesIn(dirname(path), ENDINGS.js),
      }));
    const isProject = (folder) =>
      ["pyproject.toml", "setup.py"].some((name) => this.files.includes(join(folder, name)));
    const python = published
      .filter((path) => basename(path) === "__init__.py")
      .map(dirname)
      .filter((folder) => isProject(dirname(folder).replace(/(^|\/)(src|python)$/, "") || "."))
      .map((folder) => ({
        name: basename(folder),
        language: "python",
        folder,
        sources: sourcesIn(folder, ENDINGS.python),
      }));
    return [...npm, ...python].filter(({ sources }) => sources.size > 0);
  }

  /** Does some work while files have other texts. The text null stands for no file. */
  withFiles(files, work) {
    const write = (path, content) => {
      const file = join(this.root, path);
      if (content === null) return fs.rmSync(file);
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.writeFileSync(file, content);
    };
    const before = [...files.keys()].map((path) => [
      path,
      this.files.includes(path) ? fs.readFileSync(join(this.root, path)) : null,
    ]);
    for (const [path, text] of files) write(path, text);
    try {
      work();
    } finally {
      for (const [path, bytes] of before) write(path, bytes);
    }
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

/** The fenced blocks. `line` is that of the opening fence, from one, and `start` the code's offset. */
function blocksOf(text) {
  const blocks = [];
  let open;
  let line = 0;
  for (const { 0: content, index } of text.matchAll(/.*\r?\n|.+/g)) {
    line++;
    const [, fence, info] = /^[ \t]*(?:[-*] +)?(`{3,}|~{3,})([^`]*?)\s*$/.exec(content) ?? [];
    if (fence && !open) {
      const label = /\w+/.exec(info)?.[0].toLowerCase() ?? "";
      const language = Object.keys(LANGUAGES).find((id) => LANGUAGES[id].test(label));
      open = { fence, info, language, line, start: index + content.length };
    } else if (fence?.startsWith(open.fence) && !info) {
      blocks.push({ ...open, lastLine: line, code: text.slice(open.start, index) });
      open = undefined;
    }
  }
  return blocks;
}
