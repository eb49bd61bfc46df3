import { notInStandard } from '../../notation/refusal.ts';
import { pattern } from '../../notation/scanner.ts';
import { defineProfile } from '../../tables/profile.ts';
import { cell, defineTable, onlyRow } from '../../tables/table.ts';
import type { Phrase } from '../../words/phrase.ts';
import { en, ru } from '../../words/phrase.ts';
import type { WordList } from '../../words/word-list.ts';
import { anyWord } from '../../words/word-list.ts';
import { SCREW_AND_NUT } from '../common/limits.ts';
import { leadInBracketsParts, part } from '../common/spelling.ts';
import { readAnyPitch, undimensionedDraft } from '../common/undimensioned.ts';
import type { CorrectableDesignation, Draft, Family } from '../family.ts';
import { BUTTRESS_WORDS } from './buttress.ts';

export const SPECIAL_WORDS: WordList = {
  'спец., специальн~': 'Спец. S900×56×45°',
  'spec., special': 'Spec. S900×56×45°',
};
const SPECIAL: Phrase = { ru: 'Спец. S', en: 'Spec. S' };

const buttressProfile = defineProfile('buttress-45/profile');

const specialRange = defineTable('buttress-45/special-range', { from_mm: cell.number, upto_mm: cell.number });

function resolveButtress(typed: CorrectableDesignation): Draft {
  const profile = buttressProfile();
  const angle = profile.flankAngles[1];
  const isSpecial = typed.mark !== 'S45';
  // The special thread ends in its angle, and the degree sign is often left out.
  const factors = typed.factors.filter((factor, index) => !(isSpecial && index > 0 && factor.value === angle));
  const designation = readAnyPitch({ ...typed, factors });
  const sizeParts = leadInBracketsParts(designation.size.value, designation.pitch, designation.lead);
  if (!isSpecial)
    return undimensionedDraft(designation, profile, SCREW_AND_NUT, [part('family', '', `S${angle}°`), ...sizeParts]);
  const { from_mm: from, upto_mm: upTo } = onlyRow(specialRange).cells;
  if (designation.size.value < from || designation.size.value > upTo) {
    const reason = {
      ru: ru`Специальная упорная резьба бывает диаметром от ${from} до ${upTo} мм.`,
      en: en`The special buttress thread is made from ${from} to ${upTo} mm.`,
    };
    throw notInStandard('size', reason, [{ mark: 'S45', angle: null, factors }]);
  }
  const draft = undimensionedDraft(designation, profile, SCREW_AND_NUT, [
    part('family', '', SPECIAL),
    ...sizeParts,
    part('variant', '×', `${angle}°`),
  ]);
  return { ...draft, name: { ru: 'Упорная усиленная 45°, специальная', en: 'Special 45° buttress' } };
}

export const buttress45: Family = {
  id: 'buttress-45',
  name: { ru: 'Упорная усиленная 45°', en: '45° buttress' },
  guide: {
    purpose: {
      ru: 'Для особо больших осевых нагрузок; специальное исполнение — для знакопеременных.',
      en: 'For very heavy axial loads; the special form is for loads that reverse.',
    },
    glossary: {
      variant: {
        ru: 'угол нерабочей стороны профиля',
        en: 'the angle of the trailing flank',
      },
    },
  },
  example: 'S45°200×12',
  cites: ['GOST 13535'],
  marks: [
    { name: 'S45', sizes: 'millimetre', prefix: pattern`s ?45 ?° ?x?`, adjectives: [BUTTRESS_WORDS] },
    {
      name: 'special S',
      sizes: 'millimetre',
      prefix: pattern`(?:${anyWord(SPECIAL_WORDS)} ?|спец|spec)s`,
      adjectives: [BUTTRESS_WORDS],
    },
  ],
  takes: ['starts', 'engagement', 'angle'],
  usualClasses: [],
  claims: ({ mark, angle }) => mark === 'S' && angle === buttressProfile().flankAngles[1],
  resolve: resolveButtress,
  sizes: () => [],
};
