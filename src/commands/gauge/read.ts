import { isRefusal } from '../../notation/refusal.ts';
import { readChoice } from '../../request/choice.ts';
import type { OptionRefusal } from '../../request/option-refusal.ts';
import { refuseOption } from '../../request/option-refusal.ts';
import type { Option, OptionSpecs, OptionValues, TakenOptions } from '../../request/options.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';
import type { Meanings } from '../../words/word-list.ts';
import { findMeanings } from '../../words/word-list.ts';
import type { Gauge, GaugeSet } from './gauge.ts';
import type { PlainGauge, PlainGaugeSet } from './plain-gauges.ts';

export const GAUGE_OPTIONS: OptionSpecs = { set: { names: ['набор'] }, kind: { names: ['вид'] } };

export const SET_WORDS: Meanings<GaugeSet> = {
  working: { 'working, рабоч~': '/gauge M20 set=working' },
  check: { 'check, контрольн~': '/gauge M20 набор=контрольные' },
  snap: { 'snap, скоб*': '/gauge M20 set=snap' },
  plain: { 'plain, гладк~': '/gauge M20 set=plain' },
};

/** The side that a gauge is for. The plugs that check a ring are for the bolt. */
export const GAUGED_SIDE_WORDS: Meanings<'external' | 'internal'> = {
  external: {
    'кольц*, колец, колечк*, скоба, скобы, скобу, скобой, контрольн~ пробк*, контркалибр*': '/gauge кольцо М20',
    'ring, rings, snap, setting plug*, set plug*, check plug*': '/gauge M20 ring',
  },
  internal: { 'пробк*, пробок': '/gauge пробка М20', 'plug, plugs': '/gauge M20 plug' },
};

/** In a sentence "check" is a verb, so these are narrower than the option's own words. */
export const SET_PHRASES: Meanings<Exclude<GaugeSet, 'working'>> = {
  check: { 'контрольн~, контркалибр*, кпр, кне, setting plug*, set plug*, check plug*': '/gauge контркалибры М20' },
  snap: { 'скоба, скобы, скобу, скобой, скоб, snap': '/gauge скоба М20' },
  plain: { 'гладк~, plain plug*, plain ring*, plain gauge*, plain gage*': '/gauge гладкие калибры М20' },
};

export function takeSet({ rest, options }: TakenOptions): TakenOptions {
  const found = options.size === 0 ? findMeanings(SET_PHRASES, rest) : [];
  const set = found.find(({ meaning }) => meaning === 'plain') ?? found[0];
  return { rest, options: set ? new Map([['set', { value: set.meaning, span: set.span }]]) : options };
}

export interface GaugeSelection {
  readonly set: GaugeSet;
  readonly shown: readonly Gauge[];
}

function readKind(option: Option, gauges: readonly Gauge[]): GaugeSelection | OptionRefusal {
  const gauge = gauges.find(({ number }) => String(number) === option.value);
  if (gauge) return { set: gauge.set, shown: [gauge] };
  const numbers = gauges.map(({ number }) => number).join(', ');
  const message = {
    ru: ru`Для этой резьбы у меня есть виды: ${numbers}.`,
    en: en`For this thread I have kinds ${numbers}.`,
  };
  return refuseOption('not-in-standard', option, message);
}

/** The gauges that the options ask for: the working ones, unless they name a set or a kind. */
export function readSelection(options: OptionValues, gauges: readonly Gauge[]): GaugeSelection | OptionRefusal {
  const kind = options.get('kind');
  if (kind && gauges.length > 0) return readKind(kind, gauges);
  const set = readChoice(options, 'set', SET_WORDS) ?? 'working';
  return isRefusal(set) ? set : { set, shown: gauges.filter((gauge) => gauge.set === set) };
}

/** Every gauge of a plain joint is plain, and its snaps are working gauges. */
export const PLAIN_SET_WORDS: Meanings<PlainGaugeSet> = {
  working: { 'working, рабоч~, plain, гладк~, snap, скоб*': '/gauge Ø20g6 set=working' },
  check: { 'check, контрольн~': '/gauge Ø20g6 set=check' },
  spherical: { 'spherical, сферическ~': '/gauge Ø20H7 set=spherical' },
};

const NO_SUCH_SET: Phrase = {
  ru: 'Таких калибров у этого размера нет: контрольные бывают у скоб для вала, а сферические — у отверстий, кроме самых малых.',
  en: "This size has no such gauges: check gauges are for a shaft's snaps, and spherical ones for all but the smallest holes.",
};
const NO_KINDS: Phrase = {
  ru: 'Гладкие калибры я выбираю не по номеру вида, а по набору: set=check или set=spherical.',
  en: 'I choose plain gauges by their set, and not by a number: set=check or set=spherical.',
};

export function readPlainSet(options: OptionValues, gauges: readonly PlainGauge[]): PlainGaugeSet | OptionRefusal {
  const kind = options.get('kind');
  if (kind) return refuseOption('not-in-standard', kind, NO_KINDS);
  const set = readChoice(options, 'set', PLAIN_SET_WORDS) ?? 'working';
  const isEmpty = !isRefusal(set) && gauges.every((gauge) => gauge.set !== set);
  return isEmpty ? refuseOption('not-in-standard', options.get('set') ?? null, NO_SUCH_SET) : set;
}
