import type { Config } from './options.js';
import type { Link, Session } from './session.js';

interface Place {
  session: Session;
  /** Ends it, and is there only while it has no socket. */
  timer?: NodeJS.Timeout | undefined;
  /** As last reported. */
  bytes: number;
}

/** The sessions in this process, of which those without a socket are limited in time and number. */
export class Registry {
  readonly #config: Config;
  readonly #places = new Map<string, Place>();
  /** Those that lost their socket first come first. */
  readonly #detached = new Set<Session>();

  constructor(config: Config) {
    this.#config = config;
  }

  get sessions(): Session[] {
    return Array.from(this.#places.values(), ({ session }) => session);
  }

  get(id: string): Session | undefined {
    return this.#places.get(id)?.session;
  }

  /** Gives a session its socket, in place of any that it has. */
  attach(session: Session, link: Link): void {
    const other = this.get(session.id);
    if (other && other !== session) this.end(other);
    const place = this.#places.get(session.id);
    if (place) this.#uncount(place);
    this.#places.set(session.id, place ?? { session, bytes: 0 });
    const earlier = session.link;
    session.link = link;
    earlier?.close();
    session.admission.observe('sessions', 1, 'active');
  }

  detach(session: Session, link: Link): void {
    if (session.link !== link) return;
    const place = this.#places.get(session.id)!;
    this.#uncount(place);
    session.link = undefined;
    session.admission.observe('sessions', 1, 'detached');
    place.timer = setTimeout(
      () => this.#evict(session, 'expired'),
      this.#config.resumeWindow,
    ).unref();
    this.#detached.add(session);
    if (this.#detached.size > this.#config.maxDetached) {
      this.#evict(this.#detached.values().next().value!, 'limit');
    }
  }

  end(session: Session, code?: number): void {
    const place = this.#places.get(session.id);
    if (place?.session === session) {
      this.#uncount(place);
      this.#places.delete(session.id);
      session.admission.observe('sessionMemory', -place.bytes);
    }
    const { link } = session;
    session.dispose();
    link?.close(code);
  }

  /** Reports how the session's size has changed. */
  weigh(session: Session): void {
    const place = this.#places.get(session.id);
    if (place?.session !== session) return;
    const { bytes } = session;
    session.admission.observe('sessionMemory', bytes - place.bytes);
    place.bytes = bytes;
  }

  #evict(session: Session, reason: string): void {
    session.admission.observe('eviction', 1, reason);
    this.end(session);
  }

  #uncount(place: Place): void {
    const { session } = place;
    session.admission.observe(
      'sessions',
      -1,
      this.#detached.delete(session) ? 'detached' : 'active',
    );
    clearTimeout(place.timer);
  }
}
