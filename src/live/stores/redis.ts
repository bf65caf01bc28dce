import { importPeer } from '../../server/peers.js';
import type { Entry, LiveStore } from './store.js';

export interface RedisOptions {
  /** Such as `redis://:password@host:6379`, or `rediss://…` for TLS. */
  url: string;
  /** Goes before each key and channel. By default `tagwright:`. */
  prefix?: string;
}

const TIMEOUT = 5000;

/** A value is its revision, a colon and its text. A write that is repeated succeeds again. */
const SET_IF_NEWER = `
  local stored = redis.call('GET', KEYS[1])
  if stored and tonumber(string.match(stored, '^%d+')) >= tonumber(string.match(ARGV[1], '^%d+')) then
    return stored == ARGV[1] and 1 or 0
  end
  if ARGV[2] == '' then
    redis.call('SET', KEYS[1], ARGV[1])
    redis.call('PUBLISH', KEYS[1], ARGV[1])
  else
    redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
  end
  return 1`;

function toEntry(value: string): Entry {
  const colon = value.indexOf(':');
  return { revision: Number(value.slice(0, colon)), text: value.slice(colon + 1) };
}

type Client = ReturnType<typeof import('redis').createClient>;

class RedisStore implements LiveStore {
  readonly #url: string;
  readonly #prefix: string;
  /** Each watcher's way to subscribe and catch up, for whenever the connection is made. */
  readonly #watchers = new Set<() => void>();
  #clients: Promise<{ main: Client; subscriber: Client; opened: Promise<unknown> }> | undefined;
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
    const given = [this.#prefix + key, `${revision}:${text}`, `${lifetime ?? ''}`];
    return (await this.#send('EVAL', SET_IF_NEWER, '1', ...given)) === 1;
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
    const clients = await this.#clients?.catch(() => undefined);
    for (const client of [clients?.main, clients?.subscriber]) if (client?.isOpen) client.destroy();
  }

  /** Not before it is needed, so that a build or a test that imports the app opens nothing. */
  #connect(): Promise<{ main: Client; subscriber: Client; opened: Promise<unknown> }> {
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

  async #send<Result>(...command: string[]): Promise<Result> {
    const { main, opened } = await this.#connect();
    let timer;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(this.#trouble ?? new Error('No answer in time')), TIMEOUT);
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
