import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A TCP relay to `relay.port`, which stands for a balancer or a network, until the test ends. */
export async function startRelay(test, port) {
  const pairs = new Set();
  const server = createServer((near) => {
    const pair = [near, connect(relay.port, '127.0.0.1')];
    pairs.add(pair);
    for (const [from, to] of [pair, pair.toReversed()]) {
      from.on('error', () => {}).on('close', () => (to.destroy(), pairs.delete(pair)));
      from.pipe(to);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const relay = {
    port,
    host: `127.0.0.1:${server.address().port}`,
    /** Ends the connections that are open, with all that is on its way. */
    cut: () => pairs.forEach(([near]) => near.destroy()),
    /** From now on, the connections that are open lose their answers and do not say so. */
    loseAnswers: () => pairs.forEach(([near, far]) => far.unpipe(near).resume()),
  };
  test.after(() => (server.close(), relay.cut()));
  return relay;
}
