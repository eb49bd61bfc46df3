import { parsePlain } from '../../notation/plain/grammar.ts';
import { inLatin } from '../../words/letters.ts';
import { bestStanding, classStandings, listedClasses, listedFits, rankOfStandings } from './preferred.ts';
import { designationOfClasses, queriesOf } from './resolve.ts';

export const PLAIN_EXAMPLE = 'Ø20 H7/g6';

const MOST_FITS = 12;
// A size, and what has been typed of a class or a fit after it.
const UNFINISHED = /^(.*?\d(?:[.,]\d+)?) ?(\p{L}{1,2}(?:\d{1,2}(?:[/ ]\p{L}{0,2}\d?)?)?)?$/u;

/** The listed fits and classes that half-typed text may become, the most usual first. */
export function plainSizesBeginningWith(text: string): string[] {
  const [, typedSize = '', typed = ''] = UNFINISHED.exec(text) ?? [];
  const [mention, another] = parsePlain(typedSize, () => false);
  const size = mention?.span.start === 0 && mention.span.end === typedSize.length && !another ? mention.size : null;
  const begun = inLatin(typed).replace(' ', '/');
  // With no Ø, a number and a letter are more often the beginning of a thread.
  if (!size || !(size.hasSign || /^h|\d\//i.test(begun))) return [];
  const classes = listedClasses().map((name) => ({ name, ...classStandings(name, size.value) }));
  const named = [...listedFits(size.value), ...(begun === '' ? [] : classes)];
  const matching = named
    .filter(({ name }) =>
      begun.includes('/') ? name.toLowerCase().startsWith(begun.toLowerCase()) : name.startsWith(begun),
    )
    .filter((each) => bestStanding(each) !== '')
    .sort((a, b) => rankOfStandings(a) - rankOfStandings(b));
  return queriesOf(
    matching.map(({ name }) => designationOfClasses(name, size.value, size.hasSign)),
    MOST_FITS,
  );
}
