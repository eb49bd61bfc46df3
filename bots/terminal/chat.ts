import { createInterface } from 'node:readline';
import type { Button } from '../../src/answer/answer.ts';
import { terminalWords } from '../../src/answer/terminal-words.ts';
import { print, type Session } from './session.ts';

/** Talks with a person at a terminal until they leave. Buttons are numbered, and pressed by their number; other lines reply to the last answer. */
export async function chat(session: Session): Promise<void> {
  await print(terminalWords.chat[session.language]);
  const prompt = createInterface({ input: process.stdin, output: process.stdout, prompt: '> ' });
  let isOpen = true;
  prompt.once('close', () => {
    isOpen = false;
  });
  let buttons: Button[] = [];
  let lastAnswered: string | undefined;
  prompt.prompt();
  try {
    for await (const line of prompt) {
      const typed = line.trim();
      if (typed !== '') {
        const pressed = /^\d+$/.test(typed) ? buttons[Number(typed) - 1] : undefined;
        const answers = await session.answer(pressed?.message ?? typed, lastAnswered);
        lastAnswered = answers.findLast(({ message }) => message !== '')?.message ?? lastAnswered;
        buttons = answers.flatMap((answer) => answer.buttons.flat());
        await print(buttons.map((button, index) => `[${index + 1}] ${button.label}`).join('  '));
      }
      if (isOpen) prompt.prompt();
    }
  } finally {
    prompt.close();
  }
}
