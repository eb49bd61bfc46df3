import { sidesFromTop } from '../../../diagram/diameters.ts';
import type { Section } from '../../../diagram/layout/page.ts';
import { type TableRow, table } from '../../../diagram/layout/table.ts';
import type { Scene } from '../../../diagram/scene.ts';
import { caption, jointSheet, remark } from '../../../diagram/sheet.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { describeSide } from '../../../thread/describe.ts';
import { formatSize } from '../../../thread/format.ts';
import type { Diameter, Joint, Side } from '../../../thread/joint.ts';
import type { Length } from '../../../thread/length.ts';
import { isPlain, type PlainJoint } from '../../../thread/plain.ts';
import type { Thread } from '../../../thread/thread.ts';
import { en, type Language, type Phrase, ru } from '../../../words/phrase.ts';
import { type Gauge, gaugeLabel, judgingDiameter } from '../gauge.ts';
import { gaugedDiameter } from '../gauges.ts';
import type { PlainGauge } from '../plain-gauges.ts';
import { PLAIN_GAUGE_NAMES } from '../words/plain.ts';
import { type GaugeZone, gaugeChart } from './chart.ts';

const WEAR: Phrase = { ru: 'износ', en: 'worn' };
const LEGEND: Phrase = {
  ru: 'Штриховка — поле детали, без штриховки — поля калибров. Отклонения в мкм; в скобках и жирной чертой — предел износа',
  en: "Hatched: the part's zone; plain: the gauges'. Deviations in µm; the wear limit is in brackets, and the heavy line",
};

/** The gauges of one side, and the diameter that they judge. */
interface GaugedSide {
  readonly side: Side;
  readonly diameter: Diameter;
  readonly zones: readonly GaugeZone[];
}

function zonesOf(gauges: readonly Gauge[]): GaugeZone[] {
  return gauges
    .toSorted((a, b) => a.number - b.number)
    .flatMap((gauge) => {
      const { min, max, wearLimit = null } = judgingDiameter(gauge) ?? {};
      return min && max ? [{ name: gaugeLabel(gauge), mark: `${gauge.number}`, min, max, wearLimit }] : [];
    });
}

function sideSections({ side, diameter, zones }: GaugedSide, sign: string, style: PictureStyle): Section[] {
  const { language } = style;
  const size = (length: Length | null | undefined): string => (length ? formatSize(length, 'mm')[language] : '—');
  const rows: TableRow[] = [
    { name: side.name[language], cells: ['min', 'max', WEAR[language]], heading: true, side: side.kind },
    { name: diameter.symbol, cells: [diameter.min?.value, diameter.max?.value, null].map(size) },
    ...zones.map(({ name, min, max, wearLimit }) => ({
      name: name[language],
      cells: [min, max, wearLimit].map(size),
    })),
  ];
  const [part, nominal] = [describeSide(side), formatSize(diameter.nominal.value, 'mm')];
  const heading = {
    ru: ru`${part}: калибры по ${diameter.symbol}, от ${sign}${nominal}`,
    en: en`${part}: gauges on ${diameter.symbol}, from ${sign}${nominal}`,
  };
  return [caption(heading, style), gaugeChart(side, diameter, zones, language), table(rows, 14)];
}

/** For each side, its gauges' zones and wear limits against the part's own zone. */
function gaugedScene(joint: Joint, sides: readonly GaugedSide[], language: Language): Scene {
  const style = { language, unit: 'mm' } as const;
  const sign = isPlain(joint) && !joint.isDiameter ? '' : 'Ø';
  const sections = sides.filter(({ zones }) => zones.length > 0).flatMap((side) => sideSections(side, sign, style));
  return jointSheet({ ...joint, fit: null }, style, [...sections, remark(LEGEND, style)]);
}

export function gaugeScene(thread: Thread, gauges: readonly Gauge[], language: Language): Scene {
  const sides = sidesFromTop(thread).flatMap((side) => {
    const own = gauges.filter((gauge) => gauge.side === side.kind && judgingDiameter(gauge));
    const diameter = gaugedDiameter(side, own[0]?.set === 'plain');
    return diameter ? [{ side, diameter, zones: zonesOf(own) }] : [];
  });
  return gaugedScene(thread, sides, language);
}

export function plainGaugeScene(joint: PlainJoint, gauges: readonly PlainGauge[], language: Language): Scene {
  const sides = sidesFromTop(joint).map((side) => ({
    side,
    diameter: side.majorDiameter,
    zones: gauges
      .filter((gauge) => gauge.side === side.kind)
      .map((gauge) => ({ ...gauge, name: PLAIN_GAUGE_NAMES[gauge.kind], mark: PLAIN_GAUGE_NAMES[gauge.kind].en })),
  }));
  return gaugedScene(joint, sides, language);
}
