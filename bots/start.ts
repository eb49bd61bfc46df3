// `npm start`: serves if there is a token, and otherwise shows what the bot does.
import { terminalWords } from '../src/answer/terminal-words.ts';
import { fit } from '../src/commands/fit/command.ts';
import { loadEnvironment } from './host/environment.ts';
import { chat } from './terminal/chat.ts';
import { DEFAULT_FOLDER, EXIT, localeLanguage, runCommandLine, runProgram } from './terminal/run.ts';
import { print, Session } from './terminal/session.ts';

const loadBots = (): Promise<typeof import('./serve.ts')> => import('./serve.ts');

/**
 * npm passes a signal to the shell that runs this script, and dash dies of it without passing it on. An `exec` in the
 * script would mend that and break Windows, so the program notices that it has lost its parent and stops itself.
 */
function stopWithParent(): void {
  const parent = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
  // A signal to the whole group ends the shell too, and a second one would cut the orderly stop short.
  process.on('removeListener', (event) => event === 'SIGTERM' && clearInterval(watch));
}

async function start(args: readonly string[]): Promise<number> {
  if (process.env.npm_lifecycle_event === 'start') stopWithParent();
  if (args.length > 0) return await runCommandLine(args, loadBots);
  const { TELEGRAM_TOKEN, DISCORD_TOKEN } = loadEnvironment();
  if (TELEGRAM_TOKEN?.trim() || DISCORD_TOKEN?.trim()) return await runCommandLine(['serve'], loadBots);

  const locale = localeLanguage();
  const session = new Session({ language: null, locale, json: false, folder: DEFAULT_FOLDER });
  const example = `/${fit.name} ${fit.example[locale]}`;
  await print(`> ${example}\n`);
  await session.answer(example);
  await print(`\n${terminalWords.howToServe[locale]}\n`);
  if (process.stdin.isTTY && process.stdout.isTTY) await chat(session);
  return EXIT.answered;
}

await runProgram(() => start(process.argv.slice(2)));
