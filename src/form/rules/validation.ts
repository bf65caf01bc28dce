import { untrack } from '../../signals/graph.js';
import { Observer } from '../../signals/observer.js';
import { transaction } from '../../signals/scheduler.js';
import { signal } from '../../signals/signal.js';
import {
  message,
  type MessageKey,
  type MessageParameters,
  type Messages,
} from '../messages/messages.js';
import { isContainer, isEqual } from '../paths.js';
import { queueOf, type CheckQueue } from './check-queue.js';
import { runRules, type Outcome, type Turn } from './run-rules.js';
import type { FieldType, Issue, Validator, ValidatorContext } from './validator.js';

/** What is validated: a field of a form, or a control. All of it may be reactive. */
export interface Subject {
  readonly value: unknown;
  readonly values: object;
  readonly validators: readonly Validator[];
  readonly path: string;
  readonly type: FieldType | undefined;
  readonly locale: string | undefined;
  readonly messages?: Messages | undefined;
  readonly isChoice?: boolean;
  /** Whether `value` and `values` never change, so that what a rule reads need not be followed. */
  readonly isConstant?: boolean;
}

type Check = (run: ValidatorContext) => Outcome;

/** One run of a subject's rules. What only async rules need is made when they ask for it. */
class Run implements Turn {
  readonly #subject: Subject;
  readonly #observer: Observer;
  #queue: CheckQueue | undefined;
  #controller: AbortController | undefined;
  #isAborted = false;
  #isHurried = false;
  #waits: (() => void)[] | undefined;

  constructor(subject: Subject, observer: Observer) {
    this.#subject = subject;
    this.#observer = observer;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isAborted) this.#controller.abort();
    return this.#controller.signal;
  }

  get values(): object {
    return this.#subject.values;
  }

  get path(): string {
    return this.#subject.path;
  }

  get type(): FieldType | undefined {
    return this.#subject.type;
  }

  get locale(): string | undefined {
    return this.#subject.locale;
  }

  get mustWait(): boolean {
    return this.#formQueue.isFull;
  }

  inTurn(start: () => Outcome): Outcome {
    const turn = this.#formQueue.enter(this);
    if (!turn) return start();
    // The wait for a turn takes the place of a debounce.
    this.hurry();
    return turn.then(() => (this.#isAborted ? [] : this.#observer.trackMore(start)));
  }

  /** Gives its place to the next check. */
  end(): void {
    this.#queue?.leave(this);
  }

  say(key: MessageKey, parameters?: MessageParameters): string {
    if (key === 'required' && this.#subject.isChoice) key = 'requiredChoice';
    return message(key, parameters, this.locale, this.#subject.messages);
  }

  async wait(milliseconds: number): Promise<void> {
    if (this.#isHurried) return;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      (this.#waits ??= []).push(() => resolve(void clearTimeout(timer)));
    });
  }

  hurry(): void {
    this.#isHurried = true;
    this.#waits?.forEach((end) => end());
  }

  abort(): void {
    this.#isAborted = true;
    this.#controller?.abort();
    this.hurry();
    this.end();
  }

  get #formQueue(): CheckQueue {
    return (this.#queue ??= queueOf(untrack(() => this.values)));
  }
}

/** Keeps one subject's issues current: runs its rules again when anything they read changes. */
export class Validation {
  readonly #subject: Subject;
  readonly #check: Check | undefined;
  readonly #observer = new Observer(() => this.#run(), true);
  readonly #issues = signal<readonly Issue[]>([]);
  readonly #isPending = signal(false);
  /** The run whose answer is awaited, and how to tell those who wait that it is over. */
  #waiting: { run: Run; ended: Promise<void>; end(): void } | undefined;
  #hasThrown = false;

  /** `check` takes the place of the subject's validators. */
  constructor(subject: Subject, check?: Check) {
    this.#subject = subject;
    this.#check = check;
  }

  get issues(): readonly Issue[] {
    return this.#issues.value;
  }

  get isPending(): boolean {
    return this.#isPending.value;
  }

  run(): void {
    transaction(() => this.#run());
  }

  /** Runs when the present change is complete, so that no rule sees it half made. */
  schedule(): void {
    this.#observer.invalidate();
  }

  /** Runs again if the last run broke down, as when the network was gone. */
  retry(): void {
    if (this.#hasThrown) this.run();
  }

  /** Skips the debounce, and resolves when the newest run has ended. */
  async settle(): Promise<void> {
    while (this.#waiting) {
      this.#waiting.run.hurry();
      await this.#waiting.ended;
    }
  }

  /** Aborts what is running and stops following signals, until the next `run`. */
  stop(): void {
    this.#observer.stop();
    this.#cancel();
    this.#isPending.value = false;
  }

  #run(): void {
    this.#cancel();
    this.#hasThrown = false;
    const run = new Run(this.#subject, this.#observer);
    const outcome = this.#observer.track(() => this.#outcomeOf(run));
    if (!Array.isArray(outcome)) return this.#await(run, outcome);
    // A plain function may have started a request before another rule failed.
    if (outcome.length) run.abort();
    else run.end();
    this.#publish(outcome, false);
  }

  #outcomeOf(run: Run): Outcome {
    try {
      if (this.#check) return this.#check(run);
      const { validators, value } = this.#subject;
      // The few built-in rules that need other fields ask `run`, so the rest do not depend on them.
      return validators.every(({ isAsync }) => isAsync === false)
        ? runRules(validators, value, undefined, run)
        : runRules(validators, this.#follow(value), this.#follow(run.values), run);
    } catch (error) {
      return this.#fail(error, run);
    }
  }

  #await(run: Run, outcome: Promise<Issue[]>): void {
    let end!: () => void;
    const ended = new Promise<void>((resolve) => (end = resolve));
    this.#waiting = { run, ended, end };
    this.#publish([], true);

    const finish = (issues: () => Issue[]): void => {
      if (this.#waiting?.run !== run) return;
      this.#waiting = undefined;
      run.end();
      end();
      transaction(() => this.#publish(issues(), false));
    };
    outcome.then(
      (issues) => finish(() => issues),
      (error) => finish(() => this.#fail(error, run)),
    );
  }

  #cancel(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.run.abort();
    waiting?.end();
  }

  /** A rule that breaks down lets nothing through. */
  #fail(error: unknown, run: Run): Issue[] {
    this.#hasThrown = true;
    console.error(`The rules of "${this.#subject.path}" could not be run.`, error);
    return [{ message: run.say('checkFailed') }];
  }

  #publish(issues: readonly Issue[], isPending: boolean): void {
    if (!isEqual(issues, this.#issues.peek())) this.#issues.value = issues;
    this.#isPending.value = isPending;
  }

  /** Makes a field that a rule reads after an `await` a dependency too. */
  #follow(value: unknown): unknown {
    if (this.#subject.isConstant || !isContainer(value) || Object.isFrozen(value)) return value;
    return new Proxy(value, {
      get: (target, key) => this.#follow(this.#observer.trackMore(() => Reflect.get(target, key))),
    });
  }
}
