import { reader } from '../../signals/graph.js';
import { bump, signal, type Signal } from '../../signals/signal.js';
import { change } from './change.js';
import { isContainer, isEqual, isIndex, setOwn } from '../paths.js';
import { createView } from './view.js';

/** The content of a field that has rules or state but is not in the values. */
export const ABSENT = Symbol();

/** The furthest that one path may reach past the end of a list, since the gap gets rows too. */
const MAX_GAP = 10_000;

/**
 * One place in a tree of values, with a signal of its own, so that an edit touches only its
 * readers. A row keeps its node wherever in the list it goes.
 */
export abstract class ValueNode<Node extends ValueNode<Node>> {
  /** A single value, or plain data that mirrors the children's contents. */
  readonly #content = signal<unknown>(ABSENT);
  /** Changes when children come, go or move. Made when first followed. */
  #shape: Signal<number> | undefined;
  /** A field's name, or a row's index. */
  readonly #place: string | Signal<number>;
  #fields: Map<string, Node> | undefined;
  #rows: Node[] = [];
  #view: object | undefined;

  constructor(
    readonly parent: Node | undefined,
    place: string | number,
  ) {
    this.#place = typeof place === 'string' ? place : signal(place);
  }

  /** Makes the field of that name, or the row for that index. */
  protected abstract createChild(place: string | number): Node;
  /** Turns what was given into what is stored. */
  protected abstract coerce(value: unknown): unknown;
  /** Called on a node whose value changed, and on those above it. */
  protected abstract changed(): void;
  /** Called on a row that has a new index, and on all below it. */
  protected abstract moved(): void;
  /** Called on a row that has left its list, and on all below it. */
  abstract removed(): void;

  get key(): string {
    return typeof this.#place === 'string' ? this.#place : `${this.#place.value}`;
  }

  get path(): string {
    return this.parent?.parent ? `${this.parent.path}.${this.key}` : this.key;
  }

  get isPresent(): boolean {
    return this.#content.value !== ABSENT;
  }

  /** Like `value`, for telling its kind without making a view. */
  protected get content(): unknown {
    const content = this.#content.value;
    return content === ABSENT ? undefined : content;
  }

  /** The value. For an object or a list, a live view whose reads are followed key by key. */
  get value(): unknown {
    const { content } = this;
    return this.#view ?? (isContainer(content) ? this.#createView(content) : content);
  }

