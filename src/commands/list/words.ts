// The preferred fits of a size.
import type { Answer } from '../../answer/answer.ts';
import { sections, writerFor } from '../../answer/blocks.ts';
import { inRows } from '../../answer/buttons.ts';
import type { GuidanceJson } from '../../answer/guidance.ts';
import { BASIS_NAMES, fitTables } from '../../answer/plain.ts';
import { type FitBasis, preferredFits, type WorkedFit } from '../../families/plain/fits.ts';
import { spellSize } from '../../families/plain/spelling.ts';
import { both, en, type Language, lowerFirst, type Phrase, ru } from '../../words/phrase.ts';
import type { WantedFitList } from './read.ts';

export interface FitListJson extends GuidanceJson<'list'> {
  readonly designations: readonly string[];
}

/** The sign after a fit that only one of the standards prefers. */
const ONLY = { iso: '¹', gost: '²' } as const;
const LEGENDS: Readonly<Record<keyof typeof ONLY, Phrase>> = {
  iso: { ru: 'Предпочтительная только по ISO 286.', en: 'Preferred in ISO 286 only.' },
  gost: { ru: 'Предпочтительная только по ГОСТ 25347-82.', en: 'Preferred in GOST 25347-82 only.' },
};
const MOST_BUTTONS = 9;

function onlyIn({ iso, gost }: WorkedFit): keyof typeof ONLY | null {
  return iso === gost ? null : iso === 'preferred' ? 'iso' : 'gost';
}

export function fitListAnswer(
  { size, basis }: WantedFitList,
  fits: readonly WorkedFit[],
  language: Language,
): Answer<FitListJson> {
  const write = writerFor(language);
  const spelt = spellSize(size.value, size.hasSign);
  const messageFor = (own: FitBasis): string =>
    ['/list', spelt.en, !size.hasSign && 'fits', own === 'shaft' && 'shaft-basis'].filter(Boolean).join(' ');
  const marked = fits.map((fit) => ({ ...fit, only: onlyIn(fit) }));
  const rows = marked.map(({ name, fit, only }) => ({ name: name + (only ? ONLY[only] : ''), fit }));
  const legends = (['iso', 'gost'] as const).filter((own) => marked.some(({ only }) => only === own));
  const common = marked.filter(({ only }) => only === null);
  const other = basis === 'hole' ? 'shaft' : 'hole';
  const hasOther = preferredFits(size.value, size.hasSign, other).length > 0;
  const offered = (common.length > 0 ? common : marked).slice(-MOST_BUTTONS);
  return {
    kind: 'result',
    message: messageFor(basis),
    title: write.say({
      ru: ru`${spelt}: предпочтительные посадки, ${lowerFirst(BASIS_NAMES[basis])}`,
      en: en`${spelt}: preferred fits, ${lowerFirst(BASIS_NAMES[basis])}`,
    }),
    summary: fits.map(({ name }) => name).join('; '),
    blocks: sections(
      ...write.tables(fitTables(rows)).map((table) => [table]),
      legends.map((own) => write.text(both`${ONLY[own]} ${LEGENDS[own]}`)),
    ),
    buttons: [
      ...inRows(offered.map(({ name, joint }) => ({ label: name, message: `/fit ${joint.query}` }))),
      ...(hasOther ? [[{ label: write.say(BASIS_NAMES[other]), message: messageFor(other) }]] : []),
    ],
    json: () => ({ ok: true, command: 'list', designations: fits.map(({ joint }) => joint.query) }),
  };
}
