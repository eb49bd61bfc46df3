import type { Answer, Button, Picture } from '../../answer/answer.ts';
import { sections, writerFor } from '../../answer/blocks.ts';
import { fileNameOf } from '../../answer/picture.ts';
import { refusalAnswer } from '../../answer/refusal.ts';
import type { PictureStyle } from '../../diagram/style.ts';
import { isRefusal } from '../../notation/refusal.ts';
import type { Command } from '../../request/command.ts';
import { fitsButton } from '../../request/compact.ts';
import { messageOf } from '../../request/view.ts';
import { standardName } from '../../thread/format.ts';
import type { Joint } from '../../thread/joint.ts';
import type { Unit } from '../../thread/length.ts';
import type { PlainJoint } from '../../thread/plain.ts';
import { both, joinPhrases, type Language, type Phrase } from '../../words/phrase.ts';
import { type Comparison, comparisonOf, triedWays } from './comparison.ts';
import { COMPARE_CUES } from './cues.ts';
import { type ComparisonJson, comparisonJson, type PlainComparisonJson, plainComparisonJson } from './json.ts';
import { mapTwo, type Two } from './part.ts';
import { plainComparisonScene } from './picture/plain.ts';
import { comparisonScene } from './picture/scene.ts';
import { plainComparisonOf } from './plain-pair.ts';
import { type AskedPair, messageOfPair, readPair } from './read/pair.ts';
import { plainPairMessage, readPlainPair } from './read/plain-pair.ts';
import { differenceLines } from './words/differences.ts';
import { pairTitle, threadName } from './words/names.ts';
import { comparisonNotes } from './words/notes.ts';
import { plainComparisonBlocks, plainHeadlineOf, plainPairTitle } from './words/plain.ts';
import { comparisonTables, tableRemarks } from './words/table.ts';
import { basisOf, headlineOf } from './words/verdict.ts';
import { wayLines } from './words/ways.ts';

const UNIT_BUTTONS: Readonly<Record<Unit, Phrase>> = {
  mm: { ru: 'мм', en: 'mm' },
  in: { ru: 'дюймы', en: 'inches' },
};
const BOTH_WAYS: Phrase = { ru: 'Оба сочетания', en: 'Both ways' };

/** Inches only if both threads are given in them. */
function usualUnit({ asked }: AskedPair): Unit {
  return asked.every(({ thread }) => thread.unit === 'in') ? 'in' : 'mm';
}

function buttonsFor(pair: AskedPair, comparison: Comparison, { language, unit }: PictureStyle): Button[][] {
  const limits = pair.asked.map(({ thread, side }) => ({
    label: threadName(thread)[language],
    message: messageOf('fit', thread.query, { side: thread.fit ? side : null, unit: null, buttonPage: 0 }),
  }));
  const unnamed = mapTwo(pair.asked, ({ thread }) => ({ thread, side: null }));
  const hasMoreWays = triedWays(comparison).length < triedWays(comparisonOf(unnamed)).length;
  const other = unit === 'mm' ? 'in' : 'mm';
  const views = [
    ...(hasMoreWays ? [{ label: BOTH_WAYS[language], message: messageOfPair({ ...pair, asked: unnamed }) }] : []),
    ...(unit === 'in' || pair.asked.some(({ thread }) => thread.unit === 'in')
      ? [
          {
            label: UNIT_BUTTONS[other][language],
            message: messageOfPair({ ...pair, unit: other === usualUnit(pair) ? null : other }),
          },
        ]
      : []),
  ];
  return [limits[0]?.label === limits[1]?.label ? limits.slice(0, 1) : limits, views]
    .map((row) => row.filter(({ message }) => fitsButton(message)))
    .filter((row) => row.length > 0);
}

function pictureFor(comparison: Comparison, closing: Pick<Joint, 'notes' | 'standards'>, style: PictureStyle): Picture {
  const { language, unit } = style;
  const [{ thread: first }, { thread: second }] = comparison.asked;
  const threads = comparison.asked.flatMap(({ thread, side }) => [thread.query, side ?? 'both']);
  return {
    key: ['compare', ...threads, unit, language, ...closing.notes.map(({ code }) => code)].join(' '),
    name: fileNameOf(first, `vs-${fileNameOf(second, `${unit}-${language}`)}`),
    description: both`${pairTitle(comparison)}. ${headlineOf(comparison)}`[language],
    scene: () => comparisonScene(comparison, closing, style),
  };
}

