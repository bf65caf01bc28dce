import { WebSocket } from 'ws';
import { decodeFrame } from '../../../dist/lib/src/live/client/decode.js';
import { PATCH, PING, SNAPSHOT, VERSION } from '../../../dist/lib/src/live/protocol.js';

/** Opens a session. Its `click` resolves when the patch with the right count has come. */
export function visit(port) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/?_live`);
  const send = (...message) => socket.send(JSON.stringify(message));
  let [received, clicks] = [0, 0];
  let handler, waiting;
  const answer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  const visitor = {
    click: () => (send('event', received, ++clicks, handler, {}), answer()),
  };

  socket.on('open', () => send('hello', VERSION, '', '', 0));
  socket.on('error', (error) => waiting.reject(error));
  socket.on('close', (code) => waiting.reject(new Error(`A socket closed with ${code}.`)));
  socket.on('message', (data) => {
    const [kind, number, ack, , , nodes, values] = decodeFrame(data);
    if (kind === PING) send('seen', received);
    if (kind !== SNAPSHOT && kind !== PATCH) return;
    received = number;
    if (kind === SNAPSHOT) handler = /click:([^"]+)/.exec(JSON.stringify(nodes))[1];
    else if (ack !== clicks || `${values}` !== `Count: ${clicks}`)
      waiting.reject(new Error(`Click ${clicks} was answered with "${values}".`));
    waiting.resolve(visitor);
  });
  return answer();
}
