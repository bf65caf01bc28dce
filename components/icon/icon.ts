import {
  XElement,
  css,
  html,
  nothing,
  safeUrl,
  signal,
  untrack,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { reflectedText } from '../shared/declarations.js';
import { icon } from '../shared/draw-icon.js';
import { builtIn } from './built-in.js';
import { iconSets, type Icon, type IconSet } from './icon-sets.js';

// Not the theme, whose strokes would change the icons of other sets.
const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    vertical-align: -0.125em;
  }
  :host([hidden]) {
    display: none;
  }
  span,
  svg,
  ::slotted(*) {
    display: block;
    inline-size: 100%;
    block-size: 100%;
  }
  .built-in svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .stencil {
    background: currentColor;
    mask: center / contain no-repeat;
  }
  @media (forced-colors) {
    .stencil {
      background: CanvasText;
    }
  }
`;

function stencil(source: string): unknown {
  const isMarkup = source.trimStart().startsWith('<');
  const url = safeUrl(
    isMarkup ? `data:image/svg+xml,${encodeURIComponent(source.trim())}` : source,
  );
  if (url === nothing) return;
  return html`<span class="stencil" .style=${`mask-image: url("${CSS.escape(url)}")`}></span>`;
}

function draw(found: Icon): unknown {
  if (typeof found === 'string') return stencil(found);
  // A node can be in one place only.
  return found instanceof Element ? found.cloneNode(true) : found;
}

function lookUp(set: IconSet, name: string): Icon | undefined | PromiseLike<Icon | undefined> {
  if (typeof set === 'function') return untrack(() => set(name));
  return Object.hasOwn(set, name) ? set[name] : undefined;
}

/**
 * @summary An icon, in the size and colour of the text around it.
 * @tag x-icon
 * @slot - An `<svg>` of your own, shown when there is no icon by `name`.
 */
export class XIcon extends XElement {
  static override styles: CSSResultGroup = styles;
  static override properties: PropertyDeclarations = { name: reflectedText, label: reflectedText };

  /** A built-in icon such as `check`, or `set:name` for one from `registerIcons`. */
  declare name: string;
  /** What it means. Without this it is decoration, and a screen reader passes over it. */
  declare label: string;

  readonly #fromSet = signal<unknown>();

  constructor() {
    super();
    this.effect(() => {
      const request = new AbortController();
      void this.#load(this.name ?? '', request.signal);
      return () => request.abort();
    });
  }

  override render(): unknown {
    const { name, label } = this;
    const path = Object.hasOwn(builtIn, name) && builtIn[name];
    return html`<span
      class=${path ? 'built-in' : nothing}
      role=${label ? 'img' : nothing}
      aria-label=${label || nothing}
      aria-hidden=${label ? nothing : 'true'}
      >${path ? icon(path) : (this.#fromSet.value ?? html`<slot></slot>`)}</span
    >`;
  }

  async #load(name: string, superseded: AbortSignal): Promise<void> {
    this.#fromSet.value = undefined;
    if (!name || Object.hasOwn(builtIn, name)) return;
    const colon = name.indexOf(':');
    const set = colon < 0 ? {} : iconSets.value.get(name.slice(0, colon));
    // Its set may yet be registered.
    if (!set) return;
    try {
      const answer = lookUp(set, name.slice(colon + 1));
      // A server waits for nothing.
      const found = ('then' in Object(answer) ? await answer : answer) as Icon | undefined;
      if (!found) throw new Error('there is none of that name.');
      if (!superseded.aborted) this.#fromSet.value = draw(found);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : cause;
      if (!superseded.aborted)
        reportError(new Error(`<${this.localName}> cannot show "${name}": ${reason}`, { cause }));
    }
  }
}
