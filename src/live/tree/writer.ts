import { noChange, nothing, type TemplateResult } from 'lit-html';
import { getDirectiveClass, isPrimitive, isTemplateResult } from 'lit-html/directive-helpers.js';
import { PartType, type PartInfo } from 'lit-html/directive.js';
import type { FormDefinition } from '../../form/types.js';
import { ListDirective, readItems, type EachArguments } from '../../patcher/list/each.js';
import { isSignal } from '../../signals/signal.js';
import { HANDLERS, type LiveAttribute, type LiveElement, type LiveNode } from '../protocol.js';
import { digest } from './digest.js';
import { stencilOf, type Binding, type Mould, type Piece } from './stencil.js';

export interface Handler {
  type: string;
  /** The element's tag, and its id or name if the template spells one out. */
  target: string;
  listener: ((event: never) => unknown) | { handleEvent(event: never): unknown };
  definition: FormDefinition | undefined;
}

export interface Drawing {
  nodes: LiveNode[];
  handlers: Map<string, Handler>;
}

const CHILD = { type: PartType.CHILD } as const;
const KINDS: Record<string, PartType> = {
  '.': PartType.PROPERTY,
  '?': PartType.BOOLEAN_ATTRIBUTE,
  '@': PartType.EVENT,
};

/** What a signal or a directive stands for. Reading a signal makes the session follow it. */
function resolve(value: unknown, part: PartInfo): unknown {
  if (isPrimitive(value)) return value;
  if (isSignal(value)) return resolve(value.value, part);
  const Directive = getDirectiveClass(value);
  if (!Directive || Directive === ListDirective) return value;
  return resolve(new Directive(part).render(...(value as { values: [] }).values), part);
}

const isEmpty = (value: unknown): boolean =>
  value == null || value === nothing || value === noChange;

/** As a browser's parser would have it: no text is empty, or follows other text. */
function append(into: LiveNode[], node: LiveNode): void {
  const last = into.length - 1;
  if (typeof node === 'string' && typeof into[last] === 'string') into[last] += node;
  else if (node) into.push(node);
}

function valueOf({ name, strings, first }: Binding, values: unknown[], tagName: string): unknown {
  const isWhole = strings.length === 2 && !strings[0] && !strings[1];
  const type = KINDS[name[0]!] ?? PartType.ATTRIBUTE;
  const bare = type === PartType.ATTRIBUTE ? name : name.slice(1);
  const part = { type, name: bare, tagName, strings: isWhole ? undefined : strings } as PartInfo;
  if (isWhole) return resolve(values[first], part);
  const resolved = strings.slice(1).map((_, at) => resolve(values[first + at], part));
  if (name && resolved.includes(nothing)) return nothing;
  return resolved.reduce<string>(
    (text, each, at) => `${text}${isEmpty(each) ? '' : each}${strings[at + 1]}`,
    strings[0]!,
  );
}

function propertyText(tag: string, name: string, value: unknown): string {
  return JSON.stringify(isEmpty(value) ? null : value, (_, item) => {
    const isPlain = isPrimitive(item) || Array.isArray(item) || `${item}` === '[object Object]';
    if (isPlain && typeof item !== 'bigint') return item;
    const hint = name === '.model' ? ' Give the form a .definition.' : '';
    throw new TypeError(
      `${name} of <${tag}> cannot be sent to the browser: it is not JSON.${hint}`,
    );
  });
}

/**
 * Turns templates into a tree. A `place` spells the way from the root through templates, bindings
 * and keys. It names handlers, so that a name means the same in each drawing and on each machine.
 */
class Writer {
  readonly handlers = new Map<string, Handler>();

  value(given: unknown, into: LiveNode[], place: string): void {
    const value = resolve(given, CHILD);
    if (isEmpty(value)) return;
    if (isPrimitive(value)) return append(into, String(value));
    if (isTemplateResult(value)) {
      const { digest: name, pieces } = stencilOf(value as TemplateResult);
      return this.#pieces(pieces, (value as TemplateResult).values, into, `${place}/${name}`);
    }
    if (getDirectiveClass(value))
      return this.#list((value as { values: never }).values, into, place);
    if (value instanceof Promise) {
      throw new TypeError('A live template cannot hold a promise. Use a loader or resource().');
    }
    if (!(Symbol.iterator in (value as object))) return append(into, String(value));
    let index = 0;
    for (const item of value as Iterable<unknown>) this.value(item, into, `${place},${index++}`);
  }

