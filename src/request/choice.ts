import { en, ru } from '../words/phrase.ts';
import type { Meanings } from '../words/word-list.ts';
import { meaningOf } from '../words/word-list.ts';
import type { OptionRefusal } from './option-refusal.ts';
import { refuseOption } from './option-refusal.ts';
import type { OptionValues } from './options.ts';

/** What an option's word means; null without the option, and a refusal that offers the usual words if it is unknown. */
export function readChoice<Meaning extends string>(
  options: OptionValues,
  name: string,
  meanings: Meanings<Meaning>,
  usualWords: readonly string[] = Object.keys(meanings),
): Meaning | null | OptionRefusal {
  const option = options.get(name);
  if (!option) return null;
  const forms = usualWords.map((word) => `${name}=${word}`).join(', ');
  const message = { ru: ru`Здесь можно указать: ${forms}.`, en: en`This can be: ${forms}.` };
  return (
    meaningOf(meanings, option.value) ??
    refuseOption(
      'unreadable',
      option,
      message,
      usualWords.map((word) => ({ [name]: word })),
    )
  );
}
