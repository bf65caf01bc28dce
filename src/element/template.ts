import {
  html as litHtml,
  render as litRender,
  svg as litSvg,
  type Part,
  type RenderOptions,
  type RootPart,
} from 'lit-html';
import { AsyncDirective, PartType, directive } from 'lit-html/async-directive.js';
import { isDirectiveResult } from 'lit-html/directive-helpers.js';
import { commit, isInPlace, updateOrRetry } from '../patcher/commit.js';
import { Observer } from '../signals/observer.js';
import { SourceNode, type ReadonlySignal } from '../signals/signal.js';

/** Keeps one binding in step with one signal. */
class SignalBinding extends AsyncDirective {
  #part!: Part;
  #signal!: ReadonlySignal;
  readonly #observer = new Observer(() => this.reconnected());

  render(signal: ReadonlySignal): unknown {
    return signal.peek();
  }

  override update(part: Part, [signal]: [ReadonlySignal]): unknown {
    this.#part = part;
    this.#signal = signal;
    return this.#isolate(
      this.isConnected ? this.#observer.track(() => signal.value) : signal.peek(),
    );
  }

  protected override disconnected(): void {
    this.#observer.stop();
  }

  protected override reconnected(): void {
    updateOrRetry(
      this.#part,
      () =>
        this.#observer.track(() => {
          const { value } = this.#signal;
          commit(() => this.setValue(this.#isolate(value)));
        }),
      () => this.isConnected && isInPlace(this.#part, this),
    );
  }

  /** lit-html would forget this directive along with one that it held, and never disconnect it. */
  #isolate(value: unknown): unknown {
    return isDirectiveResult(value) && this.#part.type === PartType.CHILD
      ? litHtml`${value}`
      : value;
  }
}

// A directive result is `{ <directive class>, values }`. Giving signals that shape makes them work
// wherever lit-html takes a value, in arrays and other directives too, at no cost to templates.
Object.defineProperty(
  Object.assign(SourceNode.prototype, directive(SignalBinding)(null!)),
  'values',
  {
    enumerable: false,
    get(this: ReadonlySignal) {
      return [this];
    },
  },
);

// Constants, not re-exports, so that a bundler keeps the statement above for whoever uses them.
/** An HTML template. A signal in any binding keeps that binding up to date by itself. */
export const html = litHtml;
/** A template for the inside of an `<svg>` element. */
export const svg = litSvg;

/** Renders into `container`. Render `nothing` into it to stop following the template's signals. */
export function render(
  template: unknown,
  container: HTMLElement | DocumentFragment,
  options?: RenderOptions,
): RootPart {
  return commit(() => litRender(template, container, options));
}
