import type { EventContext } from '../app/types.js';
import { Redirect } from '../router/interruptions.js';
import type { View } from '../router/view.js';
import type { Admission } from '../server/live-pages.js';
import { locationOf } from '../server/responses.js';
import { Component } from './component.js';
import { runEventChain } from './event-chain.js';
import { callHandler } from './live-event.js';
import type { Config } from './options.js';
import { Outbox } from './outbox.js';
import { Pace } from './pace.js';
import { WINDOW, type EventMessage, type Reply } from './protocol.js';
import { Ledger } from './state/ledger.js';
import type { Mismatch } from './state/persistent.js';
import { randomName, type Claim, type SavedSession } from './state/saved-session.js';
import { sharedWrites } from './state/shared.js';
import type { Handler } from './tree/writer.js';

/** A socket, as its session sees it. */
export interface Link {
  send(frame: Uint8Array): void;
  close(code?: number): void;
}

export interface SessionStart {
  id: string;
  claim: Claim;
  view: View;
  admission: Admission;
  config: Config;
  /** What the store has, for a session that began elsewhere. */
  saved?: SavedSession | undefined;
  revision?: number | undefined;
  /** It cannot go on: its state does not fit, or without an error, another has taken it over. */
  onLost(session: Session, error?: Mismatch): void;
}

/** One visitor's component, which takes events one at a time and outlasts its sockets. */
export class Session {
  readonly id: string;
  readonly claim: Claim;
  /** Names this run of the session. Updates are numbered within it. */
  readonly stream = randomName(9);
  readonly outbox: Outbox;
  /** The latest time that the visitor was let in. */
  admission: Admission;
  link: Link | undefined;
  readonly #component: Component;
  readonly #ledger: Ledger;
  readonly #pace: Pace;
  readonly #onLost: SessionStart['onLost'];
  #work: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  /** The last event that was taken in, and the last that is done and stored. */
  #accepted: number;
  #ack: number;
  #reply: Reply | undefined;
  /** The event whose handler is running. */
  #running: { reply: Reply; context: EventContext } | undefined;
  #isScheduled = false;

