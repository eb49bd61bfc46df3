import { standardName } from '../../thread/format.ts';
import type { Note } from '../../thread/note.ts';
import { note } from '../../thread/note.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';

export function corrected(text: Phrase): Note {
  return note('corrected-input', text);
}

const MOST_WORDS = 8;
const LONGEST_WORD = 20;

export function skippedWords(words: readonly string[]): Note {
  const shown = [...new Set(words.map((word) => [...word].slice(0, LONGEST_WORD).join('')))];
  const list = shown.slice(0, MOST_WORDS).join(', ') + (shown.length > MOST_WORDS ? '…' : '.');
  return {
    code: 'skipped-words',
    text: { ru: `Не учтено: ${list}`, en: `Not taken into account: ${list}` },
  };
}

export function unverified(text: Phrase): Note {
  return note('unverified-data', text);
}

export function limitedUse(text: Phrase): Note {
  return note('limited-use', text);
}

export function assumedClass(classes: string): Note {
  return {
    code: 'assumed-class',
    text: {
      ru: ru`Класс не указан, принят обычный: ${classes}.`,
      en: en`No class given; the usual one is assumed: ${classes}.`,
    },
  };
}

export function nonStandardSize(standard: string): Note {
  const name = standardName(standard);
  return {
    code: 'non-standard-size',
    text: { ru: ru`Размер нестандартный: его нет в ${name}.`, en: en`Non-standard size: ${name} does not list it.` },
  };
}

export function nonPreferredClass(name: string): Note {
  return {
    code: 'non-preferred-class',
    text: { ru: ru`${name} — не из рекомендуемых полей допусков.`, en: en`${name} is not a preferred class.` },
  };
}

export function computedTolerance(symbols: readonly string[]): Note {
  const list = [...new Set(symbols)].join(', ');
  return {
    code: 'computed-tolerance',
    text: {
      ru: ru`Нет в таблице и рассчитано по формулам стандарта: ${list}.`,
      en: en`Not in the table, so calculated by the standard's formulas: ${list}.`,
    },
  };
}

/** `what` names the missing figures, in the genitive plural for Russian. */
export function noToleranceData(standard: string, what: Phrase = { ru: 'Допусков', en: 'tolerances' }): Note {
  const name = standardName(standard);
  return {
    code: 'no-tolerance-data',
    text: { ru: ru`${what} в моих таблицах нет: см. ${name}.`, en: en`My tables have no ${what}: see ${name}.` },
  };
}
