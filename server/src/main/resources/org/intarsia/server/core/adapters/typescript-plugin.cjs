// A plugin for tsserver. Virtual documents are not on disk, so they land in an inferred project.
// This gives that project the real one's options and ambient types, and adds Intarsia's requests.

const path = require("node:path");
const { lendLoadedNames } = require("./loaded-scripts.cjs");
const { misuseAt } = require("./misuse.cjs");

const MOST_AMBIENT_FILES = 64;
const BUILD_OUTPUT = /\/(dist|build|out|node_modules)\//;
// The errors of `noImplicitAny`.
const isImplicitAny = (code) =>
  (code >= 7005 && code <= 7057 && ![7027, 7028, 7029, 7030].includes(code)) || code === 2602;

// They say what is built and where to, which a lone file would only be faulted for.
const OF_THE_BUILD = [
  "composite",
  "incremental",
  "rootDir",
  "outDir",
  "outFile",
  "declaration",
  "declarationDir",
  "declarationMap",
  "emitDeclarationOnly",
  "isolatedDeclarations",
  "tsBuildInfoFile",
  "plugins",
  "configFilePath",
];

// What Intarsia has sent: the `root`, the `defaults`, the `paths` of the project's own packages,
// and the `mark` in the names of virtual documents.
let settings;
let project;
const configs = new Map();
// For each virtual document that Intarsia has asked about, whether it holds examples.
const isExample = new Map();
const sessions = new WeakSet();

function parseConfig(ts, file) {
  if (!configs.has(file)) {
    const host = {
      ...ts.sys,
      readDirectory: (root, _endings, excludes, includes, depth) =>
        ts.sys.readDirectory(root, [".d.ts"], excludes, includes, depth),
      onUnRecoverableConfigFileDiagnostic() {},
    };
    configs.set(file, ts.getParsedCommandLineOfConfigFile(file, {}, host));
  }
  return configs.get(file);
}

// A config that only lists others, as Vite's does, stands for the first that is not for build tools.
function configOf(ts, folder) {
  const file = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.posix.join(folder, name))
    .find((each) => ts.sys.fileExists(each));
  if (!file) {
    return path.dirname(folder) === folder ? undefined : configOf(ts, path.dirname(folder));
  }
  const config = parseConfig(ts, file);
  const listsOthers = config?.raw.files?.length === 0 && !config.raw.include?.length;
  const others =
    (listsOthers &&
      config.projectReferences?.map((each) => ts.resolveProjectReferencePath(each))) ||
    [];
  const main = others.find((each) => !each.endsWith(".node.json")) ?? others[0];
  const referenced = main && parseConfig(ts, main);
  return referenced
    ? { ...referenced, options: { ...config.options, ...referenced.options } }
    : config;
}

function ambientFiles(ts, config) {
  const isPackage = ts.sys.fileExists(`${settings.root}/package.json`);
  const files =
    config?.fileNames ??
    (isPackage
      ? ts.sys.readDirectory(settings.root, [".d.ts"], ["node_modules"], ["**/*"], 3)
      : []);
  const isAmbient = (text = "") =>
    /\bdeclare global\b/.test(text) ||
    !/^(import|export)\b/m.test(text) ||
    /^declare module\b/m.test(text);
  return files
    .filter(
      (file) =>
        file.endsWith(".d.ts") &&
        !BUILD_OUTPUT.test(file.slice(settings.root.length)) &&
        isAmbient(ts.sys.readFile(file)),
    )
    .slice(0, MOST_AMBIENT_FILES);
}

function readProject(ts) {
  const config = configOf(ts, settings.root);
  const options = {
    ...(config?.options ??
      ts.convertCompilerOptionsFromJson(settings.defaults, settings.root).options),
  };
  for (const key of OF_THE_BUILD) {
    delete options[key];
  }
  const paths = { ...options.paths };
  for (const [name, sources] of Object.entries(settings.paths)) {
    paths[name] = [...sources, ...(paths[name] ?? [])];
  }
  return {
    ambient: ambientFiles(ts, config),
    allowsImplicitAny: !(options.noImplicitAny ?? options.strict),
    options: {
      jsx: ts.JsxEmit.Preserve,
      pathsBasePath: settings.root,
      ...options,
      paths,
      allowJs: true,
      allowNonTsExtensions: true,
      noEmit: true,
      // Without it, an object that JavaScript makes is taken to have every member.
      noImplicitAny: true,
      // Otherwise all documents without an import would share their globals.
      moduleDetection: ts.ModuleDetectionKind?.Force,
    },
  };
}

function current(ts) {
  project ??= readProject(ts);
  return project;
}

