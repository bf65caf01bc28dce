// The least that answers in the same protocol: a count for each socket, with no page and no store.
import { WebSocketServer } from 'ws';
import { encodeFrame } from '../../../dist/lib/src/live/encode.js';
import { PATCH, SNAPSHOT } from '../../../dist/lib/src/live/protocol.js';

export function attach(server) {
  new WebSocketServer({ server }).on('connection', (socket) => {
    let count = 0;
    socket.on('message', (data) => {
      const [kind, , event] = JSON.parse(data);
      const frame =
        kind === 'hello'
          ? [SNAPSHOT, 1, 0, 0, '', ['click:add']]
          : [PATCH, ++count + 1, event, event, '', [], [`Count: ${count}`], []];
      socket.send(encodeFrame(frame));
    });
  });
}
