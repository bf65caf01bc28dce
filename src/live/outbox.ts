import type { Observe } from '../server/measures.js';
import { encodeFrame } from './encode.js';
import { PATCH, SNAPSHOT, type LiveNode, type Notes } from './protocol.js';
import { diff, weigh } from './tree/diff.js';

export interface Update {
  nodes: LiveNode[];
  ack: number;
  cause: number;
  notes: Notes;
}

/** Numbers the updates of a session, and keeps those that the client may not have. */
export class Outbox {
  readonly #maxBytes: number;
  readonly #observe: Observe;
  /** The frames up to number `#number`. */
  readonly #kept: Uint8Array[] = [];
  #keptBytes = 0;
  #number = 0;
  /** What the client has once all has arrived. */
  #last: Update | undefined;

  constructor(maxBytes: number, observe: Observe) {
    this.#maxBytes = maxBytes;
    this.#observe = observe;
  }

  get bytes(): number {
    return this.#keptBytes + weigh(this.#last?.nodes ?? []);
  }

  /** The client has applied everything up to this number. */
  confirm(received: number): void {
    while (this.#kept.length > Math.max(0, this.#number - received)) this.#dropOldest();
  }

  /** The frames after `received`. If they are not all there, the next frame is a snapshot instead. */
  missedSince(received: number): Uint8Array[] | undefined {
    const count = this.#number - received;
    const canReplay = received > 0 && count >= 0 && count <= this.#kept.length;
    this.confirm(canReplay ? received : this.#number);
    if (canReplay) return this.#kept;
    this.#last = undefined;
  }

  /** The frame that brings the client to `update`, unless there is nothing new in it. */
  frameFor(update: Update): Uint8Array | undefined {
    const last = this.#last;
    const { nodes, ack, cause } = update;
    const changes = last && diff(last.nodes, nodes);
    const { title, reply } = update.notes;
    const news = {
      ...(title !== last?.notes.title && { title }),
      ...(reply !== last?.notes.reply && { reply }),
    };
    const notes = Object.keys(news).length ? JSON.stringify(news) : '';
    if (last && !changes && !notes && ack === last.ack) return;

    const start = [last ? PATCH : SNAPSHOT, ++this.#number, ack, cause, notes];
    const frame = encodeFrame([...start, ...(last ? (changes ?? [[], [], []]) : [nodes])]);
    this.#last = update;
    this.#kept.push(frame);
    this.#keptBytes += frame.length;
    while (this.#keptBytes > this.#maxBytes) this.#dropOldest();
    this.#observe('patch');
    this.#observe('patchBytes', frame.length);
    return frame;
  }

  #dropOldest(): void {
    this.#keptBytes -= this.#kept.shift()!.length;
  }
}
