import { parentPort } from 'node:worker_threads';
import { importPeer } from '../../peers/import-peer.js';
import type { Job } from './compile.js';

const { compile } = await importPeer('assemblyscript', () => import('./compile.js'));

// A rejection ends the thread, and reaches its owner as an `error` event.
parentPort!.on('message', async (job: Job) => parentPort!.postMessage(await compile(job)));
