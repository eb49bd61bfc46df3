import { parentPort } from 'node:worker_threads';
import { OPERATIONS, type OperationName } from './operations.ts';

parentPort?.on('message', async ({ name, input }: { name: OperationName; input: never }) => {
  try {
    parentPort?.postMessage({ output: await OPERATIONS[name](input) });
  } catch (error) {
    parentPort?.postMessage({ error: error instanceof Error ? error : new Error('The engine failed') });
  }
});
