import { bump, signal, type Signal } from '../signals/signal.js';
import { isContainer, isEqual, isIndex, setOwn } from './paths.js';
import { createView } from './view.js';

/** The content of a field that has rules or state but is not in the values. */
export const ABSENT = Symbol();

type Container = Record<string, unknown>;

/**
 * One place in a tree of values, with a signal of its own, so that an edit touches only its
 * readers. A row keeps its node wherever in the list it goes.
 */
export abstract class ValueNode<Node extends ValueNode<Node>> {
  /** A single value, or plain data that mirrors the children's contents. */
  readonly #content = signal<unknown>(ABSENT);
  /** Changes when children come, go or move. */
  readonly #shape = signal(0);
  readonly #key: Signal<string>;
  #fields: Map<string, Node> | undefined;
  #rows: Node[] = [];
  #view: object | undefined;

  constructor(
    readonly parent: Node | undefined,
    key: string,
  ) {
    this.#key = signal(key);
  }

  protected abstract createChild(key: string): Node;
  /** Turns what was given into what is stored. */
  protected abstract coerce(value: unknown): unknown;
  /** Called on a node whose value changed, and on those above it. */
  protected abstract changed(): void;
  /** Called on a row that has a new index, and on all below it. */
  protected abstract moved(): void;
  /** Called on a row that has left its list, and on all below it. */
  abstract removed(): void;

  get key(): string {
    return this.#key.value;
  }

  get path(): string {
    return this.parent?.parent ? `${this.parent.path}.${this.key}` : this.key;
  }

  get isPresent(): boolean {
    return this.#content.value !== ABSENT;
  }

  /** The value. For an object or a list, a live view whose reads are followed key by key. */
  get value(): unknown {
    const content = this.#content.value;
    if (!isContainer(content)) return content === ABSENT ? undefined : content;
    const read = (key: string): unknown =>
      key === 'length' && Array.isArray(content) ? this.rows.length : this.child(key)?.value;
    return (this.#view ??= createView(content, read, () => this.rows));
  }

  get rows(): readonly Node[] {
    void this.#shape.value;
    return this.#rows;
  }

  get children(): Node[] {
    return [...this.rows, ...(this.#fields?.values() ?? [])];
  }

  child(key: string): Node | undefined {
    return (
      this.#fields?.get(key) ?? (this.rows.length && isIndex(key) ? this.#rows[+key] : undefined)
    );
  }

  find(keys: readonly string[]): Node | undefined {
    return keys.reduce((node: Node | undefined, key) => node?.child(key), this as unknown as Node);
  }

  /** The named field below this one, made as an absent one if need be. */
  field(key: string): Node {
    let field = this.#fields?.get(key);
    if (!field) {
      (this.#fields ??= new Map()).set(key, (field = this.createChild(key)));
      bump(this.#shape);
    }
    return field;
  }

  /** Visits this node and all below it. */
  walk(visit: (node: Node) => void): void {
    visit(this as unknown as Node);
    for (const child of this.children) child.walk(visit);
  }

  /** A plain copy of the value, without the nodes that `include` refuses. */
  snapshot(include: (node: Node) => boolean = () => true): unknown {
    const content = this.#content.value;
    if (!isContainer(content)) return this.value;
    const isList = Array.isArray(content);
    const entries = (isList ? this.rows : this.children)
      .filter((child) => (isList || child.isPresent) && include(child))
      .map((child) => [child.key, child.snapshot(include)] as const);
    return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  /** Sets the value. `value` is copied, and the nodes below are kept where they can be. */
  assign(value: unknown): void {
    value = this.coerce(value);
    if (!isContainer(value)) {
      if (!isEqual(value, this.#content.peek())) this.#setContent(value);
      this.arrange([]);
      for (const field of this.#fields?.values() ?? []) field.assign(ABSENT);
      return;
    }

    const isList = Array.isArray(value);
    this.#become(isList);
    const items: unknown[] = Array.isArray(value) ? value : [];
    if (items.length !== this.#rows.length) {
      this.arrange(
        Array.from(items, (_, index) => this.#rows[index] ?? this.createChild(`${index}`)),
      );
    }
    this.#rows.forEach((row, index) => row.assign(items[index]));

    if (!isList) for (const key of Object.keys(value)) this.field(key).assign(value[key]);
    for (const [key, field] of this.#fields ?? []) {
      if (isList || !Object.hasOwn(value, key)) field.assign(ABSENT);
    }
  }

  /** Makes `rows` the list's rows. Those left out are gone for good. */
  arrange(rows: Node[]): void {
    const previous = this.#rows;
    if (!rows.length && !previous.length) return;
    this.#rows = rows;

    const kept = new Set(rows);
    for (const row of previous) if (!kept.has(row)) row.walk((node) => node.removed());
    const content = this.#content.peek();
    if (Array.isArray(content)) {
      content.length = rows.length;
      rows.forEach((row, index) => {
        content[index] = row.isPresent ? row.#content.peek() : undefined;
        if (row.#key.peek() === `${index}`) return;
        row.#key.value = `${index}`;
        row.walk((node) => node.moved());
      });
    }
    bump(this.#shape);
    this.#announce();
  }

  /** Adds a row without visiting the others. Unless its key is that index, `arrange` must follow. */
  appendRow(row: Node): void {
    this.#rows.push(row);
    (this.#content.peek() as unknown[]).push(row.isPresent ? row.#content.peek() : undefined);
    bump(this.#shape);
    this.#announce();
  }

  /** Forgets an absent field, so that names that come and go leave nothing behind. */
  dropField(field: Node): void {
    if (!this.#fields?.delete(field.key)) return;
    field.walk((node) => node.removed());
    // Its readers follow its content, and must look it up afresh.
    field.#content.value = undefined;
    bump(this.#shape);
  }

  #become(isList: boolean): void {
    const content = this.#content.peek();
    if (!isContainer(content) || Array.isArray(content) !== isList)
      this.#setContent(isList ? [] : {});
  }

  #setContent(content: unknown): void {
    const wasPresent = this.#content.peek() !== ABSENT;
    this.#content.value = content;
    this.#view = undefined;
    this.#announce();

    const { parent } = this;
    const key = this.#key.peek();
    if (!parent) return;
    const isField = parent.#fields?.get(key) === (this as unknown);
    if (content !== ABSENT && isField) {
      parent.#become(false);
      parent.arrange([]);
    }
    const mirror = parent.#content.peek() as Container;
    // A row that is still being prepared is mirrored when it is placed.
    if (!isContainer(mirror) || !(isField || parent.#rows[+key] === (this as unknown))) return;
    if (content === ABSENT) delete mirror[key];
    else setOwn(mirror, key, content);
    if (wasPresent === (content === ABSENT)) bump(parent.#shape);
  }

  #announce(): void {
    this.changed();
    if (this.parent) this.parent.#announce();
  }
}
