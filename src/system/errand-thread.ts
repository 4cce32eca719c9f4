/** Where a worker thread starts. */
import { serialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { runErrand, type Errand } from './errands.js';

// Unlike a message's own copying, this keeps a Buffer a Buffer.
const bytes = serialize(runErrand(workerData as Errand));
parentPort!.postMessage(bytes, [bytes.buffer]);