  get rows(): readonly Node[] {
    if (reader) void (this.#shape ??= signal(0)).value;
    return this.#rows;
  }

  get children(): readonly Node[] {
    return this.#fields ? [...this.rows, ...this.#fields.values()] : this.rows;
  }

  child(key: string): Node | undefined {
    if (this.#rows.length && isIndex(key)) return this.rows[+key];
    const field = this.#fields?.get(key);
    // A reader has to hear when there is one.
    if (!field) void this.rows;
    return field;
  }

  find(keys: readonly string[]): Node | undefined {
    return keys.reduce((node: Node | undefined, key) => node?.child(key), this as unknown as Node);
  }

  /** The node at `keys`, made if need be. An index makes a list of what is not yet an object. */
  reach(keys: readonly string[]): Node {
    return keys.reduce((node: Node, key) => node.#reachChild(key), this as unknown as Node);
  }

  /** The field at `keys`. State is no reason to add a row, so a list stands in for a missing one. */
  nearest([key, ...rest]: readonly string[]): Node {
    const self = this as unknown as Node;
    if (key === undefined) return self;
    const isMissingRow = isIndex(key) || Array.isArray(this.content);
    return (this.child(key) ?? (isMissingRow ? undefined : this.field(key)))?.nearest(rest) ?? self;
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
  snapshot(include?: (node: Node) => boolean): unknown {
    const { content } = this;
    if (!isContainer(content)) return content;
    if (Array.isArray(content))
      return (include ? this.rows.filter(include) : this.rows).map((row) => row.snapshot(include));
    const copy = {};
    for (const child of this.children) {
      if (child.isPresent && (!include || include(child)))
        setOwn(copy, child.key, child.snapshot(include));
    }
    return copy;
  }

  /** Sets the value. `value` is copied, and the nodes below are kept where they can be. */
  assign(given: unknown): void {
    const value = this.coerce(given);
    if (isContainer(value)) this.#become(Array.isArray(value));
    else {
      if (!isEqual(value, this.#content.peek())) this.#setContent(value);
      if (!this.#fields && !this.#rows.length) return;
    }

    const items: unknown[] = Array.isArray(value) ? value : [];
    if (items.length !== this.#rows.length)
      this.arrange(Array.from(items, (_, index) => this.#rows[index] ?? this.createChild(index)));
    this.#rows.forEach((row, index) => row.assign(items[index]));

    const named = isContainer(value) && value !== (items as unknown) ? value : undefined;
    if (named) for (const key of Object.keys(named)) this.field(key).assign(named[key]);
    this.#fields?.forEach((field, key) => {
      if (!named || !Object.hasOwn(named, key)) field.assign(ABSENT);
    });
  }

  /** Makes `rows` the list's rows. Those left out are gone for good. */
  arrange(rows: Node[]): void {
    const previous = this.#rows;
    if (!rows.length && !previous.length) return;
    change(() => {
      this.#rows = rows;
      const mirror = this.#content.peek();
      rows.forEach((row, index) => {
        if (row === previous[index] && row.#index.peek() === index) return;
        if (Array.isArray(mirror)) mirror[index] = row.content;
        if (row.#index.peek() === index) return;
        row.#index.value = index;
        row.walk((node) => node.moved());
      });
      if (Array.isArray(mirror)) mirror.length = rows.length;
      for (const row of previous) if (!row.#isPlaced) row.walk((node) => node.removed());
      bump(this.#shape);
      this.#announce();
    });
  }

  /** Adds a row without visiting the others. Unless it was made for that index, `arrange` must follow. */
  appendRow(row: Node): void {
    this.#rows.push(row);
    (this.#content.peek() as unknown[]).push(row.content);
    bump(this.#shape);
    this.#announce();
  }

  /** Notifies whatever reads `rows`. What reads only one row's value is not notified. */
  rowsChanged(): void {
    bump(this.#shape);
  }

  /** Forgets an absent field, so that names that come and go leave nothing behind. */
  dropField(field: Node): void {
    if (!this.#fields?.delete(field.key)) return;
    field.walk((node) => node.removed());
    // Its readers follow its content, and must look it up afresh.
    field.#content.value = undefined;
    bump(this.#shape);
  }

  /** Of a row. */
  get #index(): Signal<number> {
    return this.#place as Signal<number>;
  }

  /** Whether its parent holds it, which is not so for a row that is being prepared or has left. */
  get #isPlaced(): boolean {
    const parent = this.parent!;
    const place = this.#place;
    const holder =
      typeof place === 'string' ? parent.#fields?.get(place) : parent.#rows[place.peek()];
    return holder === (this as unknown);
  }

  #reachChild(key: string): Node {
    const value = this.content;
    const isList = Array.isArray(value) || (!isContainer(value) && isIndex(key));
    if (!isList) return this.field(key);
    if (!isIndex(key) || +key > this.rows.length + MAX_GAP) {
      throw new RangeError(
        `"${this.path}" is a list of ${this.rows.length}, so it has no "${key}".`,
      );
    }
    if (!Array.isArray(value)) this.assign([]);
    while (this.rows.length <= +key) this.appendRow(this.createChild(this.rows.length));
    return this.rows[+key]!;
  }

  #createView(content: object): object {
    const read = (key: string): unknown =>
      key === 'length' && Array.isArray(content) ? this.rows.length : this.child(key)?.value;
    return (this.#view = createView(content, read, () => this.rows));
  }

  #become(isList: boolean): void {
    const content = this.#content.peek();
    if (!isContainer(content) || Array.isArray(content) !== isList)
      this.#setContent(isList ? [] : {});
  }

  #setContent(content: unknown): void {
    const wasPresent = this.#content.peek() !== ABSENT;
    const isPresent = content !== ABSENT;
    this.#view = undefined;
    this.#content.value = content;
    this.#announce();

    const { parent } = this;
    if (!parent || !this.#isPlaced) return;
    const place = this.#place;
    const isField = typeof place === 'string';
    if (isField && !wasPresent) {
      parent.#become(false);
      parent.arrange([]);
    }
    const mirror = parent.#content.peek();
    // A parent that has become something else is emptying its fields.
    if (!isContainer(mirror) || Array.isArray(mirror) === isField) return;
    const key = isField ? place : place.peek();
    if (isPresent) setOwn(mirror, key, content);
    else delete mirror[key];
    if (wasPresent !== isPresent) bump(parent.#shape);
  }

  #announce(): void {
    this.changed();
    if (this.parent) this.parent.#announce();
  }
}
