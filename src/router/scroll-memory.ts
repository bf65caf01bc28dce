type Position = [left: number, top: number];

const STORAGE_KEY = 'tagwright:scroll';
/** More entries than any browser keeps in a tab's history. */
const LIMIT = 200;

function readStored(): Map<string, Position> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY)!));
  } catch {
    return new Map();
  }
}

/** Names the current history entry, beside any state that the page keeps there. */
function entryKey(): string {
  if (!history.state?.tagwright) {
    history.replaceState({ ...history.state, tagwright: Math.random().toString(36).slice(2) }, '');
  }
  return history.state.tagwright;
}

/** Remembers how far each history entry was scrolled. A browser would restore it too early. */
export class ScrollMemory {
  readonly #positions = readStored();
  /** The entry whose page is showing. During Back, the history is already at another. */
  #shown: string | undefined;

  constructor(signal: AbortSignal) {
    const takeOver = (): void => void (history.scrollRestoration = 'manual');
    const handBack = (): void => {
      history.scrollRestoration = 'auto';
      this.#store();
    };
    takeOver();
    addEventListener('scroll', () => this.#note(), { signal, passive: true });
    addEventListener('pageshow', takeOver, { signal });
    addEventListener('pagehide', handBack, { signal });
    signal.addEventListener('abort', handBack);
  }

  /** Call before the page changes, which may itself scroll. */
  leave(): void {
    this.#note();
    this.#shown = undefined;
  }

  /** Call when the page of the current entry is showing. Returns where it was left, if it was. */
  arrive(): Position | undefined {
    return this.#positions.get((this.#shown = entryKey()));
  }

  #note(): void {
    if (this.#shown) this.#positions.set(this.#shown, [scrollX, scrollY]);
  }

  #store(): void {
    this.#note();
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...this.#positions].slice(-LIMIT)));
    } catch {
      // Without storage, positions last until the next page load.
    }
  }
}
