import type { EventData, Message } from './protocol.js';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isName: Check = (value) => typeof value === 'string' && /^[\w-]{0,64}$/.test(value);
const isCount: Check = (value) =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 40;
const isReceived: Check = (value) => value === -1 || isCount(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const tupleOf =
  (...checks: Check[]): Check =>
  (value) =>
    Array.isArray(value) &&
    value.length === checks.length &&
    checks.every((check, at) => check(value[at]));

const MAX_DEPTH = 32;

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth === MAX_DEPTH || Object.hasOwn(value, '__proto__')) return false;
  return Object.values(value).every((item) => isShallow(item, depth + 1));
}

const eventMembers: Record<keyof EventData, Check> = {
  value: (value) => isShallow(value),
  checked: (value) => typeof value === 'boolean',
  name: isText,
  key: isText,
  detail: (value) => isShallow(value),
  held: listOf(isName),
  entries: listOf(tupleOf(isText, isText)),
};

const isEventData: Check = (data) =>
  typeof data === 'object' &&
  data !== null &&
  !Array.isArray(data) &&
  Object.entries(data).every(
    ([name, value]) =>
      Object.hasOwn(eventMembers, name) && eventMembers[name as keyof EventData](value),
  );

const shapes = new Map<unknown, Check>([
  ['hello', tupleOf(isText, isCount, isName, isName, isReceived)],
  ['event', tupleOf(isText, isCount, isCount, isName, isEventData)],
  ['seen', tupleOf(isText, isCount)],
]);

/** Reads what a client has sent. Gives nothing unless it is exactly a message. */
export function readMessage(text: string): Message | undefined {
  try {
    const message = JSON.parse(text);
    return shapes.get(message[0])?.(message) ? message : undefined;
  } catch {
    return undefined;
  }
}
