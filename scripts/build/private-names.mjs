// Works out which property names only the drop-in file itself uses, so that they can be shortened.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** Declared in the source, but belonging to zone.js, Trusted Types, the kernel and the panel, which is built apart. */
const SHARED = [
  'Zone',
  'root',
  'run',
  'trustedTypes',
  'createPolicy',
  'createScriptURL',
  'draw',
  'memory',
  'attach',
  'detach',
];

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isForeign = (symbol) => symbol?.declarations?.some((node) => !isOurs(node));

/** Every name that can be reached from the package's types. */
function publicNames(checker, entry) {
  const names = [];
  const seen = new Set();
  const visit = (type) => {
    if (seen.has(type)) return;
    seen.add(type);
    (type.types ?? (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [])).forEach(visit);
    for (const signature of type.getCallSignatures()) {
      [signature.getReturnType(), ...signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol))].forEach(
        visit,
      );
    }
    for (const property of type.getProperties().filter(({ name }) => !/^[#_]/.test(name))) {
      names.push(property.name);
      if (property.declarations?.some(isOurs)) visit(checker.getTypeOfSymbol(property));
    }
  };
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
    visit(checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)));
  }
  return names;
}

/** The property that a name in the source stands for. */
function propertyOf(checker, name) {
  const { parent } = name;
  const inType = (type) => (type?.types ?? [type]).map((each) => each?.getProperty(name.text)).find(Boolean);
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return checker.getSymbolAtLocation(name);
  if (ts.isObjectBindingPattern(parent.parent)) return inType(checker.getTypeAtLocation(parent.parent));
  if (ts.isObjectLiteralExpression(parent.parent)) return inType(checker.getContextualType(parent.parent));
}

/** Matches the members of the source's own types, unless a page, the platform or Lit knows one by the same name. */
export function privateNames() {
  const roots = ['src/index.ts', 'src/element/base.drop-in.ts', 'src/element/load-author.drop-in.ts'];
  const program = ts.createProgram(roots, {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const declared = new Set();
  const kept = new Set([
    ...SHARED,
    ...publicNames(checker, program.getSourceFile(roots[0])),
    ...readFileSync('node_modules/lit-html/lit-html.js', 'utf8').match(/\w+/g),
  ]);
  const visit = (node) => {
    if ((ts.isTypeElement(node) || ts.isClassElement(node)) && node.name && ts.isIdentifier(node.name))
      declared.add(node.name.text);
    if (ts.isStringLiteral(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    if (ts.isIdentifier(node) && isForeign(propertyOf(checker, node))) kept.add(node.text);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getSourceFiles()) if (isOurs(file) && !file.fileName.includes('src/author/')) visit(file);
  // Names that start with _$ are Lit's own private ones.
  return new RegExp(`^(_\\$.*|${[...declared].filter((name) => !kept.has(name)).join('|')})$`);
}
