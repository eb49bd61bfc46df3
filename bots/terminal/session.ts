import { once } from 'node:events';
import type { Answer } from '../../src/answer/answer.ts';
import { plainText } from '../../src/answer/plain-text.ts';
import { terminalWords } from '../../src/answer/terminal-words.ts';
import { languageOfText, respond } from '../../src/respond.ts';
import type { Language } from '../../src/words/phrase.ts';
import { FolderError, saveFiles } from './files.ts';

export interface Settings {
  /** The language that was asked for, if one was. */
  readonly language: Language | null;
  readonly locale: Language;
  readonly json: boolean;
  /** Null draws nothing. */
  readonly folder: string | null;
}

/** Control and direction characters as visible escapes, which JSON also reads: nothing typed can drive the terminal. */
export function escapeControls(text: string): string {
  return text.replace(
    /(?!\n)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${escapeControls(text)}\n`)) await once(process.stdout, 'drain');
}

/** Answers messages on standard output, and remembers whether any was refused. */
export class Session {
  hasRefused = false;
  private chosenLanguage: Language | null;
  private hasPrinted = false;
  private readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
    this.chosenLanguage = settings.language;
  }

  get language(): Language {
    return this.chosenLanguage ?? this.settings.locale;
  }

  async answer(message: string, repliedTo?: string): Promise<Answer[]> {
    const language = this.chosenLanguage ?? languageOfText(message) ?? this.settings.locale;
    const answers = respond(message, { language, repliedTo });
    const entries: object[] = [];
    for (const answer of answers) {
      this.hasRefused ||= answer.kind === 'refusal';
      if (answer.change?.kind === 'language') this.chosenLanguage = answer.change.language;
      if (!this.settings.json) await this.show(answer, language);
      else {
        const files = await this.save(answer, language);
        entries.push(files.length > 0 ? { ...answer.json(), files } : answer.json());
      }
    }
    if (this.settings.json) await print(JSON.stringify({ input: message, answers: entries }));
    return answers;
  }

  private async show(answer: Answer, language: Language): Promise<void> {
    await print(`${this.hasPrinted ? '\n' : ''}${plainText(answer)}`);
    this.hasPrinted = true;
    for (const path of await this.save(answer, language)) await print(path);
    if (answer.attachment && this.settings.folder === null) await print(terminalWords.needsOut[language]);
  }

  private async save(answer: Answer, language: Language): Promise<string[]> {
    const { folder } = this.settings;
    try {
      return folder === null ? [] : await saveFiles(answer, folder);
    } catch (error) {
      if (error instanceof FolderError)
        throw new Error(terminalWords.cannotWrite(folder ?? '', error.message)[language]);
      // The text stands without its picture.
      process.stderr.write(`${terminalWords.notDrawn[language]}\n`);
      return [];
    }
  }
}
