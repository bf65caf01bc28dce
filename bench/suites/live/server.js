// A contender in a process of its own, which tells its memory when asked.
import { createServer } from 'node:http';

const [file, redisUrl] = process.argv.slice(2);
const server = createServer();
await (await import(`./${file}`)).attach(server, redisUrl);
server.listen(0, '127.0.0.1', () => process.send(server.address().port));

process.on('disconnect', () => process.exit());
process.on('message', () => {
  for (let round = 0; round < 3; round++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send(heapUsed + external);
});