function comparisonAnswer(typed: AskedPair, language: Language): Answer<ComparisonJson> {
  const unit = typed.unit ?? usualUnit(typed);
  const pair = { ...typed, unit: unit === usualUnit(typed) ? null : unit };
  const comparison = comparisonOf(pair.asked);
  const standards = [...new Set(pair.asked.flatMap(({ thread }) => thread.standards))];
  const closing = { notes: comparisonNotes(comparison), standards };
  const write = writerFor(language);
  const headline = headlineOf(comparison);
  const lines = [...differenceLines(comparison, unit), ...wayLines(comparison, unit), basisOf(comparison)];
  return {
    kind: 'result',
    message: messageOfPair(pair),
    title: write.say(pairTitle(comparison)),
    summary: write.say(headline),
    blocks: sections(
      [write.heading(headline), ...lines.map(write.text)],
      ...write
        .tables(comparisonTables(comparison, unit))
        .map((table) => [table, ...tableRemarks(comparison).map(write.text)]),
      [...write.notes(closing.notes), write.text(joinPhrases(standards.map(standardName), ', '))],
    ),
    picture: pictureFor(comparison, closing, { language, unit }),
    buttons: buttonsFor(pair, comparison, { language, unit }),
    json: () => comparisonJson(comparison, closing, unit, language),
  };
}

function plainAnswer(joints: Two<PlainJoint>, language: Language): Answer<PlainComparisonJson> {
  const comparison = plainComparisonOf(joints);
  const notes = [...new Map(joints.flatMap((joint) => joint.notes).map((note) => [note.text.en, note])).values()];
  const closing = { notes, standards: [...new Set(joints.flatMap((joint) => joint.standards))] };
  const [title, headline] = [plainPairTitle(comparison), plainHeadlineOf(comparison)];
  const message = plainPairMessage(joints.map(({ query }) => query));
  const buttons = new Map(joints.map((joint) => [`/fit ${joint.query}`, joint.title[language]]));
  return {
    kind: 'result',
    message,
    title: title[language],
    summary: headline[language],
    blocks: plainComparisonBlocks(comparison, closing, writerFor(language)),
    picture: {
      key: [message, language, ...notes.map(({ code }) => code)].join(' '),
      name: fileNameOf(joints[0], `vs-${fileNameOf(joints[1], language)}`),
      description: both`${title}. ${headline}`[language],
      scene: () => plainComparisonScene(comparison, closing, { language, unit: 'mm' }),
    },
    buttons: [[...buttons].map(([own, label]) => ({ label, message: own }))],
    json: () => plainComparisonJson(comparison, closing, language),
  };
}

export const compare: Command<ComparisonJson | PlainComparisonJson> = {
  name: 'compare',
  alias: 'cp',
  group: 'machine',
  description: {
    ru: 'Подойдёт ли одна резьба к другой и чем они отличаются',
    en: 'Whether one thread fits another, and how they differ',
  },
  example: { ru: 'G1/2 и 1/2 NPT', en: 'M5 and #10-32' },
  forms: [
    [
      { ru: 'болт M12, гайка 1/2-13', en: 'M12 bolt, 1/2-13 nut' },
      { ru: 'этот болт в эту гайку', en: 'this bolt in that nut' },
    ],
    ['M8 6G vs 6H', { ru: 'два поля допуска', en: 'two classes' }],
  ],
  cues: COMPARE_CUES,
  prompt: {
    ru: 'Какие две резьбы сравнить? Например: болт M12, гайка 1/2-13 UNC.',
    en: 'Which two threads? For example: M12 bolt, 1/2-13 UNC nut.',
  },
  inline: true,
  run: ({ text, language }) => {
    const plain = readPlainPair(text);
    if (plain) return [isRefusal(plain) ? refusalAnswer(plain, text, language) : plainAnswer(plain, language)];
    const pair = readPair(text);
    return [isRefusal(pair) ? refusalAnswer(pair, text, language) : comparisonAnswer(pair, language)];
  },
};
