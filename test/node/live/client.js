// A client of the wire protocol that keeps the page as plain arrays, and does only what it is told.
import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import { decodeFrame } from '../../../dist/lib/src/live/client/decode.js';

const [WELCOME, PING, SNAPSHOT] = [0, 1, 2];
const [END, REMOVE, INSERT, CHILDREN, OPEN, SET_TEXT, SET_ATTRIBUTE] = [0, 1, 4, 5, 7, 8, 9];

const toNode = (node) =>
  typeof node === 'string'
    ? { text: node }
    : { tag: node[0], attributes: Object.fromEntries(node[2]), children: node[3].map(toNode) };

function patch(root, operations, values, insertions) {
  const nodes = [root];
  const made = insertions.map(toNode);
  let list;
  for (let at = 0; at < operations.length; at += 3) {
    const [code, number, amount] = operations.slice(at, at + 3);
    const node = number < 0 ? made[~number] : nodes[number];
    if (code === OPEN) nodes.push(...node.children);
    else if (code === CHILDREN) list = node.children = [];
    else if (code === END || code === REMOVE) continue;
    else if (code <= INSERT)
      list.push(...(code === INSERT ? made : nodes).slice(number, number + amount));
    else if (code === SET_TEXT) node.text = values[amount];
    else if (code === SET_ATTRIBUTE) node.attributes[values[amount][0]] = values[amount][1];
    else delete node.attributes[values[amount][0]];
  }
}

const textOf = (node) => node.text ?? node.children.map(textOf).join('');
const within = (node) => (node.children ?? []).flatMap((child) => [child, ...within(child)]);

export class Client extends EventEmitter {
  root = { children: [] };
  token = '';
  stream = '';
  received = 0;
  ack = 0;
  lastEvent = 0;
  /** `snapshot` or `patch`, for each update. */
  updates = [];
  replies = new Map();
  answersPings = true;

  constructor(address, headers = {}) {
    super();
    Object.assign(this, { address, headers });
  }

  get text() {
    return textOf(this.root).replace(/\s+/g, ' ').trim();
  }

  /** Resolves when the session is open, or with the code or status that it was refused with. */
  async connect(address = this.address) {
    const { headers } = this;
    const socket = (this.socket = new WebSocket(`${address.replace('http', 'ws')}?_live`, {
      headers,
    }));
    this.closed = this.welcome = undefined;
    const onClose = (code) =>
      socket === this.socket && ((this.closed ??= code), this.emit('change'));
    socket.on('open', () => this.send(['hello', 1, this.token, this.stream, this.received]));
    socket.on('message', (data) => socket === this.socket && this.#read(decodeFrame(data)));
    socket.on('error', ({ message }) =>
      onClose(Number(/response: (\d+)/.exec(message)?.[1] ?? 1006)),
    );
    socket.on('close', onClose);
    await this.until(() => this.closed || (this.welcome && this.received > 0));
    return this.closed;
  }

  /** Drops the socket as a network does, with all that is on its way. */
  cut() {
    this.socket.terminate();
    this.socket = undefined;
  }

  send(message) {
    this.socket.send(JSON.stringify(message));
  }

  handler(id, type = 'click') {
    const { attributes } = within(this.root).find((node) => node.attributes?.id === id);
    return new RegExp(`${type}:(\\S+)`).exec(attributes['data-live-on'])?.[1];
  }

  fire(handler, data = {}, number = ++this.lastEvent) {
    this.send(['event', this.received, number, handler, data]);
    return number;
  }

  /** Sends an event, and resolves with its reply once it is acknowledged. */
  async call(handler, data) {
    const number = this.fire(handler, data);
    await this.until(() => this.ack >= number || this.closed);
    return this.replies.get(number);
  }

  click(id, data) {
    return this.call(this.handler(id), data);
  }

  async until(condition) {
    const signal = AbortSignal.timeout(30_000);
    while (!condition(this)) await once(this, 'change', { signal });
  }

  #read([kind, ...rest]) {
    if (kind === WELCOME) {
      if (rest[1] !== this.stream) this.received = 0;
      [this.token, this.stream] = this.welcome = rest;
    } else if (kind === PING) {
      if (this.answersPings) this.send(['seen', this.received]);
      this.pings = (this.pings ?? 0) + 1;
    } else {
      const [number, ack, , notes, ...body] = rest;
      if (kind === SNAPSHOT) this.root.children = body[0].map(toNode);
      else if (number === this.received + 1) patch(this.root, ...body);
      else throw new Error(`Patch ${number} came after ${this.received}.`);
      const { reply, title = this.title } = JSON.parse(notes || '{}');
      if (reply) this.replies.set(reply.event, reply);
      Object.assign(this, { received: number, ack, title });
      this.updates.push(kind === SNAPSHOT ? 'snapshot' : 'patch');
    }
    this.emit('change');
  }
}