  constructor({ id, claim, view, admission, config, saved, revision = 0, onLost }: SessionStart) {
    const { observe } = admission;
    this.id = id;
    this.claim = claim;
    this.admission = admission;
    this.outbox = new Outbox(config.maxQueuedBytes, observe);
    this.#ledger = new Ledger(id, revision, config, observe);
    this.#pace = new Pace(config.eventsPerSecond);
    this.#onLost = onLost;
    this.#accepted = this.#ack = saved?.ack ?? 0;
    this.#reply = saved?.reply;
    this.#component = new Component(view, saved?.values ?? [], config, {
      changed: () => this.#schedule(),
      failed: (error, failure) => this.#fail(error, failure),
      observe,
    });
  }

  get revision(): number {
    return this.#ledger.revision;
  }

  get bytes(): number {
    return this.outbox.bytes + this.#component.state.bytes;
  }

  /** Runs the component, and then takes the session in the store. `false` if another was quicker. */
  async start(): Promise<boolean> {
    await this.#component.start();
    return this.#ledger.write(this.#toSaved(this.#ack));
  }

  /** Sends what has changed, if anything has, and keeps the stored session from expiring. */
  refresh(): void {
    if (!this.link) return;
    // A handler that takes its time can show how it is getting on. Only its end is stored.
    if (this.#running) return this.#send(this.#running.reply.event);
    this.#enqueue(async () => {
      this.#draw();
      if (this.#component.state.isDirty || this.#ledger.isAging) await this.#save(this.#ack);
      this.#send(0);
    });
  }

  /** Gives `false` if the client has sent more than it may. */
  receive([, received, number, handler, data]: EventMessage): boolean {
    this.outbox.confirm(received);
    // After a reconnect, the client sends again all that it has not seen acknowledged.
    if (number <= this.#accepted) return true;
    if (this.#waiting === WINDOW) return false;
    this.#accepted = number;
    this.#waiting++;
    this.#enqueue(async () => {
      await this.#pace.turn();
      await this.#carryOut(number, this.#draw().handlers.get(handler), data);
    });
    return true;
  }

  /** Resolves when the events that have been taken in are done. */
  settled(): Promise<unknown> {
    return this.#work;
  }

  dispose(): void {
    this.#ledger.isClosed = true;
    this.link = undefined;
    this.#component.dispose();
  }

  #enqueue(task: () => Promise<void>): void {
    this.#work = this.#work
      .then(() => (this.#ledger.isClosed ? undefined : task()))
      .catch((error) => this.admission.report(error));
  }

  #schedule(): void {
    if (this.#isScheduled || !this.link) return;
    this.#isScheduled = true;
    setImmediate(() => {
      this.#isScheduled = false;
      this.refresh();
    });
  }

  async #carryOut(
    number: number,
    handler: Handler | undefined,
    data: EventMessage[4],
  ): Promise<void> {
    const { context: request, middleware, locale, observe } = this.admission;
    const reply: Reply = { event: number };
    if (!handler) {
      observe('unknownEvent');
      return this.#finish({ ...reply, failure: 'unknown' });
    }

    const { params, url, pattern, locals } = request;
    const { type, target } = handler;
    const context = {
      type,
      target,
      params,
      url,
      pattern,
      locals,
      request: request.request,
      session: this.id,
      patches: 0,
    };
    let finished: Promise<void> | undefined;
    this.#running = { reply, context };
    await runEventChain(
      middleware,
      context,
      (error) => this.#fail(error, 'error'),
      async () => {
        await callHandler(this.#component, handler, data, reply, locale).catch((error) =>
          this.#fail(error, 'error'),
        );
        await (finished = this.#finish(reply, context));
      },
    );
    // Middleware that does not call `next` refuses the event.
    if (!finished && !reply.redirect) reply.failure ??= 'refused';
    await (finished ?? this.#finish(reply, context));
  }

  /** Stores what an event has changed, and only then acknowledges it. */
  async #finish(reply: Reply, context?: EventContext): Promise<void> {
    this.#draw();
    this.#running = undefined;
    if (Object.keys(reply).length > 1) this.#reply = reply;
    await sharedWrites();
    await this.#save(reply.event);
    this.#ack = reply.event;
    this.#waiting--;
    this.#send(reply.event, context);
  }

  #toSaved(ack: number): SavedSession {
    const values = this.#component.state.takeValues();
    return { format: 1, ...this.claim, stream: this.stream, ack, reply: this.#reply, values };
  }

  async #save(ack: number): Promise<void> {
    const isOwn = await this.#ledger.write(this.#toSaved(ack), this.admission.report);
    if (!isOwn && !this.#ledger.isClosed) this.#onLost(this);
  }

  #draw(): ReturnType<Component['draw']> {
    if (this.#ledger.isClosed) return this.#component.drawing;
    try {
      return this.#component.draw();
    } catch (error) {
      const { mismatch } = this.#component.state;
      if (mismatch) this.#onLost(this, mismatch);
      else this.#fail(error, 'error');
      return this.#component.drawing;
    }
  }

  #send(cause: number, context = this.#running?.context): void {
    if (!this.link) return;
    const { nodes, title } = this.#draw();
    try {
      const frame = this.outbox.frameFor({
        nodes,
        ack: this.#ack,
        cause,
        notes: { title, reply: this.#reply },
      });
      if (!frame) return;
      if (context) (context as { patches: number }).patches++;
      this.link?.send(frame);
    } catch (error) {
      this.#fail(error, 'error');
      // The event is acknowledged by the snapshot that a new socket gets.
      this.outbox.missedSince(-1);
      this.link?.close();
    }
  }

  #fail(error: unknown, failure: Reply['failure']): void {
    const { reply, context } = this.#running ?? {};
    if (reply && error instanceof Redirect) {
      try {
        return void (reply.redirect = locationOf(error, context!.url));
      } catch (invalid) {
        error = invalid;
      }
    }
    if (reply) reply.failure = failure;
    this.admission.report(error, context);
  }
}
