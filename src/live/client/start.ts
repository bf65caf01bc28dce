import {
  HANDLERS,
  PING,
  RELOAD,
  SOCKET_QUERY,
  VERSION,
  WELCOME,
  WINDOW,
  type Frame,
  type Message,
  type Notes,
  type Patch,
  type Snapshot,
  type Welcome,
} from '../protocol.js';
import { decodeFrame } from './decode.js';
import { describe, handlerOf, settlerOf, type Outgoing } from './events.js';
import { applyFirstProperties, applyUpdate } from './interpreter.js';
import { listen } from './mirror.js';
import { reloadWithTyping, restoreTyping } from './reload.js';
import { watchTyping, type Field } from './typing.js';

const MAX_QUEUED = 1000;
/** Of these only the latest counts, so one that has to wait takes the place of the one before. */
const CONTINUOUS = /^(input|scroll|\w+move)$/;

const root = document.querySelector('x-outlet')!;
const queue: Outgoing[] = [];
let socket: WebSocket | undefined;
let token = '';
let stream = '';
let heartbeat = 10_000;
let maxMessageBytes = Infinity;
let lastEvent = 0;
/** The last event that has gone out on this socket, or `undefined` until the socket is ready. */
let sent: number | undefined;
/** The last event that has gone out on any socket. */
let exposed = 0;
let received = 0;
let failures = 0;
let hasStarted = false;
let timer: ReturnType<typeof setTimeout>;

function announce(type: string, detail: object): void {
  root.dispatchEvent(new CustomEvent(`x-live-${type}`, { bubbles: true, detail }));
}

function showStatus(status: string): void {
  const { dataset } = document.documentElement;
  if (dataset.liveStatus !== status) announce('status', { status: (dataset.liveStatus = status) });
}

const send = (message: Message): void => socket!.send(JSON.stringify(message));

function sendEvents(): void {
  for (const event of queue.slice(0, WINDOW)) {
    if (!(event.number > sent!)) continue;
    const text = JSON.stringify(['event', received, event.number, event.handler, event.data]);
    if (new Blob([text]).size > maxMessageBytes) {
      queue.splice(queue.indexOf(event), 1);
      event.settle({ failure: 'size' });
    } else {
      socket!.send(text);
      exposed = Math.max(exposed, (sent = event.number));
    }
  }
}

function onEvent(event: Event): void {
  const handler = handlerOf(event);
  if (!handler) return;
  const number = ++lastEvent;
  const settle = settlerOf(event, number, (reason) => announce('error', { reason }));
  try {
    const data = describe(event);
    const last = queue.at(-1);
    if (
      last?.handler === handler &&
      last.number > exposed &&
      last.data.name === data.name &&
      CONTINUOUS.test(event.type)
    )
      queue.pop();
    if (queue.length === MAX_QUEUED) return settle({ failure: 'queue' });
    queue.push({ number, handler, data, settle });
  } catch (error) {
    reportError(error);
    return settle({ failure: 'unsendable' });
  }
  sendEvents();
}

function onWelcome([, given, ...rest]: Welcome): void {
  // The session is gone, and what became of the events that were on their way is not known.
  if (token && given !== token) {
    for (const event of queue.splice(0)) event.settle({ failure: 'expired' });
  }
  token = given;
  // The numbers of one run of the session mean nothing in another.
  if (stream !== rest[0]) received = 0;
  [stream, heartbeat, maxMessageBytes] = rest;
  if (received > 0) goOnline();
}

function goOnline(): void {
  failures = 0;
  sent ??= 0;
  showStatus('online');
  sendEvents();
}

function onUpdate(update: Snapshot | Patch): void {
  const [, number, ack, , notes] = update;
  const { title, reply }: Notes = JSON.parse(notes || '{}');
  received = -1;
  applyUpdate(root, update);
  received = number;
  if (title !== undefined) document.title = title;
  while (queue.length && queue[0]!.number <= ack) {
    const event = queue.shift()!;
    event.settle(reply?.event === event.number ? reply : undefined);
  }
  goOnline();
  if (!hasStarted) restoreTyping(root);
  hasStarted = true;
}

/** Gives the socket up, and tries again: soon at first, and at a random time lest all do at once. */
function retry(): void {
  if (socket) socket.onclose = socket.onmessage = null;
  socket?.close();
  socket = sent = undefined;
  showStatus('offline');
  wait(Math.min(200 * 2 ** failures++, 10_000) * (0.5 + Math.random() / 2), connect);
}

function wait(milliseconds: number, then: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(then, milliseconds);
}

function connect(): void {
  const { origin, pathname, search } = location;
  socket = new WebSocket(
    `ws${origin.slice(4)}${pathname}${search}${search ? '&' : '?'}${SOCKET_QUERY}`,
  );
  socket.binaryType = 'arraybuffer';
  wait(2 * heartbeat, retry);
  socket.onopen = () => send(['hello', VERSION, token, stream, received]);
  // A page that was refused from the start would load for ever.
  socket.onclose = ({ code }) => (code === RELOAD && token ? reloadWithTyping(root) : retry());
  socket.onmessage = ({ data }) => {
    wait(2 * heartbeat + 1000, retry);
    try {
      const frame = decodeFrame(new Uint8Array(data)) as Frame;
      if (frame[0] === WELCOME) onWelcome(frame);
      else if (frame[0] === PING) send(['seen', Math.max(received, 0)]);
      else onUpdate(frame);
    } catch (error) {
      reportError(error);
      received = -1;
      retry();
    }
  };
}

// Pages often hide what is `:not(:defined)`.
if (!customElements.get('x-outlet'))
  customElements.define('x-outlet', class extends HTMLElement {});
showStatus('connecting');
watchTyping(root, () => lastEvent + 1);
for (const element of [root, ...root.querySelectorAll(`[${HANDLERS}]`)]) listen(element, onEvent);
applyFirstProperties(root);
// What was typed before this script came.
for (const field of root.querySelectorAll<Field>(
  'input:not([type=checkbox], [type=radio], [type=range], [type=color]), textarea',
)) {
  if (field.value !== field.defaultValue)
    field.dispatchEvent(new Event('input', { bubbles: true }));
}
addEventListener('online', () => socket || connect());
connect();
