import { parentPort } from 'node:worker_threads';
import { respond } from '../../src/respond.ts';
import type { DocumentOrder } from './documents.ts';

// A failure ends the thread; `documents.ts` reports it and starts another.
parentPort?.on('message', async ({ message, language }: DocumentOrder) => {
  const attachment = respond(message, { language })[0]?.attachment;
  if (!attachment) throw new Error('The message asks for no document');
  parentPort?.postMessage(await attachment.bytes());
});
