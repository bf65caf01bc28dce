import type { TemplateResult } from 'lit-html';
import { isDirectiveResult } from 'lit-html/directive-helpers.js';
import { computed } from '../signals/computed.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';
import type { Bound, Child, Handler, Props, TagFunction } from './types.js';

type ClassName = string | false | null | undefined;
type Listener = EventListenerOrEventListenerObject;

interface Parts {
  props: Record<string, unknown>;
  classes: (ClassName | ReadonlySignal<ClassName>)[];
  children: Child[];
}

function classAttribute(classes: Parts['classes']): unknown {
  if (classes.some((name) => isDirectiveResult(name) && !isSignal(name))) {
    if (classes.length === 1) return classes[0];
    throw new TypeError('A directive such as classMap() must be the only class of a chain.');
  }
  const join = (): string | undefined =>
    classes
      .map((name) => (isSignal(name) ? name.value : name))
      .filter(Boolean)
      .join(' ') || undefined;
  return classes.some(isSignal) ? computed(join) : join();
}

/** A template binds one listener to an event. The options are those of the later one. */
function both(first: Listener, second: Listener): Listener {
  return {
    ...second,
    handleEvent(event) {
      for (const listener of [first, second]) {
        if (typeof listener === 'function') listener(event);
        else listener.handleEvent(event);
      }
    },
  };
}

class Chain<Host> {
  readonly #tag: TagFunction<Host>;
  readonly #parts: Parts;

  constructor(tag: TagFunction<Host>, parts: Parts) {
    this.#tag = tag;
    this.#parts = parts;
    const { props, classes, children } = parts;
    const all = classes.length ? { ...props, class: classAttribute(classes) } : props;
    Object.assign(this, tag(all as Props<Host>, ...children));
  }

  /** Adds whatever the tag function takes as its first argument. */
  props(props: Props<Host>): Builder<Host> {
    const { class: name, ...rest } = props as Record<string, unknown>;
    const next = this.#with({ props: { ...this.#parts.props, ...rest } });
    return 'class' in props ? next.class(name as ClassName) : next;
  }

  /** Sets one attribute. */
  attr<Name extends keyof Props<Host> & string>(
    name: Name,
    value: Props<Host>[Name],
  ): Builder<Host> {
    return this.props({ [name]: value } as Props<Host>);
  }

  /** Sets one property. */
  prop<Name extends keyof Host & string>(name: Name, value: Bound<Host[Name]>): Builder<Host> {
    return this.props({ [`.${name}`]: value } as Props<Host>);
  }

  /** Adds class names. One that is false, null or undefined is left out. */
  class(...names: Parts['classes']): Builder<Host> {
    return this.#with({ classes: [...this.#parts.classes, ...names] });
  }

  /** Adds a listener, after any that `on` gave the event before. */
  on<Name extends keyof HTMLElementEventMap | (string & {})>(
    event: Name,
    listener: Handler<Host, Name>,
  ): Builder<Host> {
    const earlier = this.#parts.props[`@${event}`] as Listener | undefined;
    const combined = earlier ? both(earlier, listener as Listener) : listener;
    return this.props({ [`@${event}`]: combined } as Props<Host>);
  }

  /** Adds children. */
  children(...children: Child[]): Builder<Host> {
    return this.#with({ children: [...this.#parts.children, ...children] });
  }

  #with(change: Partial<Parts>): Builder<Host> {
    return new Chain(this.#tag, { ...this.#parts, ...change }) as Builder<Host>;
  }
}

/** A template, with methods that each return a new one. */
export type Builder<Host> = Chain<Host> & TemplateResult;

/** Starts a chain: `build(button).class('primary').on('click', save).children('Save')`. */
export function build<Host>(tag: TagFunction<Host>): Builder<Host> {
  if (typeof tag !== 'function')
    throw new TypeError(`build() takes a tag function, such as div or tag('x-input').`);
  return new Chain(tag, { props: {}, classes: [], children: [] }) as Builder<Host>;
}
