// The values and words that a /build message may hold.

import { ACCURACY_NAMES } from '../../../families/common/accuracy.ts';
import { MATERIALS } from '../../../families/metric/stud-fits.ts';
import { fold } from '../../../notation/clean.ts';
import { inchesOf } from '../../../notation/size.ts';
import type { Phrase } from '../../../words/phrase.ts';
import { KINDS, type ThreadKind } from '../kinds.ts';
import type { BuildParameters, BuildTopic } from '../parameters.ts';

interface Reader {
  /** In small letters; messages are written with the first. */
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
const HANDS = { left: /^(left(-hand)?|lh|лев(ая|ое|ый|\.)?)$/, right: /^(right(-hand)?|rh|прав(ая|ое|ый|\.)?)$/ };
const SIDES = {
  external: /^(bolt|screw|stud|external|болт|винт|шпилька|наружная)$/,
  internal: /^(nut|hole|internal|гайка|гнездо|внутренняя)$/,
  both: /^(joint|both|соединение)$/,
};
const FILLER = /^(резьба|thread|с|шаг|класс|pitch|мм|mm)$/;

function positive(value: string): number | undefined {
  return (NUMBER.test(value) && Number(value.replace(',', '.'))) || undefined;
}

function keyMatching<Key extends string>(patterns: Readonly<Record<Key, RegExp>>, word: string): Key | undefined {
  return (Object.keys(patterns) as Key[]).find((key) => patterns[key].test(word.toLowerCase()));
}

/** By its key, or by its name in either language with any ending: алюминий, aluminum. */
function keyNamed<Key extends string>(names: Readonly<Record<Key, Phrase>>, word: string): Key | undefined {
  const stem = word.toLowerCase().slice(0, Math.max(4, word.length - 2));
  const begins = (name: string): boolean => stem.length >= 4 && name.startsWith(stem);
  return (Object.keys(names) as Key[]).find((key) => begins(key) || Object.values(names[key]).some(begins));
}

/** Look-alikes become Latin and keep their case; н can only be the capital H. */
function inLatin(text: string): string {
  return text.replace(/\p{L}/gu, (letter) =>
    letter === 'н' || letter !== letter.toLowerCase() ? fold(letter).toUpperCase() : fold(letter),
  );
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
const coarsePitch = (value: string): 'coarse' | undefined =>
  /^(coarse|крупн\p{L}*)$/iu.test(value) ? 'coarse' : undefined;

export const READERS: readonly Reader[] = [
  { names: ['d', 'diameter', 'size', 'д', 'диаметр', 'размер'], example: 'd=20, d=1/2', read: readSize },
  {
    names: ['p', 'pitch', 'р', 'шаг'],
    example: 'P=1.5',
    read: (value) => one('pitch', positive(value) ?? coarsePitch(value)),
  },
  { names: ['n', 'starts', 'заходы', 'заходов'], example: 'starts=2', read: (value) => one('starts', count(value)) },
  { names: ['ph', 'lead', 'ход'], example: 'lead=3', read: (value) => one('lead', positive(value)) },
  { names: ['hand', 'направление'], example: 'hand=left', read: (value) => one('hand', keyMatching(HANDS, value)) },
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
    names: ['v', 'side', 'сторона', 'деталь'],
    example: 'side=bolt, nut, both',
    read: (value) => one('side', keyMatching(SIDES, value)),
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
  return KINDS.find(({ code, words }) => code.toLowerCase() === fold(word) || words?.test(word.toLowerCase()));
}

/** A kind and its size in one word: M20. */
function readKindWithSize(word: string): BuildParameters | undefined {
  const [, letters = '', digits = ''] = /^(\p{L}+)(\d.*)$/u.exec(word) ?? [];
  const [kind, size] = [kindNamed(letters), readSize(digits)];
  return kind && size && { kind, ...size };
}

export function readWord(word: string): BuildParameters | undefined {
  return (
    one('kind', kindNamed(word)) ??
    readKindWithSize(word) ??
    one('hand', keyMatching(HANDS, word)) ??
    one('side', keyMatching(SIDES, word)) ??
    one('accuracy', keyNamed(ACCURACY_NAMES, word)) ??
    one('material', keyNamed(MATERIALS, word)) ??
    one('pitch', coarsePitch(word)) ??
    (FILLER.test(word.toLowerCase()) ? {} : undefined)
  );
}
