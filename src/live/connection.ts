import type { WebSocket } from 'ws';
import type { Admission } from '../server/live-pages.js';
import { encodeFrame } from './encode.js';
import { readMessage } from './messages.js';
import type { Config } from './options.js';
import { PING, RELOAD, VERSION, WELCOME, WINDOW, type Hello, type Message } from './protocol.js';
import type { Registry } from './registry.js';
import { Resumption } from './resume.js';
import type { Link, Session } from './session.js';

const POLICY_VIOLATION = 1008;

/** One socket: its greeting, its heartbeat and its limits. */
export class Connection implements Link {
  readonly #socket: WebSocket;
  readonly #admission: Admission;
  readonly #config: Config;
  readonly #registry: Registry;
  readonly #heartbeat: NodeJS.Timeout;
  #session: Session | undefined;
  #isGreeted = false;
  #isClosed = false;
  /** How many messages have come since the last heartbeat. */
  #heard = 1;

  constructor(socket: WebSocket, admission: Admission, config: Config, registry: Registry) {
    this.#socket = socket;
    this.#admission = admission;
    this.#config = config;
    this.#registry = registry;
    this.#heartbeat = setInterval(() => this.#beat(), config.heartbeat);
    socket.on('message', (data, isBinary) =>
      this.#hear(isBinary ? undefined : readMessage(`${data}`)),
    );
    // ws closes the socket itself after these.
    socket.on('error', ({ code }: Error & { code?: string }) => {
      admission.observe('socketError', 1, code?.endsWith('MESSAGE_LENGTH') ? 'size' : 'malformed');
      this.#release();
    });
    socket.on('close', () => this.#release());
  }

  send(frame: Uint8Array): void {
    if (this.#socket.bufferedAmount > this.#config.maxQueuedBytes) this.#cut('backlog');
    else this.#socket.send(frame);
  }

  close(code = 1012): void {
    this.#release();
    this.#socket.close(code);
  }

  #release(): void {
    this.#isClosed = true;
    clearInterval(this.#heartbeat);
    if (this.#session) this.#registry.detach(this.#session, this);
  }

  #refuse(reason: string): void {
    this.#admission.observe('socketError', 1, reason);
    this.close(POLICY_VIOLATION);
  }

  /** For a client that would not get a closing frame. */
  #cut(reason: string): void {
    this.#admission.observe('socketError', 1, reason);
    this.#release();
    this.#socket.terminate();
  }

  #beat(): void {
    if (!this.#heard) return this.#cut('timeout');
    this.#heard = 0;
    if (!this.#session) return;
    this.send(encodeFrame([PING]));
    this.#session.refresh();
    this.#registry.weigh(this.#session);
  }

  #hear(message: Message | undefined): void {
    if (this.#isClosed) return;
    const { heartbeat, eventsPerSecond } = this.#config;
    // More than a client can have to say that waits for its events to be acknowledged.
    if (++this.#heard > (heartbeat / 1000 + 2) * eventsPerSecond + 4 * WINDOW)
      return this.#refuse('rate');

    const session = this.#session;
    if (message?.[0] === 'hello' && !this.#isGreeted) void this.#greet(message);
    else if (!message || !session || message[0] === 'hello') this.#refuse('malformed');
    else if (message[0] === 'seen') session.outbox.confirm(message[1]);
    else if (!session.receive(message)) this.#refuse('rate');
  }

  async #greet([, version, given, stream, received]: Hello): Promise<void> {
    this.#isGreeted = true;
    if (version !== VERSION) return this.close(RELOAD);
    const { observe } = this.#admission;
    const opening = await new Resumption(this.#config, this.#registry, this.#admission).open(given);
    if (typeof opening === 'number') return this.close(opening);

    const { session, token } = opening;
    if (this.#isClosed) {
      // A later socket may have the session by now, and must keep it.
      if (this.#registry.get(session.id) !== session) session.dispose();
      return;
    }
    this.#session = session;
    this.#registry.attach(session, this);
    const { heartbeat, maxMessageBytes } = this.#config;
    this.send(encodeFrame([WELCOME, token, session.stream, heartbeat, maxMessageBytes]));

    const isSameRun = stream === session.stream;
    const missed = session.outbox.missedSince(isSameRun ? received : 0);
    if (received < 0) observe('patchMismatch');
    if (token === given) observe('resume', 1, missed ? 'replay' : isSameRun ? 'resync' : 'restore');
    for (const frame of missed ?? []) this.send(frame);
    session.refresh();
    void session.settled().then(() => this.#registry.weigh(session));
  }
}