  #list(given: EachArguments<unknown>, into: LiveNode[], place: string): void {
    const [, keyOf, row] = given;
    readItems(...given).forEach((item, index) => {
      const key = keyOf(item, index);
      if (!isPrimitive(key))
        throw new TypeError('In a live template, a key of each() is a string or a number.');
      const rowPlace = `${place}[${JSON.stringify(String(key))}]`;
      const nodes: LiveNode[] = [];
      this.value(row(item, index), nodes, rowPlace);
      nodes.forEach((node, at) => append(into, keyed(node, rowPlace + at)));
    });
  }

  #pieces(pieces: Piece[], values: unknown[], into: LiveNode[], place: string): void {
    for (const piece of pieces) {
      if (typeof piece === 'number') this.value(values[piece], into, `${place}.${piece}`);
      else if (typeof piece === 'string' || Array.isArray(piece)) append(into, piece);
      else into.push(this.#element(piece, values, place));
    }
  }

  #element(mould: Mould, values: unknown[], place: string): LiveElement {
    const [tag, namespace, fixed] = mould.element;
    const children: LiveNode[] = [];
    if (mould.text) this.value(valueOf(mould.text, values, tag), children, place);
    else this.#pieces(mould.children, values, children, place);
    return [
      tag,
      namespace,
      mould.bindings.length ? this.#attributes(mould, values, place) : fixed,
      children,
    ];
  }

  #attributes({ element, bindings }: Mould, values: unknown[], place: string): LiveAttribute[] {
    const [tag, , fixed] = element;
    const attributes = new Map(fixed.map((attribute) => [attribute[0], attribute]));
    const set = (name: string, text: string): unknown => attributes.set(name, [name, text]);
    const listeners: [Binding, Handler['listener']][] = [];
    let definition: FormDefinition | undefined;

    for (const binding of bindings) {
      const { name } = binding;
      const value = valueOf(binding, values, tag);
      if (name[0] === '@') {
        if (!isEmpty(value) && value) listeners.push([binding, value as Handler['listener']]);
      } else if (name[0] === '?') {
        if (!isEmpty(value) && value) set(name.slice(1), '');
      } else if (name === '.definition' && (value as FormDefinition | undefined)?.parse) {
        // The rules stay here. The tag needs only the values to start from.
        definition = value as FormDefinition;
        set(name, JSON.stringify({ initial: definition.initial, options: {} }));
      } else if (name[0] === '.') set(name, propertyText(tag, name, value));
      else if (value !== nothing && value !== noChange) set(name, String(value ?? ''));
    }

    // What the page does not let a visitor do, a client cannot do either.
    const isDisabled = attributes.has('disabled') || attributes.get('.disabled')?.[1] === 'true';
    if (listeners.length && !isDisabled) {
      const label = fixed.find(([name]) => name === 'id' || name === 'name');
      const target = label ? `${tag}#${label[1]}` : tag;
      const names = listeners.map(([{ name, first }, listener]) => {
        const type = name.slice(1);
        return `${type}:${this.#register(`${place}@${first}`, { type, target, listener, definition })}`;
      });
      set(HANDLERS, names.join(' '));
    }
    return [...attributes.values()];
  }

  #register(place: string, handler: Handler): string {
    const id = digest(place);
    if (this.handlers.has(id)) throw new Error('Two rows of a list have the same key.');
    this.handlers.set(id, handler);
    return id;
  }
}

/** Tells the differ which row an element is, so that what is typed in it stays with it. */
function keyed(node: LiveNode, place: string): LiveNode {
  if (typeof node === 'string' || node[2].some(([name]) => name === 'key')) return node;
  return [node[0], node[1], [...node[2], ['key', digest(place)]], node[3]];
}

export function draw(value: unknown): Drawing {
  const writer = new Writer();
  const nodes: LiveNode[] = [];
  writer.value(value, nodes, '');
  return { nodes, handlers: writer.handlers };
}
