import ts from 'typescript';

/** Property names that other code reads or writes, although the public types do not show them. */
const FOREIGN = [
  ...['Zone', 'root', 'run'], // zone.js
  ...['attach', 'detach'], // the author panel, which is built apart
  ...['draw', 'memory'], // the SIMD kernel's exports
  ...['quot', 'apos', 'amp', 'lt', 'gt', 'nbsp', 'colon'], // looked up by a user's text
  ...['hostConnected', 'hostDisconnected', 'hostUpdate', 'hostUpdated'], // a page's own controllers
];

/** Every property name that can be reached from the package's types, and so must survive minifying. */
export function publicNames() {
  const program = ts.createProgram(['src/index.ts'], { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const names = new Set(FOREIGN);
  const seen = new Set();
  const isOurs = (symbol) => symbol.declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'));
  const visit = (type) => {
    if (seen.has(type)) return;
    seen.add(type);
    const parts = type.types ?? (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []);
    parts.forEach(visit);
    for (const signature of type.getCallSignatures()) {
      [signature.getReturnType(), ...signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol))].forEach(visit);
    }
    for (const property of type.getProperties().filter(({ name }) => !/^(#|_)/.test(name))) {
      names.add(property.name);
      if (isOurs(property)) visit(checker.getTypeOfSymbol(property));
    }
  };
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile('src/index.ts')))) {
    visit(checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)));
  }
  return [...names];
}
