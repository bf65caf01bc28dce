import { Observer } from './observer.js';
import { batch, execute } from './scheduler.js';
import { Scope, owner } from './scope.js';

/** May return a clean-up, which runs before the next run and on disposal. */
export type EffectCallback = () => unknown;

export class Effect extends Scope {
  readonly observer = new Observer(() => this.#rerun());

  constructor(readonly callback: EffectCallback) {
    super(owner);
  }

  run(): void {
    try {
      const cleanup = this.observer.trackInBatch(this.callback, this);
      if (typeof cleanup === 'function') this.collect(cleanup as () => void);
    } catch (error) {
      this.fail(error);
    } finally {
      if (this.isDisposed) this.cleanUp();
    }
  }

  override dispose(): void {
    this.observer.stop();
    super.dispose();
  }

  #rerun(): void {
    // An enclosing effect that is due would dispose of this one, so it goes first.
    for (let outer = this.parent; outer !== undefined; outer = outer.parent) {
      if (outer instanceof Effect) execute(outer.observer);
    }
    // Running on after a failed clean-up would pile up whatever it should have released.
    if (!this.cleanUp()) this.dispose();
    if (!this.isDisposed) this.run();
  }
}

/**
 * Runs `callback` now, and again whenever a signal it read has changed: at once, or when the
 * outermost batch ends. Returns the disposer.
 */
export function effect(callback: EffectCallback): () => void {
  const made = new Effect(callback);
  // A failed first run is disposed of within the batch, before its own writes could run it again.
  return made.open(() => batch(() => made.open(() => made.run())));
}
