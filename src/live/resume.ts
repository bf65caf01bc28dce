import type { Admission } from '../server/live-pages.js';
import type { Config } from './options.js';
import { liveView } from './page.js';
import { RELOAD } from './protocol.js';
import type { Registry } from './registry.js';
import { Session } from './session.js';
import { Mismatch } from './state/persistent.js';
import {
  idOf,
  keyOf,
  randomName,
  readSaved,
  type Claim,
  type SavedSession,
} from './state/saved-session.js';

const TRY_LATER = 1013;

/** A session for a socket, or the code to close that with. */
export type Opening = { session: Session; token: string } | number;

/** Finds or makes the session that a visitor who has been let in may have. */
export class Resumption {
  readonly #config: Config;
  readonly #registry: Registry;
  readonly #admission: Admission;
  readonly #claim: Claim;

  constructor(config: Config, registry: Registry, admission: Admission) {
    const { locals, url } = admission.context;
    this.#config = config;
    this.#registry = registry;
    this.#admission = admission;
    this.#claim = { user: locals.userId == null ? null : `${locals.userId}`, path: url.pathname };
  }

  async open(token: string): Promise<Opening> {
    try {
      return await (token ? this.#resume(token) : this.#start(randomName(32)));
    } catch (error) {
      if (error instanceof Mismatch) return this.#refuseState(error);
      this.#admission.report(error);
      return token ? this.#failure('error', TRY_LATER) : TRY_LATER;
    }
  }

  async #resume(token: string): Promise<Opening> {
    const { observe } = this.#admission;
    const id = idOf(token);
    observe('reconnect');
    const entry = await this.#config.store.get(keyOf(id));
    const saved = entry && readSaved(entry);
    const local = this.#registry.get(id);
    const claim = saved ?? local?.claim;
    if (!claim) return this.#failure('expired', await this.#start(randomName(32)));
    if (claim.user !== this.#claim.user) return this.#failure('user', RELOAD);
    if (claim.path !== this.#claim.path) return this.#failure('path', RELOAD);

    // A store that has restarted may have lost its last writes, or all of them.
    if (local && (!saved || saved.stream === local.stream || entry.revision < local.revision)) {
      local.admission = this.#admission;
      return { session: local, token };
    }
    return this.#start(token, saved, entry!.revision);
  }

  async #start(token: string, saved?: SavedSession, revision?: number): Promise<Opening> {
    const registry = this.#registry;
    const session = new Session({
      id: idOf(token),
      claim: this.#claim,
      view: await liveView(this.#admission),
      admission: this.#admission,
      config: this.#config,
      saved,
      revision,
      onLost: (lost, error) => {
        if (!error) lost.admission.observe('eviction', 1, 'moved');
        registry.end(lost, error && this.#refuseState(error));
      },
    });
    let isStarted = false;
    try {
      isStarted = await session.start();
    } finally {
      if (!isStarted) session.dispose();
    }
    // The session's last machine has saved in the meantime. The client's next try will get that.
    return isStarted ? { session, token } : this.#failure('contested', TRY_LATER);
  }

  /** Unless the app accepts the loss, the state stays in the store for a release that can read it. */
  #refuseState(error: Mismatch): number {
    const { observe, report } = this.#admission;
    const { acceptStateLoss } = this.#config;
    observe('schemaMismatch', 1, acceptStateLoss ? 'discarded' : 'refused');
    if (acceptStateLoss) observe('coldDeploy');
    else
      report(
        new Mismatch(`${error.message} The page waits, unless you set acceptStateLoss.`, {
          cause: error,
        }),
      );
    return this.#failure('incompatible', acceptStateLoss ? RELOAD : TRY_LATER);
  }

  #failure<Outcome extends Opening>(reason: string, outcome: Outcome): Outcome {
    this.#admission.observe('resumeFailure', 1, reason);
    return outcome;
  }
}
