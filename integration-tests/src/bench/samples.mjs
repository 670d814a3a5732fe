// The code that is asked about, and where the cursor is in it.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { folderWith, tailwindModules } from "./tools.mjs";

export const CSS = {
  server: "css",
  language: "css",
  extension: "css",
  code: ".card {\n  color: red;\n  \n}\n\n.wrong {\n  colour: red;\n}\n",
  hover: { line: 1, character: 4 },
  completion: { line: 2, character: 2 },
};

export const TYPESCRIPT = {
  server: "typescript",
  language: "typescript",
  extension: "ts",
  code: 'export const names = ["a", "b"];\nnames.map((name) => name.length);\nnames.push(1);\n',
  hover: { line: 1, character: 7 },
};

export const PYTHON = {
  server: "pyright",
  language: "python",
  extension: "py",
  code: 'def total(cents: list[int]) -> int:\n    return sum(cents)\n\n\nprint(total(["a"]))\n',
};

export const TAILWIND = {
  server: "tailwind",
  language: "html",
  extension: "html",
  code: '<div class="p-4 p-2 "></div>\n',
  completion: { line: 0, character: 20 },
  folder() {
    const folder = folderWith({
      "package.json": '{ "devDependencies": { "tailwindcss": "^4.0.0" } }',
      "app.css": '@import "tailwindcss";\n',
    });
    symlinkSync(tailwindModules(), join(folder, "node_modules"));
    return folder;
  },
};
