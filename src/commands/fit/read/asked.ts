import type { OptionRefusal } from '../../../request/option-refusal.ts';
import { refuseOption } from '../../../request/option-refusal.ts';
import type { OptionSpecs, OptionValues, TakenOptions } from '../../../request/options.ts';
import { sideNamedIn, withoutSpans } from '../../../request/sizes-in-words.ts';
import { DIAMETER_NAMES } from '../../../words/vocabulary/diameters.ts';
import type { Meanings } from '../../../words/word-list.ts';
import { findMeanings } from '../../../words/word-list.ts';

/** What the first line can give: a diameter by its symbol, the pitch, the fit, the length of engagement, the root's radius, or that the question is beyond the bot. */
const ASKED = ['d', 'D', 'd2', 'D2', 'd1', 'D1', 'P', 'fit', 'length', 'radius', 'other', 'unclear'] as const;
export type Asked = (typeof ASKED)[number];

export const ASKED_OPTION: OptionSpecs = { asked: {} };

export const ASKED_WORDS: Meanings<keyof typeof DIAMETER_NAMES | 'P' | 'fit' | 'length' | 'radius'> = {
  P: {
    'шаг, шага, шагом, ниток, витков': 'какой шаг у М8',
    'pitch, t.p.i., threads per inch': 'what is the pitch of M8',
  },
  length: { 'длин* свинчивания, engagement': 'какая длина свинчивания у М10' },
  radius: { 'радиус* впадин*, root radius': 'радиус впадины MJ16х1,5' },
  fit: { 'зазор*, люфт*, clearance, backlash, play, slop': 'какой зазор у М18-6H/6g' },
  ...DIAMETER_NAMES,
};

const SYMBOLS = {
  major: { external: ['d'], internal: ['D'], either: ['d'] },
  pitch: { external: ['d2'], internal: ['D2'], either: ['d2', 'D2'] },
  minor: { external: ['d1'], internal: ['D1'], either: ['D1'] },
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
    return meaning !== 'P' || (isQuestion && !isStated);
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
