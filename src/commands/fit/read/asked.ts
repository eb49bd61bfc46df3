import { withoutSpans } from '../../../notation/blanks.ts';
import type { OptionRefusal } from '../../../request/option-refusal.ts';
import { refuseOption } from '../../../request/option-refusal.ts';
import type { OptionSpecs, OptionValues, TakenOptions } from '../../../request/options.ts';
import { sideNamedIn } from '../../../request/sizes-in-words.ts';
import { DIAMETER_NAMES } from '../../../words/vocabulary/diameters.ts';
import type { Meanings } from '../../../words/word-list.ts';
import { findMeanings } from '../../../words/word-list.ts';

/** What the first line can give. `length` is that of engagement, and the last two say that the question has no answer. */
const ASKED = [
  'd',
  'D',
  'd2',
  'D2',
  'd1',
  'D1',
  'P',
  'Ph',
  'angle',
  'fit',
  'length',
  'radius',
  'other',
  'unclear',
] as const;
export type Asked = (typeof ASKED)[number];

export const ASKED_OPTION: OptionSpecs = { asked: {} };

export const ASKED_WORDS: Meanings<keyof typeof DIAMETER_NAMES | 'P' | 'Ph' | 'angle' | 'fit' | 'length' | 'radius'> = {
  P: {
    'шаг, шага, шагом, ниток, витков': 'какой шаг у М8',
    'pitch, t.p.i., threads per inch': 'what is the pitch of M8',
  },
  Ph: { 'какой ход, the lead of, lead of': 'какой ход у Tr20х8(P4)' },
  angle: { 'угол профиля, какой угол, thread angle, what angle': 'какой угол у G1/2' },
  length: { 'длин* свинчивания, engagement': 'какая длина свинчивания у М10' },
  radius: { 'радиус* впадин*, root radius': 'радиус впадины MJ16х1,5' },
  fit: { 'зазор*, люфт*, clearance, backlash, play, slop': 'какой зазор у М18-6H/6g' },
  ...DIAMETER_NAMES,
};

const SYMBOLS = {
  major: { external: ['d'], internal: ['D'], either: ['d'] },
  pitch: { external: ['d2'], internal: ['D2'], either: ['d2', 'D2'] },
  minor: { external: ['d1'], internal: ['D1'], either: ['D1'] },
  crest: { external: ['d'], internal: ['D1'], either: ['d', 'D1'] },
  root: { external: ['d1'], internal: ['D'], either: ['d1', 'D'] },
} as const;

const SYMBOL = /(?<![\p{L}\d])[dD][12](?![\p{L}\d]| ?=)/gu;
/** Beside a number, or after coarse or fine, the word states the pitch and does not ask for it. */
const STATES_PITCH = [
  /(?:^|\s)[\d.,]+(?: ?(?:mm|мм))?[ -]?$/,
  /^(?: of| is| резьбы)?[ =:]*[\d.](?![\d.]*(?:[/"]|-\d|\s?[xх×]))/,
];

function isDiameter(meaning: string): meaning is keyof typeof SYMBOLS {
  return meaning in SYMBOLS;
}

/** Takes from the words which figure is wanted. They stay in the text, where they are harmless. */
export function takeAsked({ rest, options }: TakenOptions, isQuestion: boolean): TakenOptions {
  if (options.size > 0 || !/\p{L}{2}/u.test(rest)) return { rest, options };
  const found = findMeanings(ASKED_WORDS, rest).filter(({ meaning, span }) => {
    const isStated = STATES_PITCH[0]?.test(rest.slice(0, span.start)) || STATES_PITCH[1]?.test(rest.slice(span.end));
    return (meaning !== 'P' && meaning !== 'Ph') || (isQuestion && !isStated);
  });
  const diameters = found.filter(({ meaning }) => isDiameter(meaning));
  const side = (diameters.length > 0 && sideNamedIn(withoutSpans(rest, diameters))) || 'either';
  const isOfFit = found.some(({ meaning }) => meaning === 'fit');
  const asked = [
    ...found.flatMap(({ meaning }): readonly string[] =>
      !isDiameter(meaning) ? [meaning] : isOfFit ? [] : SYMBOLS[meaning][side],
    ),
    ...(rest.match(SYMBOL) ?? []),
  ];
  const value = [...new Set(asked)].join('/');
  return { rest, options: value === '' ? options : new Map([['asked', { value, span: { start: 0, end: 0 } }]]) };
}

export function readAsked(options: OptionValues): Asked[] | OptionRefusal {
  const option = options.get('asked');
  const values = option?.value.split(/[/&]/) ?? [];
  const asked = values.flatMap((value) => ASKED.find((known) => known === value) ?? []);
  const message = {
    ru: 'Здесь можно указать диаметр (d, d2, D1…), шаг P или посадку fit.',
    en: 'This can be a diameter (d, d2, D1…), the pitch P, or the fit.',
  };
  return option && asked.length < values.length ? refuseOption('unreadable', option, message) : [...new Set(asked)];
}
