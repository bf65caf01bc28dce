import { createHash } from 'node:crypto';
import { importPeer } from '../../peers/import-peer.js';
import type { Entry, LiveStore } from './store.js';

export interface RedisOptions {
  /** Such as `redis://:password@host:6379`, or `rediss://…` for TLS. */
  url: string;
  /** Goes before each key and channel. By default `tagwright:`. */
  prefix?: string;
}

const TIMEOUT = 5000;

/**
 * A value is its revision, a colon and its text. A write whose answer was lost is sent again, and
 * must succeed again. Others may have written over a lasting entry by then, so it leaves a receipt.
 */
const SET_IF_NEWER = `
  local key, receipt, value, lifetime = KEYS[1], KEYS[2], ARGV[1], ARGV[2]
  local stored = redis.call('GET', key)
  if stored and tonumber(string.match(stored, '^%d+')) >= tonumber(string.match(value, '^%d+')) then
    return stored == value and 1 or redis.call('EXISTS', receipt)
  end
  if lifetime == '' then
    redis.call('SET', key, value)
    redis.call('SET', receipt, '', 'EX', 300)
    redis.call('PUBLISH', key, value)
  else
    redis.call('SET', key, value, 'PX', lifetime)
  end
  return 1`;

function toEntry(value: string): Entry {
  const colon = value.indexOf(':');
  return { revision: Number(value.slice(0, colon)), text: value.slice(colon + 1) };
}

type Client = ReturnType<typeof import('redis').createClient>;

interface Clients {
  main: Client;
  subscriber: Client;
  opened: Promise<unknown>;
}

function disconnect({ main, subscriber }: Clients): void {
  for (const client of [main, subscriber]) if (client.isOpen) client.destroy();
}

class RedisStore implements LiveStore {
  readonly #url: string;
  readonly #prefix: string;
  /** Each watcher's way to subscribe and catch up, for whenever the connection is made. */
  readonly #watchers = new Set<() => void>();
  #clients: Promise<Clients> | undefined;
  #trouble: Error | undefined;

  constructor({ url, prefix = 'tagwright:' }: RedisOptions) {
    this.#url = url;
    this.#prefix = prefix;
  }

  async get(key: string): Promise<Entry | undefined> {
    const value = await this.#send<string | null>('GET', this.#prefix + key);
    return value === null ? undefined : toEntry(value);
  }

  async set(key: string, { revision, text }: Entry, lifetime?: number): Promise<boolean> {
    const value = `${revision}:${text}`;
    const digest = lifetime
      ? ''
      : createHash('sha256').update(key).update(value).digest('base64url');
    const keys = [this.#prefix + key, `${this.#prefix}receipt:${digest}`];
    return (await this.#send('EVAL', SET_IF_NEWER, '2', ...keys, value, `${lifetime ?? ''}`)) === 1;
  }

  watch(key: string, listener: (entry?: Entry) => void): () => void {
    const channel = this.#prefix + key;
    const onMessage = (value: string): void => listener(toEntry(value));
    // A failure is made up for when the connection is back, and `get` reports it meanwhile.
    const using = (use: (subscriber: Client) => Promise<unknown>): void =>
      void this.#connect()
        .then(({ subscriber }) => use(subscriber))
        .catch(() => {});
    const subscribe = (): void =>
      using(async (subscriber) => {
        if (subscriber.isReady)
          await subscriber.subscribe(channel, onMessage).then(() => listener());
      });
    this.#watchers.add(subscribe);
    subscribe();
    return () => {
      this.#watchers.delete(subscribe);
      using((subscriber) => subscriber.unsubscribe(channel, onMessage));
    };
  }

  async close(): Promise<void> {
    await this.#clients?.then(disconnect, () => {});
  }

  /** Not before it is needed, so that a build or a test that imports the app opens nothing. */
  #connect(): Promise<Clients> {
    return (this.#clients ??= importPeer('redis', () => import('redis')).then(
      ({ createClient }) => {
        const [main, subscriber] = [0, 1].map(() =>
          createClient({
            url: this.#url,
            // Those who call try again, for as long as they still need to.
            disableOfflineQueue: true,
            socket: { reconnectStrategy: (attempts) => Math.min(50 * 2 ** attempts, 1000) },
          }).on('error', (error: Error) => (this.#trouble = error)),
        ) as unknown as [Client, Client];
        subscriber.on('ready', () => this.#watchers.forEach((subscribe) => subscribe()));
        return {
          main,
          subscriber,
          opened: Promise.allSettled([main.connect(), subscriber.connect()]),
        };
      },
    ));
  }

  /** TCP takes many minutes to give up on a host that has gone without a word. */
  #reconnect(silent: Clients): void {
    disconnect(silent);
    this.#clients = undefined;
    void this.#connect();
  }

  async #send<Result>(...command: string[]): Promise<Result> {
    const clients = await this.#connect();
    const { main, opened } = clients;
    let timer;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        reject(this.#trouble ?? new Error('No answer in time'));
        if (main.isReady) this.#reconnect(clients);
      }, TIMEOUT);
    });
    try {
      const result = await Promise.race([opened.then(() => main.sendCommand(command)), late]);
      this.#trouble = undefined;
      return result as Result;
    } catch (cause) {
      const { message, code } = cause as Error & { code?: string };
      throw new Error(`Redis at ${new URL(this.#url).host} failed: ${message || code}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

/** A store that several machines share, and that outlasts a deploy. It needs the package `redis`. */
export function redisStore(options: RedisOptions): LiveStore {
  // The URL is not repeated, as it may hold a password.
  if (!/^rediss?:\/\//.test(options?.url) || !URL.canParse(options.url)) {
    throw new TypeError('redisStore() needs a url such as "redis://localhost:6379".');
  }
  return new RedisStore(options);
}
