// Data in JavaScript or TypeScript, such as the settings file of the original Resonance Field. It is parsed and never run.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type AnyNode, type Program } from 'acorn';
import { configEntries } from '../../config/config.js';
import { isObject } from '../../config/values.js';
import { findLists, readLists } from './choose-list.js';
import { listed, refuse, type Answers, type Imported } from './imported.js';
import { otherKindOfText, REACT_EXPORT } from './other-kinds.js';
import { limitOf, readData } from './read-json.js';

const GLOBALS = ['window', 'self', 'globalThis'];
/** `as const`, `satisfies Project[]` and the like, which change no value. */
const TYPE_WRAPPER = /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/;
const PICTURE_FILE = /\.(jpe?g|png|gif|webp|avif|svg)(\?.*)?$/i;
/** A few lines that double a text or a list would otherwise fill the memory. */
const LONGEST = 10_000;

/** Works out what is written out in a script: literals, and the names that were given to them before. */
class Reader {
  /** Values by name, with the properties of `window` among them. */
  readonly scope = new Map<string, unknown>();
  /** The lines of what only running could tell. */
  readonly unread: number[] = [];

  statement(node: AnyNode): void {
    if (node.type === 'ExportNamedDeclaration' && node.declaration) this.statement(node.declaration);
    else if (node.type === 'ExportDefaultDeclaration') this.scope.set('default', this.#value(node.declaration));
    else if (node.type === 'ImportDeclaration' && PICTURE_FILE.test(`${node.source.value}`)) {
      for (const { local } of node.specifiers) this.scope.set(local.name, node.source.value);
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations) if (init) this.#assign(id, init);
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      this.#assign(node.expression.left, node.expression.right);
    } else if (node.type === 'ExpressionStatement' && node.expression.type === 'ArrayExpression') {
      this.scope.set('default', this.#value(node.expression));
    }
  }

  #assign(target: AnyNode, value: AnyNode): void {
    const name = target.type === 'MemberExpression' ? target.property : target;
    if (name.type === 'Identifier') this.scope.set(name.name, this.#value(value));
  }

  #key(key: AnyNode, isComputed: boolean): string {
    return key.type === 'Identifier' && !isComputed ? key.name : String(this.#value(key));
  }

  #value(node: AnyNode): unknown {
    if (TYPE_WRAPPER.test(node.type)) return this.#value((node as unknown as { expression: AnyNode }).expression);
    if (node.type === 'Literal') return node.value;
    if (node.type === 'CallExpression' && node.arguments.length === 1) {
      const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
      if (callee.type === 'Identifier' && /^(freeze|require)$/.test(callee.name)) return this.#value(node.arguments[0]);
    }
    if (node.type === 'Identifier' && this.scope.has(node.name)) return this.scope.get(node.name);
    if (node.type === 'TemplateLiteral') {
      const values = node.expressions.map((each) => this.#value(each));
      return this.#joined(
        node,
        node.quasis.flatMap(({ value }, i) => [value.cooked, ...values.slice(i, i + 1)]),
      );
    }
    if (node.type === 'UnaryExpression' && node.operator === '-') return -Number(this.#value(node.argument));
    if (node.type === 'ArrayExpression') {
      const items = node.elements.flatMap((each) =>
        each?.type === 'SpreadElement' ? this.#value(each.argument) : [each && this.#value(each)],
      );
      return items.slice(0, LONGEST).filter((item) => item !== undefined);
    }
    if (node.type === 'ObjectExpression') {
      const entries = node.properties.flatMap((each) =>
        each.type === 'Property'
          ? [[this.#key(each.key, each.computed), this.#value(each.value)]]
          : Object.entries(this.#value(each.argument) ?? {}),
      );
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    if (node.type === 'MemberExpression') {
      const key = this.#key(node.property, node.computed);
      if (node.object.type === 'Identifier' && GLOBALS.includes(node.object.name)) return this.scope.get(key);
      const object = this.#value(node.object);
      if (isObject(object) && Object.hasOwn(object, key)) return object[key];
    }
    if (node.type === 'BinaryExpression' && node.operator === '+')
      return this.#joined(node, [this.#value(node.left), this.#value(node.right)]);
    return void this.unread.push(node.loc!.start.line);
  }

  #joined(node: AnyNode, parts: unknown[]): string | undefined {
    const isText = parts.every((part) => typeof part === 'string') && parts.join('').length < LONGEST;
    return isText || parts.length === 1 ? parts.join('') : void this.unread.push(node.loc!.start.line);
  }
}

function parse(text: string): Program {
  const parseWith = (jsx: boolean): Program =>
    Parser.extend(tsPlugin({ jsx })).parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true });
  try {
    return parseWith(true);
  } catch {
    // An angle bracket may start a type instead.
    return parseWith(false);
  }
}

export function readScript(text: string, answers: Answers): Imported {
  if (REACT_EXPORT.test(text)) return refuse(otherKindOfText(text)!);
  const reader = new Reader();
  try {
    for (const node of parse(text).body) reader.statement(node);
  } catch (error) {
    return refuse(
      `This script is cut off, has a mistake, or is other program code: ${(error as Error).message}. Paste only its list of projects.`,
    );
  }
  const values = Object.fromEntries(reader.scope);
  const limit = limitOf(values);
  if (limit) return refuse(limit);
  const [, tuning] = [...reader.scope].find(([name]) => /tun(e|ing)/i.test(name)) ?? [];
  const settings = isObject(tuning) ? tuning : {};
  const known = configEntries(settings).filter(([key, value]) => key !== 'projects' && !isObject(value));
  // Under a key of its own, or a variable called "name" would make the script one project.
  const found = findLists({ '': values });
  const [, names] = [...reader.scope].find(([name, value]) => /projects/i.test(name) && Array.isArray(value)) ?? [];
  if (!found && !names && known.length === 0)
    return refuse(
      'This is program code with no list of projects written out in it. Import a spreadsheet, a list or a page.',
    );

  const notes: string[] = [];
  const unknown = Object.keys(settings).filter((key) => configEntries({ [key]: 0 }).length === 0);
  const lines = [...new Set(reader.unread)].map(String);
  if (unknown.length > 0) notes.push(`Settings that this field does not have: ${listed(unknown)}.`);
  if (lines.length > 0) notes.push(`Left out, because the script is not run: values on line ${listed(lines)}.`);
  const read = (projects: unknown, given: Answers, more: string[]): Imported =>
    readData({ ...Object.fromEntries(known), ...(!!projects && { projects }) }, given, [...more, ...notes]);
  if (found) return readLists(found, answers, read);
  const imported = read(names, answers, []);
  return !names && unknown.length > known.length
    ? { ...imported, doubt: 'Nothing in this script says that these are projects, or settings of the field.' }
    : imported;
}
