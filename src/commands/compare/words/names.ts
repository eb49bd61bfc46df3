import { spellWithoutClass } from '../../../thread/describe.ts';
import { hasNote } from '../../../thread/note.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Language, type Phrase, ru } from '../../../words/phrase.ts';
import type { Comparison } from '../comparison.ts';
import { mapTwo, type ThreadedPart, type Two } from '../part.ts';

/** The designation with the classes that were typed, and without those that were assumed. */
export function threadName(thread: Thread): Phrase {
  return hasNote(thread, 'assumed-class') ? spellWithoutClass(thread.parts) : thread.title;
}

export function oneAndOther([one, other]: Two<Phrase | string>): Phrase {
  return { ru: ru`${one} и ${other}`, en: en`${one} and ${other}` };
}

export function pairTitle({ asked }: Comparison): Phrase {
  return oneAndOther(mapTwo(asked, ({ thread }) => threadName(thread)));
}

/** "Болт M5". A name such as "Наружная R" has the letter that is this side's own, and it replaces "Rc/R". */
export function partName({ thread, side }: ThreadedPart): Phrase {
  const name = (language: Language): string => {
    const [, word, letters] = /^(.+) ([A-Z][a-z]?)$/.exec(side.name[language]) ?? [];
    const designation = threadName(thread)[language];
    return word && letters
      ? `${word} ${designation.replace(/^[A-Za-z]+\/[A-Za-z]+/, letters)}`
      : `${side.name[language]} ${designation}`;
  };
  return { ru: name('ru'), en: name('en') };
}

export function uncapitalised({ ru: russian, en: english }: Phrase): Phrase {
  const lower = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);
  return { ru: lower(russian), en: lower(english) };
}
