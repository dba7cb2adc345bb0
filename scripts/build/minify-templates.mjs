import { transformSync } from 'esbuild';
import ts from 'typescript';

const minifyCss = (css) => transformSync(css, { loader: 'css', minify: true }).code.trim();

/** Drops the line breaks between tags and bindings. Any other becomes a space, as a browser would show it. */
const minifyHtml = (html) =>
  html.replace(/(^`|>)\s*\n\s*(?=<|\$\{$|`$)|(^\})\s*\n\s*(?=<|`$)|\s+(?=\/?>)/g, '$1$2').replace(/\s*\n\s*/g, ' ');

const minifyGlsl = (glsl) => {
  const [version, ...lines] = glsl.split('\n');
  const code = lines.map((line) => line.replace(/\/\/.*/, '')).join(' ');
  return `${version}\n${code.replace(/\s+/g, ' ').replace(/ ?([^\w .]) ?/g, '$1')}`;
};

/** The edits for one node: [literal, new text]. */
function editsOf(node) {
  if (ts.isNoSubstitutionTemplateLiteral(node) && node.getFullText().includes('/* glsl */')) {
    return [[node, JSON.stringify(minifyGlsl(node.text))]];
  }
  if (!ts.isTaggedTemplateExpression(node)) return [];
  const { tag, template } = node;
  // As a call with a plain string, which `compact` can move. Lit's `css` reads only the array.
  if (tag.getText() === 'css') return [[template, `([${JSON.stringify(minifyCss(template.text))}])`]];
  if (tag.getText() !== 'html') return [];
  const literals = template.head ? [template.head, ...template.templateSpans.map((span) => span.literal)] : [template];
  return literals.map((literal) => [literal, minifyHtml(literal.getText())]);
}

/** A Vite plugin that minifies the HTML, CSS and GLSL in template literals. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('.ts')) return null;
    const edits = [];
    const visit = (node) => {
      edits.push(...editsOf(node));
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    return edits
      .sort(([a], [b]) => b.end - a.end)
      .reduce(
        (text, [literal, minified]) => text.slice(0, literal.getStart()) + minified + text.slice(literal.end),
        code,
      );
  },
});
