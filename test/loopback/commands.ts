import { afterAll, beforeAll } from 'vitest';
import type { Answer } from '../../src/answer/answer.ts';
import { COMMANDS } from '../../src/catalogue.ts';
import type { Command } from '../../src/request/command.ts';

/** Registers a command for one test file. The fronts must carry whatever an `Answer` can hold. */
export function addCommand(name: string, parts: (text: string) => Partial<Answer>): void {
  const words = { ru: name, en: name };
  const command: Command = {
    name,
    alias: name,
    description: words,
    example: words,
    prompt: null,
    inline: true,
    run: ({ text }) => {
      const plain = { title: name, summary: name, blocks: [], buttons: [], json: () => ({}) };
      return [{ kind: 'result', message: `/${name} ${text.trim()}`.trim(), ...plain, ...parts(text.trim()) }];
    },
  };
  beforeAll(() => void (COMMANDS as Command[]).push(command));
  afterAll(() => void (COMMANDS as Command[]).pop());
}

export const LONG_MESSAGE = `/fit M20 ${'и ещё немного слов '.repeat(6)}`.trim();

export const MARKUP = '<b>*a*</b> _b_ `c` [d](https://example.org) @everyone <@1> &amp;';

/** Commands that stand for the shapes of answer that need care. */
export function addUnusualCommands(): void {
  addCommand('sheet', (text) => ({
    attachment: {
      name: 'M20×2 sheet.pdf',
      bytes: async () => (text === 'torn' ? Promise.reject(new Error('torn')) : Buffer.from('%PDF-1.7')),
    },
  }));
  addCommand('crowded', () => ({
    buttons: [
      [
        { label: 'Sheet', message: '/sheet' },
        { label: 'Same sheet', message: '/sheet' },
        { label: 'Long', message: LONG_MESSAGE },
      ],
    ],
  }));
  addCommand('smudged', () => ({
    blocks: [{ kind: 'text', text: '19.962' }],
    picture: {
      key: 'smudged',
      name: 'smudged',
      description: '',
      scene: () => {
        throw new Error('no ink');
      },
    },
  }));
  addCommand('broken', (text) => {
    throw new Error(`cannot read ${text}`);
  });
  addCommand('echo', () => ({
    title: MARKUP,
    blocks: [
      { kind: 'text', text: `# ${MARKUP}` },
      { kind: 'table', lines: ['```', '@everyone'] },
    ],
  }));
  addCommand('stars', () => ({ blocks: Array(200).fill({ kind: 'text', text: '*'.repeat(40) }) }));
}
