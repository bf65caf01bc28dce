import { renderThunked } from '@lit-labs/ssr/lib/render.js';
import { html as serverHtml, isHydratable } from '@lit-labs/ssr/lib/server-template.js';
import { noChange, nothing, type TemplateResult } from 'lit-html';
import { getDirectiveClass, isPrimitive, isTemplateResult } from 'lit-html/directive-helpers.js';
import { Directive, PartType, directive, type PartInfo } from 'lit-html/directive.js';
import { digestOf } from '../../hydrate/regions.js';
import { isSignal } from '../../signals/signal.js';
import { withoutRawText } from './raw-text.js';

/** Starts the names of the attributes and comments that stand for what markup cannot hold. */
export const STAND_IN = `x-${Math.random().toString(36).slice(2)}-`;

const PROMISED = new RegExp(
  `<!--lit-part-->(${STAND_IN}\\d+);<!--/lit-part-->|(${STAND_IN}\\d+);`,
  'g',
);

export const WHOLE_DOCUMENT = /^(\s|<!--[^>]*>)*<(!doctype|html)\b/i;

export interface Markup {
  text: string;
  /** The property bindings, by the number in the attribute that stands for each. */
  properties: [name: string, value: unknown][];
  /** The promises between tags, by the number in the comment that stands for each. */
  promises: Promise<unknown>[];
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}

/** What a directive or a signal stands for. A signal is read, so that a tag follows it. */
export function resolve(value: unknown, part: PartInfo): unknown {
  if (isSignal(value)) return resolve(value.value, part);
  const directiveClass = getDirectiveClass(value);
  if (!directiveClass) return value;
  const { values } = value as { values: unknown[] };
  return resolve(new directiveClass(part).render(...values), part);
}

/** Goes around each value, as only Lit's renderer knows what kind of binding it is in. */
class Binding extends Directive {
  constructor(readonly part: PartInfo) {
    super(part);
  }

  render(value: unknown, writer: MarkupWriter): unknown {
    return writer.bind(value, this.part);
  }
}

const binding = directive(Binding);

/** Has Lit's renderer write a value, and keeps hold of what that would drop. */
class MarkupWriter implements Markup {
  text = '';
  readonly properties: Markup['properties'] = [];
  readonly promises: Markup['promises'] = [];
  /** What to write in place of a piece of Lit's output. */
  readonly #corrections = new Map<string, string>();
  /** The values of the property binding that is being written. */
  #property: { name: string; strings?: readonly string[]; values: unknown[] } | undefined;

  write(output: unknown): void {
    if (typeof output === 'string') this.text += this.#correct(output);
    else if (Array.isArray(output)) for (const piece of output) this.write(piece);
    else if (typeof output === 'function') {
      const result: unknown = output();
      if (this.#property) this.#writeProperty();
      else this.write(result);
    }
  }

  bind(given: unknown, part: PartInfo): unknown {
    const value = resolve(given, part);
    if (part.type === PartType.CHILD) return this.#child(value);
    if (part.type === PartType.PROPERTY) {
      (this.#property ??= { name: part.name, strings: part.strings, values: [] }).values.push(
        value,
      );
      return noChange;
    }
    if (isPromise(value) && 'name' in part)
      throw new TypeError(`A promise goes between tags, not in the attribute "${part.name}".`);
    return value;
  }

  prepare(given: TemplateResult): TemplateResult {
    // No browser can render a document from a template, so there is nothing to hydrate.
    const isDocument = WHOLE_DOCUMENT.test(given.strings[0]!);
    const template = isDocument ? serverHtml(given.strings, ...given.values) : given;
    const strings = isHydratable(template) ? withoutRawText(template.strings) : template.strings;
    if (strings !== template.strings) {
      const marker = (of: TemplateStringsArray): string => `<!--lit-part ${digestOf(of)}-->`;
      this.#corrections.set(marker(strings), marker(template.strings));
    }
    // Lit has to see a template for itself to know whether that is to have markers.
    const values = template.values.map((value) =>
      isTemplateResult(value) ? this.prepare(value as TemplateResult) : binding(value, this),
    );
    return { ...template, strings, values };
  }

  #child(value: unknown): unknown {
    if (isPrimitive(value)) return value;
    if (isTemplateResult(value)) return this.prepare(value as TemplateResult);
    if (isPromise(value)) {
      const promise = Promise.resolve(value);
      // It is awaited in its turn, which may be after it has failed, or never.
      promise.catch(() => {});
      return `${STAND_IN}${this.promises.push(promise) - 1};`;
    }
    if (!(Symbol.iterator in (value as object))) return value;
    return Array.from(value as Iterable<unknown>, (item) => binding(item, this));
  }

  #correct(output: string): string {
    return (this.#corrections.size > 0 && this.#corrections.get(output)) || output;
  }

  #writeProperty(): void {
    const { name, strings, values } = this.#property!;
    this.#property = undefined;
    if (values.includes(noChange)) return;
    const joined = strings?.reduce((text, next, at) => text + (values[at - 1] ?? '') + next);
    const value = values.includes(nothing) ? undefined : (joined ?? values[0]);
    this.text += `${STAND_IN}${this.properties.push([name, value]) - 1}=""`;
  }
}

/** The markup of a value, with Lit's markers and with no tag rendered yet. */
export function markupOf(value: unknown): Markup {
  const writer = new MarkupWriter();
  const root = writer.bind(value, { type: PartType.CHILD });
  // Lit's renderer takes a <slot> only inside some host.
  writer.write(
    renderThunked(root, { customElementHostStack: [{} as never], elementRenderers: [] }),
  );
  // What a promise gives comes with markers of its own.
  if (writer.promises.length) writer.text = writer.text.replace(PROMISED, '<!--$1$2-->');
  return writer;
}
