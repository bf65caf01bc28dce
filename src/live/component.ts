import { headOf, nest, withFixedRoute, type View } from '../router/view.js';
import type { Measure, Observe } from '../server/measures.js';
import { timed } from '../server/timed.js';
import { Observer } from '../signals/observer.js';
import { Scope, isolate, withOwner } from '../signals/scope.js';
import { signal, type Signal } from '../signals/signal.js';
import { withMeter, type Meter } from '../signals/task-meter.js';
import type { Config } from './options.js';
import { withHost, type Host } from './state/host.js';
import { PersistentState, type StoredValues } from './state/persistent.js';
import type { LiveStore } from './stores/store.js';
import { compact } from './tree/diff.js';
import { draw, type Drawing } from './tree/writer.js';

/** Whom a component tells what happens in it. */
export interface Audience {
  /** There is something new to draw or to save. */
  changed(): void;
  failed(error: unknown, failure: 'error' | 'refused'): void;
  observe: Observe;
}

/** A page and its layouts, running on the server for one visitor. */
export class Component implements Host {
  /** The last that worked. */
  drawing: Drawing & { title?: string | undefined } = { nodes: [], handlers: new Map() };
  readonly state: PersistentState;
  readonly store: LiveStore;
  readonly #view: View;
  readonly #audience: Audience;
  readonly #scope = new Scope(undefined);
  readonly #drawingScope = new Scope(this.#scope);
  readonly #observer = new Observer(() => this.#outdate());
  readonly #held = new Map<object, Promise<unknown>>();
  /** The layouts and the page that have to run before the next drawing. */
  readonly #stale = new Set<() => void>();
  readonly #content: unknown;
  readonly #meter: Meter = (task, kind) => (signal) =>
    timed(this.#audience.observe, kind, () => task(signal), signal);
  #isOutdated = true;

  constructor(view: View, values: StoredValues, config: Config, audience: Audience) {
    this.#view = view;
    this.#audience = audience;
    this.store = config.store;
    this.state = new PersistentState(values, config, {
      changed: () => audience.changed(),
      observe: audience.observe,
      refuse: (...refusal) => this.refuse(...refusal),
    });
    // An effect that fails must not fail whoever wrote its signal, which may be another session.
    this.#scope.onFailure = (error) => audience.failed(error, 'error');
    this.#scope.collect(() => this.#observer.stop());
    this.#content = nest(view, (run) => this.#section(run));
  }

  /** Draws for the first time, with the stored values of its shared signals. */
  async start(): Promise<void> {
    let loaded = 0;
    for (this.draw(); loaded < this.#held.size; this.draw()) {
      loaded = this.#held.size;
      await Promise.all(this.#held.values());
    }
  }

  /** What it looks like now. */
  draw(): Component['drawing'] {
    if (this.#isOutdated) {
      this.#isOutdated = false;
      this.run(() => this.#redraw());
    }
    if (this.state.mismatch) throw this.state.mismatch;
    return this.drawing;
  }

  /** Runs code of the app, whose effects then end with the component. */
  run<T>(code: () => T): T {
    const owned = (): T => isolate(() => withOwner(this.#scope, code));
    const measured = (): T => withMeter(this.#meter, owned);
    return withFixedRoute(this.#view.route, () => withHost(this, measured));
  }

  hold(key: object, loaded: Promise<unknown>, release: () => void): void {
    if (this.#held.has(key)) return release();
    this.#held.set(key, loaded);
    this.#scope.collect(release);
  }

  refuse(error: Error, measure: Measure, reason: string): void {
    this.#audience.observe(measure, 1, reason);
    this.#audience.failed(error, 'refused');
  }

  dispose(): void {
    this.#scope.dispose();
    this.state.isClosed = true;
  }

  #outdate(): void {
    this.#isOutdated = true;
    this.#audience.changed();
  }

  #redraw(): void {
    // One that changes what it reads waits for the next drawing, or this would never end.
    const done = new Set<() => void>();
    for (const run of this.#stale) {
      if (done.has(run)) continue;
      done.add(run);
      this.#stale.delete(run);
      run();
    }
    this.#isOutdated = this.#stale.size > 0;
    this.#drawingScope.cleanUp();
    const drawing = this.#observer.track(
      () => ({ ...draw(this.#content), title: headOf(this.#view).title }),
      this.#drawingScope,
    );
    this.drawing = { ...drawing, nodes: compact(drawing.nodes, this.drawing.nodes) };
  }

  /** Follows one layout or page by itself, so that the others keep their signals when it runs again. */
  #section(render: () => unknown, parent = this.#scope): Signal {
    const content = signal<unknown>();
    const scope = new Scope(parent);
    const observer = new Observer(() => {
      this.#stale.add(run);
      this.#outdate();
    });
    const run = (): void => {
      scope.cleanUp();
      const result = observer.track(render, scope);
      content.value =
        typeof result === 'function' ? this.#section(result as () => unknown, scope) : result;
    };
    parent.collect(() => {
      observer.stop();
      this.#stale.delete(run);
    });
    this.#stale.add(run);
    return content;
  }
}
