// A Vite plugin that takes the spaces and the long names out of the shaders, which are templates marked /* glsl */.
import { readdirSync, readFileSync } from 'node:fs';

const SHADER = /\/\* glsl \*\/ `([^`]*)`/g;

const ALL = readdirSync('src/render', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => readFileSync(`src/render/${name}`, 'utf8').match(SHADER) ?? [])
  .join('\n');

/** Functions, parameters and variables. Uniforms are set by name, so theirs stay. */
function shortNames() {
  const kept = ['main', ...ALL.match(/uniform[^;]*/g).flatMap((line) => line.match(/\w+/g))];
  const declared = [...ALL.matchAll(/(?:\b(?:float|[iu]?vec\d|void) (\w{3,}))|, (\w{3,}) =/g)].map(
    ([, a, b]) => a ?? b,
  );
  const names = [...new Set(declared)].filter((name) => !kept.includes(name));
  // In capitals, which no shader uses.
  return new Map(names.map((name, i) => [name, String.fromCharCode(65 + (i % 26)) + (Math.floor(i / 26) || '')]));
}

const SHORT_NAMES = shortNames();

/** A directive keeps the line break that ends it, and a sign the space before a placeholder, which may be negative. */
const compact = (shader) =>
  shader
    .replace(/\$\{[^}]*\}|\.?\w+/g, (word) => SHORT_NAMES.get(word) ?? word)
    .replace(/(?<!#version 300 es)\n\s*/g, ' ')
    .replace(/ ?([=,;(){}<>*/?:&|]) ?/g, '$1')
    .replace(/ ?([+-]) (?!\$)| ([+-])/g, '$1$2');

export const compactShaders = {
  name: 'compact-shaders',
  enforce: 'pre',
  transform(code) {
    if (!code.includes('/* glsl */')) return null;
    // The line breaks follow the shader, so that the source map holds for what comes after it.
    const breaksOf = (shader) => shader.replace(/(?<=#version 300 es)\n|[^\n]/g, '');
    return { code: code.replace(SHADER, (_all, shader) => `\`${compact(shader)}\`${breaksOf(shader)}`), map: null };
  },
};
