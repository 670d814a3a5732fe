// Finds the programs that are compared, and installs those that are missing.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const RASS = "rassumfrassum==0.3.5";
const TAILWIND = "tailwindcss@4.3.5";
const home = process.env.INTARSIA_HOME ?? join(homedir(), ".cache", "intarsia-tests");
const scratch = mkdtempSync(join(tmpdir(), "intarsia-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The package, as users install it. A checkout's launcher first looks for changed sources. */
export const launcher = here("../../../server/target/intarsia/bin/intarsia");
if (!existsSync(launcher)) throw new Error("Build the package first: mvn package -Dquick");

export const env = { ...process.env, INTARSIA_HOME: home, XDG_CONFIG_HOME: scratch };

const run = (program, ...args) =>
  execFileSync(program, args, { env, stdio: ["ignore", "pipe", 2] });

export const jdk = (tool) =>
  process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", tool) : tool;

let listed;

export function listServers() {
  listed ??= JSON.parse(run(launcher, "servers", "--json")).servers;
  return listed;
}

export function programOf(id) {
  const find = () => listServers().find((server) => server.id === id);
  if (find().state !== "found") {
    run(launcher, "install", id);
    listed = undefined;
  }
  return find().location;
}

export function rass() {
  const folder = join(home, "bench", RASS);
  const program = join(folder, "bin", "rass");
  if (!existsSync(program)) {
    run("python3", "-m", "venv", folder);
    run(join(folder, "bin", "pip"), "install", "--quiet", RASS);
  }
  return program;
}

/** A `node_modules` folder that holds Tailwind. */
export function tailwindModules() {
  const folder = join(home, "bench", TAILWIND);
  if (!existsSync(join(folder, "node_modules"))) {
    run("npm", "install", "--ignore-scripts", "--prefix", folder, TAILWIND);
  }
  return join(folder, "node_modules");
}

/** A new folder with these files. It is removed at the end. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "project-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The first run after an install makes a class-data archive in the background. */
export async function awaitClassArchive() {
  const options = { env: { ...env, INTARSIA_JAVA_OPTS: "-XX:+PrintCommandLineFlags" } };
  for (let tries = 0; tries < 30; tries++) {
    const { stdout, stderr } = spawnSync(launcher, ["--version"], options);
    if (`${stdout}${stderr}`.includes("SharedArchiveFile")) return;
    await pause(1000);
  }
  throw new Error("The launcher made no class-data archive.");
}
