import { untrack } from '../signals/graph.js';
import { decorated, stores } from './class-info.js';
import type { PropertyDeclaration } from './declarations.js';
import { authorError } from '../patcher/errors.js';
import type { XElement } from './x-element.js';

interface PropertyDecorator {
  <Host extends XElement, T>(
    target: ClassAccessorDecoratorTarget<Host, T>,
    context: ClassAccessorDecoratorContext<Host, T>,
  ): ClassAccessorDecoratorResult<Host, T>;
  <Host extends XElement, T>(
    target: (value: T) => void,
    context: ClassSetterDecoratorContext<Host, T>,
  ): void;
}

// TypeScript hands decorators a metadata object only where this symbol exists.
(Symbol as { metadata: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** Declares a property: `@property({ type: Number }) accessor count = 0`. */
export function property(declaration: PropertyDeclaration = {}): PropertyDecorator {
  return ((_: unknown, context: DecoratorContext) => {
    if (typeof context !== 'object') {
      throw new TypeError(
        `@property on "${String(context)}" is a standard decorator. Turn experimentalDecorators off.`,
      );
    }
    const name = String(context.name);
    if (context.kind !== 'accessor' && context.kind !== 'setter') {
      context.addInitializer(function (this: unknown) {
        throw authorError(
          (this as XElement).localName,
          `needs the "accessor" keyword on @property ${name}.`,
        );
      });
      return;
    }

    decorated.set(context.metadata, { ...decorated.get(context.metadata), [name]: declaration });
    if (context.kind === 'setter') return;
    return {
      // An initial value goes straight into the accessor's storage, past the setter.
      init(this: XElement, value: unknown) {
        if (value !== undefined) untrack(() => stores.get(this)!.announce(name, undefined, value));
        return value;
      },
    };
  }) as PropertyDecorator;
}
