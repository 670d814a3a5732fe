// Node loads this ahead of a language server whose project is not trusted. From then on the process
// can read any file, but runs only the server's own code, and starts programs only in this folder.
"use strict";
const childProcess = require("node:child_process");
const fs = require("node:fs");
/** @type {any} Its declarations leave out the loader's own members. */
const Module = require("node:module");
const os = require("node:os");
const path = require("node:path");
const { fileURLToPath, pathToFileURL } = require("node:url");
const vm = require("node:vm");
const threads = require("node:worker_threads");

const PACKAGES = "node_modules";

// A thread has no script in its arguments, so it learns the server's from the environment.
if (threads.isMainThread) {
  const known = process.env.INTARSIA_OWN_PACKAGES ?? "";
  const script = process.execArgv.some((flag) => /^(-e|--eval)/.test(flag)) ? "" : process.argv[1];
  process.env.INTARSIA_OWN_PACKAGES = [known, script ?? ""].join(path.delimiter);
}
const starts = (process.env.INTARSIA_OWN_PACKAGES ?? "")
  .split(path.delimiter)
  .filter(Boolean)
  .map(real);
const ownFolders = new Set([__dirname, ...starts.map(installationOf)]);
let hasFollowedLinks = false;

function real(file) {
  try {
    return fs.realpathSync(file);
  } catch {
    return file;
  }
}

function ancestors(file) {
  const parent = path.dirname(file);
  return parent === file ? [file] : [file, ...ancestors(parent)];
}

function packageOf(file) {
  return ancestors(file).find((folder) => folder !== os.homedir() && manifestOf(folder).name);
}

function manifestOf(folder) {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  } catch {
    return {};
  }
}

// All that was installed along with a file. A script that is in no package has only itself.
function installationOf(file) {
  const outermost = ancestors(file).findLast((folder) => path.basename(folder) === PACKAGES);
  return outermost ?? packageOf(file) ?? file;
}

// Some package managers keep a server's dependencies elsewhere, behind links.
function followLinks() {
  const found = new Set(starts.map(packageOf).filter(Boolean));
  for (const folder of found) {
    ownFolders.add(folder);
    const { dependencies, optionalDependencies, peerDependencies } = manifestOf(folder);
    const places = [
      ...ancestors(folder).map((up) => path.join(up, PACKAGES)),
      ...Module.globalPaths,
    ];
    for (const name of Object.keys({
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
    })) {
      const place = places.map((each) => path.join(each, name)).find(fs.existsSync);
      if (place) found.add(real(place));
    }
  }
}

function isOwn(file) {
  const isKnown = () => ancestors(path.resolve(file)).some((folder) => ownFolders.has(folder));
  if (isKnown()) return true;
  if (hasFollowedLinks) return false;
  hasFollowedLinks = true;
  followLinks();
  return isKnown();
}

// Intarsia watches stderr for this sentence, and tells the user what trust would add.
function refuse(what) {
  const message = `Intarsia does not load untrusted code: ${String(what).slice(0, 200)}`;
  fs.writeSync(2, `${message}\n`);
  throw new Error(message);
}

function checkFile(file) {
  if (!isOwn(file)) refuse(file);
}

function checkUrl(url) {
  if (url.startsWith("file:")) checkFile(fileURLToPath(url));
  else if (!url.startsWith("node:")) refuse(url);
}

// This is a hook for `import`. JSON is data, whoever wrote it.
function load(url, context, next) {
  if (context.format !== "json" && context.format !== "builtin") checkUrl(url);
  return next(url, context);
}
exports.load = load;

// The check sees the arguments, and may change them.
function before(owner, name, check) {
  owner[name] = new Proxy(owner[name], {
    apply(target, self, args) {
      check(args);
      return Reflect.apply(target, self, args);
    },
    construct(target, args, subclass) {
      check(args);
      return Reflect.construct(target, args, subclass);
    },
  });
}

function guardRequire() {
  before(Module.prototype, "load", ([file]) => path.extname(file) === ".json" || checkFile(file));
  before(Module.prototype, "_compile", ([, file]) => file === "[eval]-wrapper" || checkFile(file));
  before(process, "dlopen", ([, file]) => checkFile(file.replace(/^\\\\\?\\/, "")));

  // Where the server asks for the project's copy of a package that it has itself, it gets its own.
  const resolve = Module._resolveFilename;
  Module._resolveFilename = function (request, parent, isMain, options) {
    const file = resolve.call(this, request, parent, isMain, options);
    if (!options?.paths || !path.isAbsolute(file) || file.endsWith(".json") || isOwn(file)) {
      return file;
    }
    try {
      return /^[@\w]/.test(request) ? resolve.call(this, request, parent, isMain) : file;
    } catch {
      return file;
    }
  };
}

// Loaders such as jiti read a file themselves, and hand its text and name to `vm`.
function guardScripts() {
  const places = {
    Script: 1,
    runInThisContext: 1,
    runInContext: 2,
    runInNewContext: 2,
    compileFunction: 2,
  };
  for (const [name, place] of Object.entries(places)) {
    before(vm, name, (args) => {
      const file = args[place]?.filename ?? args[place];
      if (typeof file === "string" && path.isAbsolute(file)) checkFile(file);
      else refuse("a script without a file");
    });
  }
}

function guardImport() {
  if (Module.registerHooks) {
    Module.registerHooks({ load });
  } else if (!Module.register) {
    throw new Error("Intarsia needs Node.js 20 or later in a project that is not trusted.");
  } else if (threads.isMainThread || threads.parentPort) {
    // The thread that runs the hooks has no port, and must not start another.
    Module.register(pathToFileURL(__filename));
  }
  // A later hook would run first, and could pass this one by.
  for (const name of ["register", "registerHooks"].filter((each) => Module[each])) {
    before(Module, name, () => refuse("a hook for modules"));
  }
}

function guardPrograms() {
  const leaveProject = (args) => {
    const at = args.findIndex((each) => each?.cwd);
    if (at >= 0) args[at] = { ...args[at], cwd: __dirname };
  };
  before(childProcess.ChildProcess.prototype, "spawn", leaveProject);
  for (const name of ["spawnSync", "execSync", "execFileSync"]) {
    before(childProcess, name, leaveProject);
  }
}

guardRequire();
guardScripts();
guardImport();
guardPrograms();
Module.syncBuiltinESMExports();
