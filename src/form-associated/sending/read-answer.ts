// Finds the messages in a server's answer, whichever framework wrote it.
import { isContainer, ownValue } from '../../form/paths.js';

export interface AnswerError {
  /** The field as the server names it. Empty for the form. */
  readonly name: string;
  readonly message: string;
}

type Data = Record<string, unknown>;

/** Where an answer keeps its errors, unless it is nothing but errors. */
const HOLDERS = ['errors', 'invalid-params', 'invalid_params', 'violations', 'fieldErrors'];

/** Where one error of a list has its text. The more particular come first. */
const TEXTS = ['message', 'detail', 'msg', 'defaultMessage', 'reason', 'title'];

/** Where it names its field, other than by a JSON pointer. */
const NAMES = ['field', 'propertyPath', 'path', 'param', 'parameter', 'name'];

/** Where an answer has a text about itself. A form can have fields of these names too. */
const OWN_TEXTS = ['detail', 'message', 'error', 'title'];

const MAX_DEPTH = 32;

const isText = (value: unknown): value is string => typeof value === 'string' && /\S/.test(value);

const isObject = (value: unknown): value is Data => isContainer(value) && !Array.isArray(value);

const join = (outer: string, inner: string): string =>
  outer && inner ? `${outer}.${inner}` : outer || inner;

function fromPointer(pointer: string): string {
  // RFC 9457 writes it as a URL's fragment. JSON:API keeps fields inside a resource.
  const text = pointer.startsWith('#') ? decodeFragment(pointer.slice(1)) : pointer;
  return text
    .replace(/^\/data(\/(attributes|relationships))?(?=\/|$)/, '')
    .split('/')
    .filter(Boolean)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    .join('.');
}

/** Unlike `decodeURIComponent`, this does not throw for a stray percent sign. */
function decodeFragment(fragment: string): string {
  return new URLSearchParams(`=${fragment.replace(/[+&]/g, encodeURIComponent)}`).get('')!;
}

function nameIn(error: Data): string {
  const source = isObject(error.source) ? error.source : error;
  if (typeof source.pointer === 'string') return fromPointer(source.pointer);
  // FastAPI starts with the part of the request, and gives a place in the text for broken JSON.
  if (Array.isArray(source.loc))
    return /json/.test(`${source.type}`) ? '' : source.loc.slice(1).join('.');
  const name = NAMES.map((key) => source[key]).find((each) => isText(each) || Array.isArray(each));
  return [name ?? []].flat().join('.');
}

/**
 * Reads messages by name, nested to any depth, and lists of errors that each name their field. In
 * a list, an object without a text of its own holds the errors of the row at its index.
 */
export function errorsIn(value: unknown, name = '', depth = 0): AnswerError[] {
  if (isText(value)) return [{ name, message: value }];
  if (!isContainer(value) || depth > MAX_DEPTH) return [];
  if (!Array.isArray(value))
    return Object.entries(value).flatMap(([key, each]) =>
      errorsIn(each, join(name, key), depth + 1),
    );
  return value.flatMap((item, index) => {
    if (!isObject(item)) return errorsIn(item, name, depth + 1);
    const message = TEXTS.map((key) => item[key]).find(isText);
    if (message) return { name: join(name, nameIn(item)), message };
    const row = Object.entries(item).filter(([, each]) => isContainer(each));
    return errorsIn(Object.fromEntries(row), join(name, `${index}`), depth + 1);
  });
}

/** The errors of a 4xx answer. `isField` says whether the form has a field of that name. */
export function namedErrorsIn(
  data: unknown,
  status: number,
  isField: (name: string) => boolean,
): AnswerError[] {
  if (!isObject(data)) return Array.isArray(data) ? errorsIn(data) : [];
  const held = HOLDERS.flatMap((key) => errorsIn(data[key]));
  if (held.length) return held;
  if (isObject(data.error) && isText(data.error.message)) return errorsIn([data.error]);

  // Django and Rails answer with the errors alone. An answer that holds anything else, such as a
  // stack trace or the record that a conflict is with, gives only what looks like a field's error.
  const entries = Object.entries(data);
  const isOnlyErrors = entries.every(([, value]) => isContainer(value));
  const isInvalid = status === 400 || status === 422;
  const hasOwnText = OWN_TEXTS.some((key) => isText(data[key]));
  return entries.flatMap(([key, value]) => {
    if (Array.isArray(value) && OWN_TEXTS.includes(key) && isUnnamed(key, value))
      return errorsIn(value);
    const isError =
      (isOnlyErrors && (isInvalid || Array.isArray(value))) ||
      (isInvalid && (isContainer(value) || !hasOwnText) && isField(key));
    return isError ? errorsIn(value, key) : [];
  });

  /** FastAPI lists its errors under `detail`, and NestJS under `message`. */
  function isUnnamed(key: string, list: unknown[]): boolean {
    return !isField(key) || list.some((item) => ownValue(item, 'loc'));
  }
}

/** What an answer says about itself, unless that is only the name of its status. */
export function messageIn(data: unknown): string | undefined {
  if (!isObject(data)) return;
  const hasOwnType = isText(data.type) && !/^about:blank$|\/rfc\d+/.test(data.type);
  return [
    data.detail,
    data.message,
    ownValue(data.error, 'message'),
    !('status' in data || 'statusCode' in data) && data.error,
    hasOwnType && data.title,
  ].find(isText);
}
