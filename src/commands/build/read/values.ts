// The values and words that a /build message may hold.

import { ACCURACY_NAMES } from '../../../families/common/accuracy.ts';
import { MATERIALS } from '../../../families/metric/stud-fits.ts';
import type { Patch } from '../../../notation/designation.ts';
import { inchesOf } from '../../../notation/size.ts';
import type { OptionSpecs } from '../../../request/options.ts';
import { SIDE_OPTION, withSideLetters } from '../../../request/view.ts';
import { fold, inLatin } from '../../../words/letters.ts';
import type { Phrase } from '../../../words/phrase.ts';
import { JOINT_WORDS, SIDE_WORDS, THREAD_WORDS } from '../../../words/vocabulary/parts.ts';
import { CLASS_WORDS, HAND_WORDS, PITCH_WORDS, SERIES_WORDS } from '../../../words/vocabulary/properties.ts';
import { UNIT_WORDS } from '../../../words/vocabulary/units.ts';
import type { WordList } from '../../../words/word-list.ts';
import { isWordOf, meaningOf } from '../../../words/word-list.ts';
import { KINDS, type ThreadKind } from '../kinds.ts';
import type { BuildParameters, BuildTopic } from '../parameters.ts';

interface OptionReader {
  /** In small letters. */
  readonly names: readonly string[];
  readonly example: string;
  read(value: string): BuildParameters | undefined;
}

const NUMBER = /^\d{1,4}(?:[.,]\d{1,3})?$/;
const INCHES = /^(?:(\d)[ ._-] ?)?(\d{1,2}\/(?:2|4|8|16))"?$|^(\d)"$/;
const ENGAGEMENT = /^([snl])?[(;:]?(\d{1,4}(?:[.,]\d)?)?\)?$/;
const CLASS = /^(?:\d{1,2}(?:az|j[hk]|[a-z])){1,2}(?:\(\d\))?$|^[ab]$/i;
const TOPICS: readonly (BuildTopic | 'all')[] = [
  'all',
  'starts',
  'hand',
  'length',
  'accuracy',
  'material',
  'side',
  'class',
];
const SIDES = { ...withSideLetters(SIDE_WORDS), both: JOINT_WORDS };
const HANDS = { ...HAND_WORDS, right: { ...HAND_WORDS.right, right: '/build M d=8 right' } };

export const FILLER_WORDS: WordList = {
  ...THREAD_WORDS,
  ...PITCH_WORDS,
  ...CLASS_WORDS,
  ...UNIT_WORDS.mm,
  с: '/build M с натягом',
};

function positive(value: string): number | undefined {
  return (NUMBER.test(value) && Number(value.replace(',', '.'))) || undefined;
}

/** By its key, or by its name in either language with any ending: алюминий, aluminum. */
function keyNamed<Key extends string>(names: Readonly<Record<Key, Phrase>>, word: string): Key | undefined {
  const stem = word.toLowerCase().slice(0, Math.max(4, word.length - 2));
  const begins = (name: string): boolean => stem.length >= 4 && name.startsWith(stem);
  return (Object.keys(names) as Key[]).find((key) => begins(key) || Object.values(names[key]).some(begins));
}

function one<Key extends keyof BuildParameters>(key: Key, value: BuildParameters[Key]): BuildParameters | undefined {
  return value === undefined ? undefined : { [key]: value };
}

function readSize(value: string): BuildParameters | undefined {
  const [, whole, fraction, inches] = INCHES.exec(value) ?? [];
  const spelt = inches ?? (fraction && [whole, fraction].filter(Boolean).join(' '));
  if (spelt) return /^[1-9]/.test(spelt) ? { size: { value: inchesOf(spelt), form: 'inch' } } : undefined;
  const millimetres = positive(value);
  return millimetres ? { size: { value: millimetres, form: 'plain' } } : undefined;
}

function readEngagement(value: string): BuildParameters | undefined {
  const [, letter, digits] = ENGAGEMENT.exec(value.toLowerCase()) ?? [];
  const group = (['S', 'N', 'L'] as const).find((name) => name === letter?.toUpperCase()) ?? null;
  const length = digits === undefined ? null : positive(digits);
  return length === undefined || (group ?? length) === null ? undefined : { engagement: { group, length } };
}

function readList(value: string, item: RegExp): string[] | undefined {
  const items = inLatin(value).split(/[/,]/);
  return items.length <= 2 && items.every((text) => item.test(text)) ? items : undefined;
}

