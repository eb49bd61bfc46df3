import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { inFolder } from './measure.ts';

/** Gives `work` a way to start Node.js processes that share one data folder, and kills those that it leaves. */
export function withProcesses(work) {
  return inFolder(async (DATA_DIR) => {
    const children = [];
    const start = (args, env) => {
      const options = { cwd: DATA_DIR, env: { DATA_DIR, ...env }, stdio: ['ignore', 'ignore', 'pipe'] };
      const child = spawn(process.execPath, args, options);
      const stderr = text(child.stderr);
      children.push(child);
      // Ends the process, and gives what it wrote to standard error.
      return (signal = 'SIGTERM') => child.kill(signal) && stderr;
    };
    try {
      return await work(start);
    } finally {
      for (const child of children) child.kill('SIGKILL');
    }
  });
}
