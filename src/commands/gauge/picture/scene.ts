import { sidesFromTop } from '../../../diagram/diameters.ts';
import type { Section } from '../../../diagram/layout/page.ts';
import { type TableRow, table } from '../../../diagram/layout/table.ts';
import type { Scene } from '../../../diagram/scene.ts';
import { caption, jointSheet, remark } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { describeSide } from '../../../thread/describe.ts';
import { formatSize } from '../../../thread/format.ts';
import type { Side } from '../../../thread/joint.ts';
import type { Length } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Language, type Phrase, ru } from '../../../words/phrase.ts';
import { type Gauge, gaugeLabel, judgingDiameter } from '../gauge.ts';
import { gaugedDiameter } from '../gauges.ts';
import { type GaugeZone, gaugeChart } from './chart.ts';

const WEAR: Phrase = { ru: 'износ', en: 'worn' };
const LEGEND: Phrase = {
  ru: 'Штриховка — поле резьбы, без штриховки — поля калибров. Отклонения в мкм; в скобках и жирной чертой — предел износа',
  en: "Hatched: the thread's zone; plain: the gauges'. Deviations in µm; the wear limit is in brackets, and the heavy line",
};

function zonesOf(gauges: readonly Gauge[]): GaugeZone[] {
  return gauges
    .flatMap((gauge) => {
      const { min, max, wearLimit = null } = judgingDiameter(gauge) ?? {};
      return min && max ? [{ gauge, min, max, wearLimit }] : [];
    })
    .sort((a, b) => a.gauge.number - b.gauge.number);
}

function sideSections(side: Side, gauges: readonly Gauge[], style: PictureStyle): Section[] {
  const { language } = style;
  const zones = zonesOf(gauges.filter((gauge) => gauge.side === side.kind));
  const diameter = gaugedDiameter(side, zones[0]?.gauge.set === 'plain');
  if (zones.length === 0 || !diameter) return [];
  const size = (length: Length | null | undefined): string => (length ? formatSize(length, 'mm')[language] : '—');
  const rows: TableRow[] = [
    { name: side.name[language], cells: ['min', 'max', WEAR[language]], heading: true, side: side.kind },
    { name: diameter.symbol, cells: [diameter.min?.value, diameter.max?.value, null].map(size) },
    ...zones.map(({ gauge, min, max, wearLimit }) => ({
      name: gaugeLabel(gauge)[language],
      cells: [min, max, wearLimit].map(size),
    })),
  ];
  const [part, nominal] = [describeSide(side), formatSize(diameter.nominal.value, 'mm')];
  const heading = {
    ru: ru`${part}: калибры по ${diameter.symbol}, от Ø${nominal}`,
    en: en`${part}: gauges on ${diameter.symbol}, from Ø${nominal}`,
  };
  return [caption(heading, style), gaugeChart(side, diameter, zones, language), table(rows, 14)];
}

/** For each side, its gauges' zones and wear limits against the thread's own zone. */
export function gaugeScene(thread: Thread, gauges: readonly Gauge[], language: Language): Scene {
  const style = { language, unit: 'mm' } as const;
  const sections = sidesFromTop(thread).flatMap((side) => sideSections(side, gauges, style));
  return jointSheet({ ...thread, fit: null }, style, [...sections, remark(LEGEND, style)]);
}
