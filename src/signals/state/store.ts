import { computed, type ComputedValues } from '../computed.js';
import { untrack } from '../graph.js';
import { batch } from '../scheduler.js';
import { state } from './state.js';

type Bound<Actions> = {
  readonly [Name in keyof Actions]: Actions[Name] extends (
    state: never,
    ...rest: infer Rest
  ) => infer Result
    ? (...rest: Rest) => Result
    : never;
};

export type Store<State, Getters, Actions> = State & ComputedValues<Getters> & Bound<Actions>;

/**
 * A state with cached getters, and actions that each count as one change. Both get the store as
 * their first argument and as `this`.
 */
export function store<
  State extends object,
  Getters extends Record<string, (state: State) => unknown> = Record<never, never>,
  Actions extends Record<string, (state: State, ...rest: never[]) => unknown> = Record<
    never,
    never
  >,
>(
  data: State,
  options: {
    getters?: Getters &
      Record<string, (state: State) => unknown> &
      ThisType<State & ComputedValues<Getters>>;
    actions?: Actions &
      Record<string, (state: State, ...rest: never[]) => unknown> &
      ThisType<Store<State, Getters, Actions>>;
  } = {},
): Store<State, Getters, Actions> {
  const made = computed(state(data), options.getters ?? {});
  for (const [name, action] of Object.entries<(state: State, ...rest: never[]) => unknown>(
    options.actions ?? {},
  )) {
    if (Object.hasOwn(made, name))
      throw new TypeError(`The store already has a "${name}", so an action cannot be called that.`);
    // Untracked, or an effect that calls an action would depend on all that the action reads.
    const value = (...rest: never[]): unknown =>
      batch(() => untrack(() => action.call(made, made, ...rest)));
    Object.defineProperty(made, name, { value, configurable: true });
  }
  return made as Store<State, Getters, Actions>;
}
