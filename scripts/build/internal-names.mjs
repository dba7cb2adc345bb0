// Finds the property names that only our own code knows, which the minifier may therefore shorten.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const filesIn = (folder, ending = '.ts') =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

const wordsOf = (text) => text.replace(/\/\*[^]*?\*\//g, '').match(/[\w$]+/g) ?? [];

/** What `pick` gives for each node of some files. */
function collect(paths, pick) {
  const found = [];
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isLiteralTypeNode(node)) return;
    found.push(...(pick(node) || []));
    ts.forEachChild(node, visit);
  };
  for (const path of paths) visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest));
  return found;
}

const nameOf = (node) => node.name && ts.isIdentifier(node.name) && [node.name.text];
const memberOf = (node) => (ts.isClassElement(node) || ts.isTypeElement(node)) && nameOf(node);
const propertyOf = (node) =>
  memberOf(node) || ((ts.isObjectLiteralElement(node) || ts.isPropertyAccessExpression(node)) && nameOf(node));

/** A string of one word may be a key. A template may be CSS or a shader, whose classes and uniforms are set by key. */
function keysIn(node) {
  if (ts.isTemplateLiteralToken(node)) return wordsOf((node.text.match(/\.\w+|uniform[^;]*/g) ?? []).join());
  return ts.isStringLiteral(node) && [node.text];
}

/** Members that our types declare, but none that a page, the panel, the kernel or a library knows. Terser spares the DOM's. */
export function internalNames() {
  const own = ['model', 'render', 'element', 'features'].flatMap((name) => filesIn(`src/${name}`));
  const lit = ['lit-html', 'lit-element', '@lit/reactive-element']
    .flatMap((name) => filesIn(`node_modules/${name}`, '.js'))
    .filter((path) => !/\/(development|node)\//.test(path));
  const shared = ['src/model/events.ts', 'src/author/editable-field.ts', 'src/element/core/platform.ts'];
  const kept = new Set([
    ...[...readFileSync('custom-elements.json', 'utf8').matchAll(/"name": "(\w+)"/g)].map(([, name]) => name),
    ...collect([...shared, ...filesIn('src/config'), ...lit], propertyOf),
    ...collect(['src/element/core/hooks.ts', 'src/element/stage/poster.ts', 'src/model/node.ts'], (node) =>
      /^(NodeSnapshot|P\w+Options)$/.test(nameOf(node)?.[0]) ? node.members.flatMap(nameOf) : [],
    ),
    ...collect(filesIn('src/render/assembly'), nameOf),
    ...collect([...own, ...shared, ...filesIn('src/config')], keysIn),
  ]);
  return [...new Set(collect(own, memberOf))].filter((name) => !kept.has(name));
}
