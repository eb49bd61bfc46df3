import { pattern } from '../notation/scanner.ts';
import { defineProfile } from '../tables/profile.ts';
import { both } from '../words/phrase.ts';
import type { WordList } from '../words/word-list.ts';
import { OUTER_AND_INNER } from './common/limits.ts';
import { leadInBracketsParts, part } from './common/spelling.ts';
import { readAnyPitch, undimensionedDraft } from './common/undimensioned.ts';
import type { CorrectableDesignation, Draft, Family } from './family.ts';

const ocularProfile = defineProfile('ocular/profile');

function resolveOcular(typed: CorrectableDesignation): Draft {
  const designation = readAnyPitch(typed);
  const version = typed.mark === '2OK' ? 2 : 1;
  const parts = [
    ...(version === 2 ? [part('variant', '', version)] : []),
    part('family', '', { ru: 'ОК', en: 'OK' }),
    ...leadInBracketsParts(designation.size.value, designation.pitch, designation.lead),
  ];
  const fact = { label: { ru: 'Исполнение', en: 'Version' }, value: both`${version}`, source: null, prominent: true };
  return undimensionedDraft(designation, ocularProfile(), OUTER_AND_INNER, parts, [fact]);
}

export const OCULAR_WORDS: WordList = { 'окулярн~, ocular': 'окулярная 40х1,5' };

export const ocular: Family = {
  id: 'ocular',
  name: { ru: 'Окулярная', en: 'Ocular' },
  guide: {
    purpose: {
      ru: 'Для оптических приборов: перемещает окуляр при наводке на резкость.',
      en: 'For optical instruments: it moves the eyepiece for focusing.',
    },
    glossary: {
      variant: {
        ru: 'номер исполнения; первое не указывают',
        en: 'the version; the first is not written',
      },
    },
    citesStandard: true,
  },
  example: 'OK40×6(P1.5)',
  cites: ['GOST 5359'],
  marks: [
    { name: 'OK', sizes: 'millimetre', prefix: pattern`1?ok(?= ?[\d.,]{1,9} ?x)`, words: OCULAR_WORDS },
    { name: '2OK', sizes: 'millimetre', prefix: pattern`2 ?ok`, adjectives: [OCULAR_WORDS] },
  ],
  takes: ['starts'],
  usualClasses: [],
  resolve: resolveOcular,
  sizes: () => [],
};
