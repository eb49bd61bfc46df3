import { isRefusal } from '../../notation/refusal.ts';
import { readChoice } from '../../request/choice.ts';
import type { OptionRefusal } from '../../request/option-refusal.ts';
import { refuseOption } from '../../request/option-refusal.ts';
import type { Option, OptionSpecs, OptionValues } from '../../request/options.ts';
import { en, ru } from '../../words/phrase.ts';
import type { Meanings } from '../../words/word-list.ts';
import type { Gauge, GaugeSet } from './gauge.ts';

export const GAUGE_OPTIONS: OptionSpecs = { set: { names: ['набор'] }, kind: { names: ['вид'] } };

export const SET_WORDS: Meanings<GaugeSet> = {
  working: { 'working, рабоч~': '/gauge M20 set=working' },
  check: { 'check, контрольн~': '/gauge M20 набор=контрольные' },
  snap: { 'snap, скоб*': '/gauge M20 set=snap' },
  plain: { 'plain, гладк~': '/gauge M20 set=plain' },
};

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
