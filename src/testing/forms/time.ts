// Waiting that works with real timers, and with the fake ones of Vitest, Jest and Sinon.

/** What `@sinonjs/fake-timers`, which all three use, hangs on `setTimeout`. */
interface FakeClock {
  tick(milliseconds: number): void;
  _setTimeout: typeof setTimeout;
}

const fakeClock = (): FakeClock | undefined => Reflect.get(setTimeout, 'clock');
const realTimeout = fakeClock()?._setTimeout ?? setTimeout;

const STEP = 10;
/** Less than the five seconds after which Vitest and Jest give up, with no word of the cause. */
const PATIENCE = 3000;

async function pass(milliseconds: number): Promise<void> {
  await new Promise((resolve) => realTimeout(resolve, fakeClock() ? 0 : milliseconds));
  fakeClock()?.tick(milliseconds);
}

/** Lets updates run, then the timers with no delay that they set, then what those lead to. */
export async function settle(): Promise<void> {
  for (let round = 0; round < 3; round++) await pass(0);
}

/** Lets time pass until `isDone`. Says whether it came to that. */
export async function waitFor(isDone: () => unknown): Promise<boolean> {
  for (let waited = 0; waited < PATIENCE && !isDone(); waited += STEP) await pass(STEP);
  return Boolean(isDone());
}

/**
 * Runs what a user does, and lets the page answer. Meanwhile React is told to update as it does in
 * a browser, and not to expect `act()`, as Testing Library tells it during user-event's calls.
 */
export async function asUser(action: () => unknown): Promise<void> {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const expectsAct = scope.IS_REACT_ACT_ENVIRONMENT;
  if (expectsAct) scope.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    await settle();
    await action();
    await settle();
  } finally {
    if (expectsAct) scope.IS_REACT_ACT_ENVIRONMENT = expectsAct;
  }
}
