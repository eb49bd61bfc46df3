import type { Block } from '../../../answer/answer.ts';
import { writerFor } from '../../../answer/blocks.ts';
import { describeStandard, standardsOf } from '../../../answer/standards.ts';
import { page } from '../../../diagram/layout/page.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { describeJoint, describeSide } from '../../../thread/describe.ts';
import type { Joint } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import { drawingSections, drawingStandardOf } from '../../draw/picture/sections.ts';
import { conventionsOf } from '../../draw/words.ts';
import { leaderSection } from '../../explain/picture.ts';
import { decode } from '../../explain/words/decode.ts';
import { decodingBlocks, purposeLines } from '../../explain/words/explanation.ts';
import { solutionBlocks, solve } from '../../steps/words/solution.ts';
import type { DocumentItem, ReportDocument } from '../document/document.ts';
import { diagramsOf, type ReportFigure } from '../picture.ts';
import { conclusionOf } from './conclusion.ts';
import { reportTables } from './tables.ts';
import { theoryOf } from './theory.ts';

const CHAPTERS = {
  theory: { ru: 'Общие сведения', en: 'Background' },
  decoding: { ru: 'Расшифровка обозначения', en: 'The designation decoded' },
  solution: { ru: 'Расчёт', en: 'Worked solution' },
  limits: { ru: 'Таблица размеров', en: 'Table of sizes' },
  diagrams: { ru: 'Схемы и профили', en: 'Diagrams and profiles' },
  drawings: { ru: 'Чертежи', en: 'Drawings' },
  conclusion: { ru: 'Вывод', en: 'Conclusion' },
  standards: { ru: 'Использованные стандарты', en: 'Standards used' },
} satisfies Record<string, Phrase>;

type Chapter = keyof typeof CHAPTERS;

const DECODED: Phrase = { ru: 'Части обозначения', en: 'The parts of the designation' };

/** The words that name what the report is about. */
const SUBJECTS = {
  thread: {
    subject: { ru: 'Отчёт: нормирование точности резьбы', en: 'Report: the accuracy of a screw thread' },
    diagrams: CHAPTERS.diagrams,
    drawn: { ru: 'Изображение и обозначение резьбы', en: 'The thread as it is drawn and designated' },
  },
  plain: {
    subject: { ru: 'Отчёт: допуски и посадки гладких соединений', en: 'Report: limits and fits' },
    diagrams: { ru: 'Схемы', en: 'Diagrams' },
    drawn: { ru: 'Размеры на чертежах', en: 'The sizes as drawings give them' },
  },
} satisfies Record<Joint['type'], Record<string, Phrase>>;

function itemsOf(blocks: readonly Block[]): DocumentItem[] {
  return blocks.flatMap((block) =>
    block.kind === 'text' || block.kind === 'heading' || block.kind === 'note'
      ? [{ kind: block.kind, text: block.text }]
      : [],
  );
}

/** The whole exercise for one joint. It lays the pictures out, so it is called only when the file is wanted. */
export function reportOf(joint: Joint, style: PictureStyle): ReportDocument {
  const { language, unit } = style;
  const write = writerFor(language);
  const title = joint.title[language];
  const { subject, diagrams, drawn } = SUBJECTS[joint.type];
  const headings = { ...CHAPTERS, diagrams };
  const order = Object.keys(CHAPTERS) as Chapter[];
  const texts = (lines: readonly Phrase[]): DocumentItem[] => itemsOf(lines.map(write.text));
  let figures = 0;
  const figure = ({ caption, sections, isLarge = false }: ReportFigure): DocumentItem => {
    const number = ++figures;
    const numbered = { ru: ru`Рисунок ${number} — ${caption}`, en: en`Figure ${number}. ${caption}` };
    return { kind: 'figure', caption: numbered[language], scene: page(title, sections), isLarge };
  };
  const tables = reportTables(joint, unit).map(({ caption, rows }, index): DocumentItem => {
    const numbered = { ru: ru`Таблица ${index + 1} — ${caption}`, en: en`Table ${index + 1}. ${caption}` };
    return { kind: 'table', caption: numbered[language], rows: rows.map((row) => row.map(write.say)) };
  });
  const chapters: Record<Chapter, DocumentItem[]> = {
    theory: texts([...theoryOf(joint), ...purposeLines(joint)]),
    decoding: [
      figure({ caption: DECODED, sections: [leaderSection(decode(joint), language)] }),
      ...itemsOf(decodingBlocks(joint, write)),
    ],
    solution: itemsOf(solutionBlocks(solve(joint, unit), write, `${order.indexOf('solution') + 1}.`)),
    limits: tables,
    diagrams: diagramsOf(joint, style).map(figure),
    drawings: [
      figure({ caption: drawn, sections: drawingSections(joint, style), isLarge: true }),
      ...texts(conventionsOf(joint)),
    ],
    conclusion: [...texts(conclusionOf(joint, unit)), ...itemsOf(write.notes(joint.notes))],
    standards: texts(
      [...standardsOf(joint), drawingStandardOf(joint)].map(
        (standard, index) => both`${index + 1}. ${describeStandard(standard)}`,
      ),
    ),
  };
  return {
    title,
    items: [
      ...texts([subject]),
      { kind: 'title', text: title },
      ...texts([joinPhrases([describeJoint(joint, unit), ...sidesOf(joint).map(describeSide)], '. ')]),
      ...itemsOf(write.notes(joint.notes)),
      ...order.flatMap((chapter, index): DocumentItem[] => [
        { kind: 'chapter', text: `${index + 1}. ${headings[chapter][language]}` },
        ...chapters[chapter],
      ]),
    ],
  };
}
