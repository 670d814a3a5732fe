// Says what one of TypeScript's findings is about. The fields are those of the record `Misuse`.

const MOST_MEMBERS = 2000;
const NO_MODULE = [2307, 2792];
const NO_EXPORT = [1192, 2305, 2459, 2460, 2613, 2614, 2724];
const NO_MEMBER = [2339, 2551, 2568, 2694, 2724];
const UTILITY = /^(Omit|Pick|Partial|Required|Readonly)$/;
const COUNT = [2554, 2555, 2575];

function nodeAt(ts, node, offset) {
  return (
    ts.forEachChild(node, (child) =>
      child.getStart() <= offset && offset < child.end ? nodeAt(ts, child, offset) : undefined,
    ) ?? node
  );
}

const fileOf = (declaration) => declaration.getSourceFile();

function misuseAt(ts, program, source, { offset, code }) {
  const checker = program.getTypeChecker();
  const node = nodeAt(ts, source, offset);
  const { parent } = node;
  const isAny = (type) => (type.flags & ts.TypeFlags.Any) !== 0;
  const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);

  function misuse(kind, declarations, more) {
    const files = [...new Set(declarations.map(fileOf))];
    const written = files.filter((each) => !program.isSourceFileDefaultLibrary(each));
    // Only the language's own globals are certain: the page may mean another `Request` than the DOM's.
    const isGlobal =
      written.length === 0 && files.some((each) => !/\/lib\.es[^/]*$/.test(each.fileName));
    return {
      kind,
      name: node.text ?? "",
      files: (written.length ? written : files).map((each) => each.fileName),
      isGlobal,
      ...more,
    };
  }

  // A base that did not resolve, as when a dependency is not installed, may bring any member.
  function hasUnknownBase(type, seen = new Set()) {
    const declarations = [type.symbol, type.aliasSymbol].flatMap(
      (symbol) => symbol?.declarations ?? [],
    );
    const bases = declarations
      .filter(
        (each) =>
          !seen.has(each) && seen.add(each) && !program.isSourceFileDefaultLibrary(fileOf(each)),
      )
      .flatMap(
        (each) =>
          each.heritageClauses
            ?.filter((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)
            .flatMap((clause) => clause.types) ?? [],
      )
      .flatMap((base) => [
        base,
        ...(UTILITY.test(base.expression.getText()) ? (base.typeArguments?.slice(0, 1) ?? []) : []),
      ]);
    return bases.some((base) =>
      partsOf(checker.getTypeAtLocation(base)).some(
        (each) => isAny(each) || hasUnknownBase(each, seen),
      ),
    );
  }

  function hasUnknownExports(module, seen = new Set()) {
    const stars = seen.has(module) ? [] : (module.exports?.get("__export")?.declarations ?? []);
    seen.add(module);
    return stars
      .map((star) => checker.getSymbolAtLocation(star.moduleSpecifier))
      .some((each) => !each || hasUnknownExports(each, seen));
  }

  function inModule(kind, symbol) {
    const module =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    if (!module?.declarations || module.name.includes("*")) {
      return undefined;
    }
    const members = checker.getExportsOfModule(module).map((each) => each.name);
    return misuse(kind, module.declarations, {
      members,
      isModule: true,
      isOpen: members.length === 0 || hasUnknownExports(module),
    });
  }

  // Whoever runs the code adds to these.
  function isExtendedGlobal({ name, declarations = [] }) {
    const inLibrary = declarations.filter((each) =>
      program.isSourceFileDefaultLibrary(fileOf(each)),
    );
    return (
      name === "ImportMeta" ||
      name === "globalThis" ||
      inLibrary.some((each) => !/\/lib\.es[^/]*$/.test(fileOf(each).fileName))
    );
  }

  // Its members follow from type arguments, which an example often leaves out.
  const isComputed = (type) =>
    (type.objectFlags & ts.ObjectFlags.Mapped) !== 0 && !UTILITY.test(type.aliasSymbol?.name ?? "");

  // What such a function takes is inferred from the call that made it, perhaps in another block.
  function isMadeOnPage({ expression }) {
    const declaration =
      ts.isIdentifier(expression) && checker.getSymbolAtLocation(expression)?.valueDeclaration;
    const variable = declaration && ts.findAncestor(declaration, ts.isVariableDeclaration);
    return Boolean(
      variable?.initializer &&
        !ts.isFunctionLike(variable.initializer) &&
        !/^require\(/.test(variable.initializer.getText()),
    );
  }

  function inType(kind, whole) {
    const types = partsOf(checker.getNonNullableType(whole)).map((each) =>
      checker.getApparentType(each),
    );
    const members = types.flatMap((each) => checker.getPropertiesOfType(each));
    // A member of one type of a union only lacks a check.
    if (members.length === 0 || members.some((each) => each.name === node.text)) {
      return undefined;
    }
    const symbols = types.flatMap((each) => (each.symbol ? [each.symbol] : []));
    const isModule = symbols.some(
      (each) => each.flags & ts.SymbolFlags.ValueModule && each.declarations?.some(ts.isSourceFile),
    );
    // In JavaScript, assigning to a member of an unknown name makes up a type. And `require` may give a module's default.
    const fallback = isModule && members.find((each) => each.name === "default");
    if (
      symbols.some((each) => each.declarations?.every(ts.isIdentifier)) ||
      (fallback && checker.getTypeOfSymbolAtLocation(fallback, node).getProperty(node.text))
    ) {
      return undefined;
    }
    const declarations = [...symbols, ...members].flatMap((each) => each.declarations ?? []);
    // A class of the page shows only the members that the text is about.
    const isExcerpt = symbols.some((each) =>
      each.declarations?.some((it) => ts.isClassLike(it) && fileOf(it) === source),
    );
    return misuse(kind, declarations, {
      members: members.slice(0, MOST_MEMBERS).map((each) => each.name),
      types: symbols.map((each) => each.name),
      isModule,
      ...(symbols.some(isExtendedGlobal) && { isGlobal: true }),
      isOpen:
        isExcerpt ||
        types.some(isComputed) ||
        types.some((each) => hasUnknownBase(each)) ||
        (isModule && symbols.some((each) => hasUnknownExports(each))),
    });
  }

  function member() {
    if (ts.isQualifiedName(parent)) {
      return inModule("MEMBER", checker.getSymbolAtLocation(parent.left));
    }
    const owner = ts.isPropertyAccessExpression(parent)
      ? parent.expression
      : ts.isBindingElement(parent) && parent.parent;
    // Outside a class, whoever calls a function gives it its `this`.
    const isBound =
      owner?.kind === ts.SyntaxKind.ThisKeyword && !ts.findAncestor(owner, ts.isClassLike);
    const found = owner && inType("MEMBER", checker.getTypeAtLocation(owner));
    return isBound && found?.files.includes(source.fileName) ? undefined : found;
  }

  function count() {
    let call = parent;
    const isAbout = (each) =>
      (ts.isCallExpression(each) || ts.isNewExpression(each)) &&
      checker.getResolvedSignature(each)?.declaration;
    while (call && !isAbout(call)) {
      call = call.parent;
    }
    // A comment or a spread among the arguments may stand for any number of them.
    if (
      !call ||
      isMadeOnPage(call) ||
      /\.\.\.|\/[/*]/.test(source.text.slice(call.expression.end, call.end))
    ) {
      return undefined;
    }
    // Only TypeScript itself marks every parameter that its code can do without.
    const isTooFew = offset < call.expression.end;
    return misuse("ARGUMENT_COUNT", [isAbout(call)], {
      isOpen: isTooFew && /\.(d\.[cm]?ts|[cm]?jsx?)$/.test(fileOf(isAbout(call)).fileName),
    });
  }

  function optionOrValue() {
    const call = ts.findAncestor(
      parent,
      (each) => ts.isCallExpression(each) || (ts.isFunctionLike(each) && "quit"),
    );
    if (call && isMadeOnPage(call)) {
      return undefined;
    }
    if (ts.isJsxAttribute(parent)) {
      const props = checker.getContextualType(parent.parent);
      const isReacts = ["key", "ref", "children"].includes(node.text);
      return props && !isReacts ? inType("PARAMETER", props) : undefined;
    }
    const isKey = parent.name === node && ts.isObjectLiteralExpression(parent.parent);
    const expected = isKey && checker.getContextualType(parent.parent);
    const known =
      expected &&
      partsOf(expected).flatMap((each) => checker.getPropertyOfType(each, node.text ?? "") ?? []);
    if (expected && known.length === 0) {
      return inType("PARAMETER", expected);
    }
    const isDeclared = parent.name === node && parent.type;
    const isAssigned = ts.isBinaryExpression(parent) && parent.left === node;
    const value =
      isKey || isDeclared
        ? parent.initializer
        : isAssigned
          ? parent.right
          : ts.isReturnStatement(node)
            ? node.expression
            : node;
    const { StringLike, NumberLike, BooleanLike, BigIntLike, Never, Undefined, Instantiable } =
      ts.TypeFlags;
    // Against a type that is written right there, a value that may be missing counts too.
    const parts = value && checker.getTypeAtLocation(value);
    const plain = parts && partsOf(isDeclared ? checker.getNonNullableType(parts) : parts);
    const isInferredAway =
      value && checker.getContextualType(value)?.flags & (Never | Undefined | Instantiable);
    if (
      !plain?.every((each) => each.flags & (StringLike | NumberLike | BooleanLike | BigIntLike)) ||
      isInferredAway
    ) {
      return undefined;
    }
    const isArgument = parent.arguments?.includes(node);
    const callee = isArgument && checker.getResolvedSignature(parent)?.declaration;
    // A variable may have its type from another example.
    if (callee && ts.isIdentifier(node) && fileOf(callee) !== source) {
      return undefined;
    }
    const written = isKey
      ? (known || []).flatMap((each) => each.declarations ?? [])
      : isAssigned
        ? checker.getSymbolAtLocation(node)?.declarations
        : [isArgument ? callee : (isDeclared || ts.isReturnStatement(node)) && node];
    // A type that was only inferred, or that depends on a type parameter, is not written anywhere.
    const declarations = (written ?? []).filter(
      (each) =>
        each &&
        (each === node || each.type || each.parameters?.some((it) => it.type)) &&
        !each.typeParameters,
    );
    return declarations.length ? misuse("VALUE", declarations) : undefined;
  }

  if (NO_MODULE.includes(code)) {
    return misuse("MODULE", []);
  }
  const statement = ts.findAncestor(node, (each) => each.moduleSpecifier);
  if (statement && NO_EXPORT.includes(code)) {
    return inModule("EXPORT", checker.getSymbolAtLocation(statement.moduleSpecifier));
  }
  return !parent
    ? undefined
    : NO_MEMBER.includes(code)
      ? member()
      : COUNT.includes(code)
        ? count()
        : optionOrValue();
}

module.exports = { misuseAt };