// The source of a package is written for its own config, with its own aliases and kind of imports.
function resolveByOwnConfig(ts, host) {
  const resolve = host.resolveModuleNameLiterals?.bind(host);
  if (resolve) {
    host.resolveModuleNameLiterals = (names, file, ...rest) =>
      resolve(names, file, ...rest).map((result, i) => {
        const isSource =
          !result.resolvedModule && !file.includes("/node_modules/") && ts.sys.fileExists(file);
        if (!isSource) {
          return result;
        }
        const options = {
          ...configOf(ts, path.dirname(file))?.options,
          allowJs: true,
          moduleResolution: ts.ModuleResolutionKind.Bundler,
        };
        const again = ts.resolveModuleName(names[i].text, file, options, ts.sys);
        return again.resolvedModule ? again : result;
      });
  }
}

// JavaScript in an example is checked like TypeScript.
function markExamples(program) {
  for (const [file, holdsExamples] of isExample) {
    const source = program?.getSourceFile(file);
    if (source && holdsExamples) {
      source.checkJsDirective ??= { enabled: true, pos: 0, end: 0 };
    }
  }
}

function adopt(ts, { project: inferred, languageService: service }) {
  const setOptions = inferred.setCompilerOptions.bind(inferred);
  inferred.setCompilerOptions = () => setOptions(current(ts).options);
  inferred.setCompilerOptions();

  const ownFiles = inferred.getScriptFileNames.bind(inferred);
  inferred.getScriptFileNames = () => [...new Set([...ownFiles(), ...current(ts).ambient])];
  resolveByOwnConfig(ts, inferred);

  const updateGraph = inferred.updateGraph.bind(inferred);
  inferred.updateGraph = () => {
    const isSame = updateGraph();
    markExamples(inferred.getCurrentProgram());
    lendLoadedNames(ts, inferred.getCurrentProgram(), settings.mark);
    return isSame;
  };

  // The server also checks documents by itself. TypeScript would keep the result of one that came too early.
  const mayCheck = (file) => isExample.has(file) || !file.includes(settings.mark);
  return {
    ...service,
    getSuggestionDiagnostics: (file) =>
      mayCheck(file) ? service.getSuggestionDiagnostics(file) : [],
    getSemanticDiagnostics: (file) =>
      (mayCheck(file) ? service.getSemanticDiagnostics(file) : []).filter(
        (each) => !(current(ts).allowsImplicitAny && isImplicitAny(each.code)),
      ),
  };
}

// Authors label a block for its highlighter, which takes types and JSX under any of these labels.
function firstSyntaxError(ts, name, text) {
  const errorIn = (file) =>
    ts.createSourceFile(file, text, ts.ScriptTarget.Latest).parseDiagnostics[0]?.start ?? null;
  const error = errorIn(name);
  return error === null || errorIn("a.tsx") === null || errorIn("a.ts") === null ? null : error;
}

function addRequests(ts, { session, project: { projectService } }) {
  const requests = {
    announce({ file, holdsExamples }) {
      for (const closed of [...isExample.keys()].filter(
        (each) => !projectService.getScriptInfo(each)?.isScriptOpen(),
      )) {
        isExample.delete(closed);
      }
      isExample.set(ts.server.toNormalizedPath(file), holdsExamples);
      for (const each of projectService.inferredProjects) {
        markExamples(each.getCurrentProgram());
      }
      return true;
    },
    parse: ({ name, texts }) => texts.map((text) => firstSyntaxError(ts, name, text)),
    misuses({ file, findings }) {
      const name = ts.server.toNormalizedPath(file);
      const program = projectService
        .getDefaultProjectForFile(name, true)
        .getLanguageService()
        .getProgram();
      return findings.map(
        (each) => misuseAt(ts, program, program.getSourceFile(name), each) ?? null,
      );
    },
  };
  for (const [name, answer] of Object.entries(requests)) {
    session.addProtocolHandler(`intarsia/${name}`, (request) => ({
      response: answer(request.arguments),
      responseRequired: true,
    }));
  }
}

module.exports = ({ typescript: ts }) => {
  let inferred;
  return {
    create(info) {
      settings ??= info.config.root && info.config;
      if (info.session && !sessions.has(info.session)) {
        sessions.add(info.session);
        addRequests(ts, info);
      }
      if (!settings || info.project.projectKind !== ts.server.ProjectKind.Inferred) {
        return info.languageService;
      }
      inferred = info.project;
      return adopt(ts, info);
    },
    onConfigurationChanged(changed) {
      settings = changed;
      project = undefined;
      configs.clear();
      inferred?.setCompilerOptions();
    },
  };
};
