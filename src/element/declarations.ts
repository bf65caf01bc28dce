export interface AttributeConverter<T = unknown> {
  fromAttribute?(text: string | null, type?: unknown): T;
  /** `null` and `undefined` remove the attribute. */
  toAttribute?(value: T, type?: unknown): unknown;
}

export interface PropertyDeclaration<T = unknown> {
  /** How the attribute is read: `String` (the default), `Number`, `Boolean`, `Object` or `Array`. */
  type?: unknown;
  /** The attribute's name, or `false` for none. By default, the property's name in lower case. */
  attribute?: boolean | string;
  /** Whether setting the property sets the attribute. */
  reflect?: boolean;
  /** Internal state: no attribute. */
  state?: boolean;
  /**
   * The value until one is set, and while the attribute is absent. A constructor then has nothing
   * to assign, so such a property reflects at once, as a native one does.
   */
  default?: T;
  /** Takes the first value assigned as the default, which is not reflected. */
  useDefault?: boolean;
  /** Leaves the class's own accessor as it is; that must call `requestUpdate()`. */
  noAccessor?: boolean;
  converter?: AttributeConverter<T> | ((text: string | null, type?: unknown) => T);
  hasChanged?(value: T, old: T): boolean;
}

export type PropertyDeclarations = Readonly<Record<string, PropertyDeclaration>>;

/** The properties that changed since the last update, with the values they had. */
export type PropertyValues = Map<PropertyKey, unknown>;

export function attributeName(
  name: string,
  { attribute, state }: PropertyDeclaration,
): string | undefined {
  if (state || attribute === false) return;
  return typeof attribute === 'string' ? attribute : name.toLowerCase();
}

export function fromAttribute(
  text: string | null,
  { type, converter }: PropertyDeclaration,
): unknown {
  if (typeof converter === 'function') return converter(text, type);
  if (converter?.fromAttribute) return converter.fromAttribute(text, type);
  if (type === Boolean) return text !== null;
  if (text === null) return null;
  if (type === Number) return Number(text);
  return type === Object || type === Array ? JSON.parse(text) : text;
}

export function toAttribute(
  value: unknown,
  { type, converter }: PropertyDeclaration,
): string | null {
  let text = value;
  if (typeof converter === 'object' && converter.toAttribute)
    text = converter.toAttribute(value, type);
  else if (type === Boolean) text = value ? '' : null;
  else if (value != null && (type === Object || type === Array)) text = JSON.stringify(value);
  return text == null ? null : String(text);
}
