import { html, noChange, type Part } from 'lit-html';
import { AsyncDirective, directive } from 'lit-html/async-directive.js';
import { commit } from '../patcher/commit.js';
import { Observer } from '../signals/observer.js';
import { Scope } from '../signals/scope.js';

type Draw = () => unknown;

/** What a server and a browser both put around a layout or page. */
const frame = (content: unknown): unknown => html`${content}`;
/** The same markup, but another template to lit-html, which starts afresh on a change of frame. */
const otherFrame = (content: unknown): unknown => html`${content}`;

/** Draws one layout or page, again when a signal that it read changes, and anew for a new key. */
class Section extends AsyncDirective {
  #draw!: Draw;
  #key: unknown;
  #frame = frame;
  readonly #scope = new Scope(undefined);
  readonly #observer = new Observer(() => this.reconnected());

  render(draw: Draw, _key?: unknown): unknown {
    return framed(draw());
  }

  override update(_part: Part, [draw, key]: [Draw, unknown?]): unknown {
    // A layout that draws again must not restart the page within it.
    if (draw === this.#draw) return noChange;
    if (key !== this.#key) this.#frame = this.#frame === frame ? otherFrame : frame;
    this.#draw = draw;
    this.#key = key;
    return this.#run();
  }

  protected override disconnected(): void {
    this.#observer.stop();
    this.#scope.cleanUp();
  }

  protected override reconnected(): void {
    const content = this.#run();
    commit(() => this.setValue(content));
  }

  #run(): unknown {
    this.#scope.cleanUp();
    return this.#frame(placed(this.#observer.track(this.#draw, this.#scope)));
  }
}

export const section = directive(Section);

/** A page that gives a function has set itself up, and only that function runs again. */
function placed(content: unknown): unknown {
  return typeof content === 'function' ? section(content as Draw) : content;
}

/** What a section comes to on a server. */
export const framed = (content: unknown): unknown => frame(placed(content));