function readClasses(value: string): BuildParameters | undefined {
  const classes = readList(value, CLASS)?.map((name) => (name.length === 1 ? name.toUpperCase() : name));
  return one('classes', classes) ?? one('accuracy', keyNamed(ACCURACY_NAMES, value));
}

const count = (value: string): number | undefined => (/^[1-9]\d?$/.test(value) ? Number(value) : undefined);
export const OPTION_READERS: readonly OptionReader[] = [
  { names: ['d', 'diameter', 'size', 'д', 'диаметр', 'размер'], example: 'd=20, d=1/2', read: readSize },
  {
    names: ['p', 'pitch', 'р', 'шаг'],
    example: 'P=1.5',
    read: (value) => one('pitch', positive(value) ?? (isWordOf(SERIES_WORDS.coarse, value) ? 'coarse' : undefined)),
  },
  { names: ['n', 'starts', 'заходы', 'заходов'], example: 'starts=2', read: (value) => one('starts', count(value)) },
  { names: ['ph', 'lead', 'ход'], example: 'lead=3', read: (value) => one('lead', positive(value)) },
  { names: ['hand', 'направление'], example: 'hand=left', read: (value) => one('hand', meaningOf(HANDS, value)) },
  { names: ['l', 'length', 'длина'], example: 'length=40, length=L, length=S(12)', read: readEngagement },
  { names: ['c', 'class', 'fit', 'класс', 'поле', 'посадка'], example: 'class=6g, class=6H/6g', read: readClasses },
  {
    names: ['dev', 'deviation', 'отклонение'],
    example: 'deviation=g, deviation=r/c',
    read: (value) => one('letters', readList(value, /^(az|j[hk]|[a-z])$/i)),
  },
  {
    names: ['g', 'grade', 'степень'],
    example: 'grade=6, grade=7/6',
    read: (value) => one('grades', readList(value, /^\d{1,2}$/)?.map(Number)),
  },
  {
    names: ['q', 'accuracy', 'точность'],
    example: 'accuracy=fine, medium, coarse',
    read: (value) => one('accuracy', keyNamed(ACCURACY_NAMES, value)),
  },
  {
    names: ['m', 'material', 'материал'],
    example: `material=${Object.keys(MATERIALS).join(', ')}`,
    read: (value) => one('material', keyNamed(MATERIALS, value)),
  },
  {
    names: ['side', ...(SIDE_OPTION.names ?? [])],
    example: 'side=bolt, nut, both',
    read: (value) => one('side', meaningOf(SIDES, value)),
  },
  {
    names: ['a', 'ask'],
    example: 'ask=all',
    read: (value) =>
      one(
        'ask',
        TOPICS.find((topic) => value.length >= 3 && topic.startsWith(value)),
      ),
  },
  { names: ['r', 'range'], example: 'range=2', read: (value) => one('range', count(value)) },
];

function kindNamed(word: string): ThreadKind | undefined {
  return KINDS.find(({ code, words }) => code.toLowerCase() === fold(word) || (words && isWordOf(words, word)));
}

/** A kind and its size in one word: M20. */
function readKindWithSize(word: string): BuildParameters | undefined {
  const [, letters = '', digits = ''] = /^(\p{L}+)(\d.*)$/u.exec(word) ?? [];
  const [kind, size] = [kindNamed(letters), readSize(digits)];
  return kind && size && { kind, ...size };
}

export const BUILD_OPTIONS: OptionSpecs = Object.fromEntries(OPTION_READERS.map(({ names }) => [names[0], { names }]));

/** A word that only /build knows, or that says nothing. */
export function readWord(word: string): BuildParameters | undefined {
  return (
    one('kind', kindNamed(word)) ??
    readKindWithSize(word) ??
    one('hand', meaningOf(HANDS, word)) ??
    one('side', meaningOf(SIDES, word)) ??
    one('accuracy', keyNamed(ACCURACY_NAMES, word)) ??
    one('material', keyNamed(MATERIALS, word)) ??
    (isWordOf(FILLER_WORDS, word) ? {} : undefined)
  );
}

/** What the words that any designation may have say here; nothing for those that only a whole designation can use. */
export function fromQualifier({ hand, side, starts, pitch, lead, series }: Patch): BuildParameters | undefined {
  return (
    one('hand', hand ?? undefined) ??
    one('side', side ?? undefined) ??
    one('starts', starts ?? undefined) ??
    one('lead', lead ?? undefined) ??
    one('pitch', pitch ?? (series === 'coarse' ? series : undefined))
  );
}
