import { Worker } from 'node:worker_threads';
import type { Compilation, Job } from './compile.js';

let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function run(job: Job): Promise<Compilation> {
  const thread = (worker ??= new Worker(new URL('./worker.js', import.meta.url), { execArgv: [] }));
  return new Promise<Compilation>((resolve, reject) => {
    const fail = (error: unknown): void => {
      worker = undefined;
      reject(error);
    };
    thread
      .once('message', resolve)
      .once('error', fail)
      .once('exit', () => fail(new Error(`The AssemblyScript compiler crashed on ${job.file}.`)));
    thread.ref();
    thread.postMessage(job);
  }).finally(() => {
    for (const event of ['message', 'error', 'exit']) thread.removeAllListeners(event);
    thread.unref();
  });
}

/**
 * Compiles in a thread of its own, one file at a time. On the main thread the compiler would hold
 * up every request for seconds, and it answers its own bugs with `process.exit()`.
 */
export function compileInThread(job: Job): Promise<Compilation> {
  const compilation = queue.then(() => run(job));
  queue = compilation.catch(() => {});
  return compilation;
}
