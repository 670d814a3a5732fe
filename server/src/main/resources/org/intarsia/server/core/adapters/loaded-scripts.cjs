// Lets the scripts of a page see the files that it loads, which its virtual document names as
// references. Every file of the inferred project is a module, so that no two pages share globals.
// The names at the top of those files are therefore lent to the one document.

// For each document, the names that it has on loan.
const loans = new WeakMap();

function lend(ts, script, document, names) {
  // Only with these does TypeScript look for a name's references outside its own file.
  script.symbol.globalExports ??= new Map();
  for (const [name, symbol] of script.locals) {
    if (!document.locals.has(name)) {
      symbol.parent ??= script.symbol;
      symbol.isReferenced = ts.SymbolFlags.All;
      document.locals.set(name, symbol);
      names.push(name);
    }
  }
}

function lendLoadedNames(ts, program, mark) {
  for (const file of program?.getRootFileNames().filter((each) => each.includes(mark)) ?? []) {
    const document = program.getSourceFile(file);
    if (!document?.referencedFiles.length) {
      continue;
    }
    // This binds every file.
    program.getTypeChecker();
    for (const name of loans.get(document) ?? []) {
      document.locals.delete(name);
    }
    loans.set(document, []);
    // Of two declarations of a name, the later one counts.
    for (const reference of [...document.referencedFiles].reverse()) {
      const script = program.getSourceFile(
        ts.resolveTripleslashReference(reference.fileName, file),
      );
      // The flag is a node in a file that is a module by its own imports or exports.
      if (script?.externalModuleIndicator === true) {
        lend(ts, script, document, loans.get(document));
      }
    }
  }
}

module.exports = { lendLoadedNames };
