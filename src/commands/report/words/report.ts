import type { Block } from '../../../answer/answer.ts';
import { writerFor } from '../../../answer/blocks.ts';
import { describeStandard, standardsOf } from '../../../answer/standards.ts';
import { page } from '../../../diagram/layout/page.ts';
import type { PictureStyle } from '../../../diagram/style.ts';
import { describeJoint, describeSide } from '../../../thread/describe.ts';
import { sidesOf } from '../../../thread/joint.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import { DRAWING_STANDARD, drawingSections } from '../../draw/picture/sections.ts';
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

const SUBJECT: Phrase = { ru: 'Отчёт: нормирование точности резьбы', en: 'Report: the accuracy of a screw thread' };
const DECODED: Phrase = { ru: 'Части обозначения', en: 'The parts of the designation' };
const DRAWN: Phrase = { ru: 'Изображение и обозначение резьбы', en: 'The thread as it is drawn and designated' };

function itemsOf(blocks: readonly Block[]): DocumentItem[] {
  return blocks.flatMap((block) =>
    block.kind === 'text' || block.kind === 'heading' || block.kind === 'note'
      ? [{ kind: block.kind, text: block.text }]
      : [],
  );
}

/** The whole exercise for one thread. It lays the pictures out, so it is called only when the file is wanted. */
export function reportOf(thread: Thread, style: PictureStyle): ReportDocument {
  const { language, unit } = style;
  const write = writerFor(language);
  const title = thread.title[language];
  const order = Object.keys(CHAPTERS) as Chapter[];
  const texts = (lines: readonly Phrase[]): DocumentItem[] => itemsOf(lines.map(write.text));
  let figures = 0;
  const figure = ({ caption, sections, isLarge = false }: ReportFigure): DocumentItem => {
    const number = ++figures;
    const numbered = { ru: ru`Рисунок ${number} — ${caption}`, en: en`Figure ${number}. ${caption}` };
    return { kind: 'figure', caption: numbered[language], scene: page(title, sections), isLarge };
  };
  const tables = reportTables(thread, unit).map(({ caption, rows }, index): DocumentItem => {
    const numbered = { ru: ru`Таблица ${index + 1} — ${caption}`, en: en`Table ${index + 1}. ${caption}` };
    return { kind: 'table', caption: numbered[language], rows: rows.map((row) => row.map(write.say)) };
  });
  const chapters: Record<Chapter, DocumentItem[]> = {
    theory: texts([...theoryOf(thread), ...purposeLines(thread)]),
    decoding: [
      figure({ caption: DECODED, sections: [leaderSection(decode(thread), language)] }),
      ...itemsOf(decodingBlocks(thread, write)),
    ],
    solution: itemsOf(solutionBlocks(solve(thread, unit), write, `${order.indexOf('solution') + 1}.`)),
    limits: tables,
    diagrams: diagramsOf(thread, style).map(figure),
    drawings: [
      figure({ caption: DRAWN, sections: drawingSections(thread, style), isLarge: true }),
      ...texts(conventionsOf(thread)),
    ],
    conclusion: [...texts(conclusionOf(thread, unit)), ...itemsOf(write.notes(thread.notes))],
    standards: texts(
      [...standardsOf(thread), DRAWING_STANDARD].map(
        (standard, index) => both`${index + 1}. ${describeStandard(standard)}`,
      ),
    ),
  };
  return {
    title,
    items: [
      ...texts([SUBJECT]),
      { kind: 'title', text: title },
      ...texts([joinPhrases([describeJoint(thread, unit), ...sidesOf(thread).map(describeSide)], '. ')]),
      ...itemsOf(write.notes(thread.notes)),
      ...order.flatMap((chapter, index): DocumentItem[] => [
        { kind: 'chapter', text: `${index + 1}. ${CHAPTERS[chapter][language]}` },
        ...chapters[chapter],
      ]),
    ],
  };
}
