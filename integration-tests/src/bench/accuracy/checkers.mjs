// The programs that are measured. Each gives findings with a `key`, `path`, `severity`, `message`,
// the lines `from` and `to`, and the line of the `block` that they are in.
import { spawnSync } from "node:child_process";
import { env, folderWith, launcher } from "../tools.mjs";

function run(program, args, project, moreEnv) {
  const options = { cwd: project.root, env: { ...env, ...moreEnv }, encoding: "utf8" };
  const outcome = spawnSync(program, args, { ...options, maxBuffer: 2 ** 30 });
  if (outcome.error) throw outcome.error;
  return outcome;
}

/** A finding outside any fence, as in front matter, is a block of its own. */
function blockAt(page, line) {
  return page.blocks.find((block) => block.line <= line && line <= block.lastLine)?.line ?? line;
}

export const intarsia = (trust) => ({
  name: "intarsia",
  languages: ["js", "python"],
  reads: () => true,
  check(project, pages) {
    const paths = pages.map(({ path }) => path);
    const args = ["check", "--format=json", ...(trust ? ["--trust"] : []), "--", ...paths];
    const { status, stdout, stderr } = run(launcher, args, project);
    if (status !== 0 && status !== 1) throw new Error(`Its check did not finish:\n${stderr}`);
    const { files, blocks } = JSON.parse(stdout);
    const findings = files.flatMap(({ path, diagnostics }) =>
      diagnostics.map(({ range: { start, end }, severity = 1, source, code = "", message }) => {
        const from = start.line + 1;
        const rule = `${source}/${code}`.replaceAll(" ", "-");
        const page = pages.find((each) => each.path === path);
        const key = `${project.name}/${path}:${from}:${start.character + 1}:${rule}`;
        return { key, path, severity, message, from, to: end.line + 1, block: blockAt(page, from) };
      }),
    );
    return { findings, blocks };
  },
});

// Deno gets the options under which it finds the most, and may download nothing.
const DENO = [
  ...["check", "--doc-only", "--check-js", "--unstable-sloppy-imports"],
  ...["--no-lock", "--no-remote", "--node-modules-dir=manual"],
];
const DENO_ERROR =
  /^(?:(TS\d+) \[ERROR\]|error): (.*)\n(?:(?!TS\d+ \[|error: ).*\n)*? +at (\S+?)(?:[$#](\d+)-(\d+)\.\w+)?:(\d+):(\d+)$/gm;

export function deno(program) {
  const moreEnv = { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DENO_DIR: folderWith() };

  /**
   * One page a run, since a syntax error ends the run. Errors in other files are left out, and so
   * are those that only come of being offline.
   */
  function checkPage(project, page) {
    const { status, stderr } = run(program, [...DENO, `./${page.path}`], project, moreEnv);
    const errors = [...stderr.matchAll(DENO_ERROR)];
    if (status !== 0 && errors.length === 0) {
      console.error(`deno could not check ${page.path}: ${/^error.*/m.exec(stderr) ?? stderr}`);
    }
    return errors
      .filter(([, , , url, first]) => first && decodeURI(url).endsWith(`/${page.path}`))
      .filter(([, , message]) => !message.includes("--no-remote"))
      .map(([, code = "syntax", message, , first, last, line, column]) => ({
        key: `deno:${project.name}/${page.path}:${first}+${line}:${column}:${code}`,
        path: page.path,
        severity: 1,
        message,
        // It rewrites a block before it checks it, so its lines are not those of the page.
        from: Number(first),
        to: Number(last) - 1,
        block: Number(first),
        isVague: true,
      }));
  }

  return {
    name: "deno",
    languages: ["js"],
    reads: (page) => page.blocks.some(({ language }) => language === "js"),
    check: (project, pages) => ({ findings: pages.flatMap((page) => checkPage(project, page)) }),
  };
}
