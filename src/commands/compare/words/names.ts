import { spellWithoutClass } from '../../../thread/describe.ts';
import { hasNote } from '../../../thread/note.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, en, type Phrase, ru } from '../../../words/phrase.ts';
import type { Comparison } from '../comparison.ts';
import type { ThreadedPart } from '../part.ts';

/** The designation with the classes that were typed, and without those that were assumed. */
export function threadName(thread: Thread): Phrase {
  return hasNote(thread, 'assumed-class') ? spellWithoutClass(thread.parts) : thread.title;
}

export function pairTitle({ asked: [one, other] }: Comparison): Phrase {
  const [first, second] = [threadName(one.thread), threadName(other.thread)];
  return { ru: ru`${first} и ${second}`, en: en`${first} and ${second}` };
}

/** "Болт M5". Of a name such as "Наружная R" the letter is left to the designation. */
export function partName({ thread, side }: ThreadedPart): Phrase {
  const word = (name: string): string => name.replace(/ [A-Z][a-z]?$/, '');
  return both`${{ ru: word(side.name.ru), en: word(side.name.en) }} ${threadName(thread)}`;
}

export function uncapitalised({ ru: russian, en: english }: Phrase): Phrase {
  const lower = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
  return { ru: lower(russian), en: lower(english) };
}
