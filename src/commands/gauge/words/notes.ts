import { standardName } from '../../../thread/format.ts';
import type { Note } from '../../../thread/note.ts';
import { note } from '../../../thread/note.ts';
import { en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import { GAUGE_DIAMETERS, type Gauge, type GaugeSet, gaugeLabel } from '../gauge.ts';
import type { GaugeList } from '../gauges.ts';

export const SET_NAMES: Readonly<Record<GaugeSet, Phrase>> = {
  working: { ru: 'Рабочие', en: 'Working' },
  check: { ru: 'Контрольные', en: 'Check plugs' },
  snap: { ru: 'Скобы', en: 'Snap gauges' },
  plain: { ru: 'Гладкие', en: 'Plain' },
};

/** What each kind is and how it is used, by the standard's number. */
export const USES: Readonly<Record<number, Phrase>> = {
  1: {
    ru: 'Кольцо: должно свободно навинчиваться на всю длину.',
    en: 'Ring: must screw freely over the whole length.',
  },
  2: {
    ru: 'Пробка для нового кольца ПР: должна в него ввинчиваться.',
    en: 'Plug for a new GO ring: must screw through it.',
  },
  3: {
    ru: 'Пробка для нового кольца ПР: не должна в него ввинчиваться.',
    en: 'Plug for a new GO ring: must not screw into it.',
  },
  6: {
    ru: 'Пробка для кольца ПР в работе: если ввинчивается, кольцо изношено.',
    en: 'Plug for a GO ring in use: if it screws in, the ring is worn out.',
  },
  7: {
    ru: 'Скоба: должна проходить по резьбе. Своих размеров нет, её устанавливают по У-ПР (8).',
    en: 'Snap gauge: must pass over the thread. It has no sizes of its own, and is set to plug 8.',
  },
  8: { ru: 'Пробка, по которой устанавливают скобу ПР (7).', en: 'Plug to which the GO snap gauge (7) is set.' },
  9: {
    ru: 'Скоба: не должна проходить по резьбе. Своих размеров нет, её устанавливают по У-НЕ (10).',
    en: 'Snap gauge: must not pass over the thread. It has no sizes of its own, and is set to plug 10.',
  },
  10: { ru: 'Пробка, по которой устанавливают скобу НЕ (9).', en: 'Plug to which the NOT GO snap gauge (9) is set.' },
  11: {
    ru: 'Кольцо: как правило, не должно навинчиваться (правила — в ГОСТ 24939).',
    en: 'Ring: as a rule, must not screw on (GOST 24939 has the rules).',
  },
  12: {
    ru: 'Пробка для нового кольца НЕ: должна в него ввинчиваться.',
    en: 'Plug for a new NOT GO ring: must screw through it.',
  },
  13: {
    ru: 'Пробка для нового кольца НЕ: не должна в него ввинчиваться.',
    en: 'Plug for a new NOT GO ring: must not screw into it.',
  },
  16: {
    ru: 'Пробка для кольца НЕ в работе: если ввинчивается, кольцо изношено.',
    en: 'Plug for a NOT GO ring in use: if it screws in, the ring is worn out.',
  },
  17: {
    ru: 'Гладкое кольцо или скоба: проходит по наружному диаметру.',
    en: 'Plain ring or snap gauge: must pass over the major diameter.',
  },
  18: {
    ru: 'Гладкая скоба или кольцо: не проходит по наружному диаметру.',
    en: 'Plain snap gauge or ring: must not pass over the major diameter.',
  },
  19: {
    ru: 'Гладкая пробка для новой скобы ПР (17): скоба проходит по ней.',
    en: 'Plain plug for a new GO snap gauge (17), which must pass over it.',
  },
  20: {
    ru: 'Гладкая пробка для новой скобы НЕ (18): скоба проходит по ней.',
    en: 'Plain plug for a new NOT GO snap gauge (18), which must pass over it.',
  },
  21: {
    ru: 'Пробка: должна свободно ввинчиваться на всю длину.',
    en: 'Plug: must screw freely through the whole length.',
  },
  22: {
    ru: 'Пробка: как правило, не должна ввинчиваться (правила — в ГОСТ 24939).',
    en: 'Plug: as a rule, must not screw in (GOST 24939 has the rules).',
  },
  23: { ru: 'Гладкая пробка: входит во внутренний диаметр.', en: 'Plain plug: must enter the minor diameter.' },
  24: { ru: 'Гладкая пробка: не входит во внутренний диаметр.', en: 'Plain plug: must not enter the minor diameter.' },
  25: {
    ru: 'Гладкая пробка для скобы ПР (17) в работе: если скоба проходит, она изношена.',
    en: 'Plain plug for a GO snap gauge (17) in use: if that passes over it, it is worn out.',
  },
};

export const NO_GAUGE_DATA: Phrase = { ru: 'Данных о калибрах нет', en: 'No gauge data' };

const DIAMETER_NAMES = {
  major: { ru: 'наружный диаметр', en: 'major diameter' },
  pitch: { ru: 'средний диаметр', en: 'pitch diameter' },
  minor: { ru: 'внутренний диаметр', en: 'minor diameter' },
} satisfies Record<string, Phrase>;

const FORM_DOUBTS = {
  flankHeight: {
    ru: 'F₃ для этого шага расходится с геометрией профиля',
    en: "F₃ at this pitch disagrees with the profile's geometry",
  },
  flankAngle: {
    ru: 'допуск угла полного профиля для этого шага напечатан неясно',
    en: "the full profile's angle tolerance at this pitch is unclear in print",
  },
} satisfies Record<string, Phrase>;

function lacking(text: Phrase): Note {
  return note('no-tolerance-data', text);
}

function unverified(text: Phrase): Note {
  return note('unverified-data', text);
}

function noGaugesNote({ standard, gauges, missing }: GaugeList): Note {
  if (gauges.length > 0 && missing.length === 0) {
    return lacking({
      ru: 'Для этой стороны резьбы таких калибров нет.',
      en: 'This side of the thread has no such gauges.',
    });
  }
  const see = standard ? { ru: ru`: см. ${standardName(standard)}`, en: en`: see ${standard}` } : '';
  return lacking({
    ru: ru`Таких калибров для этой резьбы в моих таблицах нет${see}.`,
    en: en`My tables have no such gauges for this thread${see}.`,
  });
}

function misprintNotes(gauges: readonly Gauge[]): Note[] {
  const formulas = gauges.flatMap((gauge) =>
    GAUGE_DIAMETERS.filter((name) => gauge.diameters[name]?.doubtful).map((name) => ({
      ru: ru`${DIAMETER_NAMES[name]} ${gaugeLabel(gauge)}`,
      en: en`${DIAMETER_NAMES[name]} of ${gaugeLabel(gauge)}`,
    })),
  );
  const list = joinPhrases(formulas, ', ');
  const text = {
    ru: ru`В тексте стандарта возможна опечатка, сверьте формулу: ${list}.`,
    en: en`The standard's text may be misprinted; verify the formula for the ${list}.`,
  };
  return formulas.length > 0 ? [unverified(text)] : [];
}

/** What is in doubt about these gauges' diameters. */
export function gaugeSizeNotes(list: GaugeList, gauges: readonly Gauge[]): Note[] {
  const standard = standardName(list.standard ?? '');
  const borrowed = list.formulasFrom && {
    ru: ru`Допуски — по ${standard}; формулы взяты из ${standardName(list.formulasFrom)} и для этой резьбы не сверены.`,
    en: en`The tolerances are ${standard}'s; the formulas are ${list.formulasFrom}'s, not verified for this thread.`,
  };
  const plain = {
    ru: ru`Допуски гладких калибров не сверены с ${standard}.`,
    en: en`The plain gauges' tolerances are not verified against ${standard}.`,
  };
  return [
    ...(borrowed ? [unverified(borrowed)] : []),
    ...(gauges.some((gauge) => gauge.unverified) ? [unverified(plain)] : []),
    ...misprintNotes(gauges),
  ];
}

function gapsIn({ missing }: GaugeList, shown: readonly Gauge[]): Phrase[] {
  const kinds = joinPhrases(missing, ', ');
  return [
    ...(missing.length > 0 ? [{ ru: ru`виды ${kinds}`, en: en`kinds ${kinds}` }] : []),
    ...(shown.some(({ set, diameters }) => set === 'check' && !diameters.major)
      ? [{ ru: 'наружный и внутренний диаметры контрольных пробок', en: "the check plugs' major and minor diameters" }]
      : []),
    ...(shown.some(({ workingPart }) => !workingPart)
      ? [{ ru: 'профиль, длина, допуски угла и шага', en: 'profile, length, angle and pitch tolerances' }]
      : []),
  ];
}

/** What is missing from the tables, and what is in doubt about the gauges that are shown. */
export function gaugeNotes(list: GaugeList, shown: readonly Gauge[]): Note[] {
  if (shown.length === 0) return [noGaugesNote(list)];
  const standard = standardName(list.standard ?? '');
  const cells = [...new Set(shown.flatMap((gauge) => gauge.workingPart?.thread?.doubts ?? []))];
  const doubts = joinPhrases(
    cells.map((name) => FORM_DOUBTS[name]),
    '; ',
  );
  const gaps = joinPhrases(gapsIn(list, shown), '; ');
  const unclear = { ru: ru`Сверьте с ${standard}: ${doubts}.`, en: en`Verify against ${standard}: ${doubts}.` };
  const rest = {
    ru: ru`Нет в моих таблицах, см. ${standard}: ${gaps}.`,
    en: en`Not in my tables, see ${standard}: ${gaps}.`,
  };
  return [
    ...gaugeSizeNotes(list, shown),
    ...(doubts.en === '' ? [] : [unverified(unclear)]),
    ...(gaps.en === '' ? [] : [note('partial-gauge-data', rest)]),
  ];
}
