import type { Block, Button } from '../../../answer/answer.ts';
import type { Writer } from '../../../answer/blocks.ts';
import { sections } from '../../../answer/blocks.ts';
import { fineText } from '../../../answer/figures.ts';
import { describeAngles } from '../../../answer/limits.ts';
import type { Family } from '../../../families/family.ts';
import { threadOf } from '../../../families/read.ts';
import { describeFit } from '../../../thread/describe.ts';
import type { Side } from '../../../thread/joint.ts';
import { sidesOf } from '../../../thread/joint.ts';
import { both, en, joinPhrases, type Phrase, ru } from '../../../words/phrase.ts';
import type { ClassTopic, Topics } from '../read.ts';
import { sampleSizeOf } from '../read.ts';

/** One thing explained, and a message whose answer shows it. */
interface Explained {
  readonly name: string;
  readonly title: Phrase;
  readonly lines: readonly Phrase[];
  readonly shownBy: string;
}

const SIDES = {
  external: { ru: 'поле допуска наружной резьбы (болта)', en: 'the class of an external thread (a bolt)' },
  internal: { ru: 'поле допуска внутренней резьбы (гайки)', en: 'the class of an internal thread (a nut)' },
} satisfies Record<string, Phrase>;

const GRADED: Phrase = {
  ru: 'Цифра — степень точности: чем меньше, тем уже допуск. Буква задаёт, насколько он отстоит от номинала. Из двух полей подряд первое — для среднего диаметра, второе — для вершин.',
  en: 'The digit is the grade: the smaller, the narrower the tolerance. The letter sets how far it lies from the basic size. Of two in a row, the first is the pitch diameter’s and the second the crest’s.',
};
const UNIFIED: Phrase = {
  ru: 'Цифра — класс: чем больше, тем уже допуск. A — наружная резьба, B — внутренняя.',
  en: 'The digit is the class: the larger, the narrower the tolerance. A is external, and B internal.',
};
const FOR_EXAMPLE: Phrase = { ru: 'пример', en: 'an example' };

function describeClass(side: Side, topic: ClassTopic): Phrase {
  const { unit } = topic.thread;
  const { nominal, min, max } = side.pitchDiameter ?? {};
  const what = both`${side.toleranceClass ?? ''} — ${SIDES[side.kind]}.`;
  if (!nominal || !min || !max) return what;
  const allowance = side.kind === 'external' ? nominal.value - max.value : min.value - nominal.value;
  const [width, gap, size] = [fineText(max.value - min.value, unit), fineText(allowance, unit), sampleSizeOf(topic)];
  const apart =
    allowance > 0
      ? {
          ru: ru`и отстоит от номинала на ${gap}, в сторону зазора`,
          en: en`and starts ${gap} from the basic size, towards clearance`,
        }
      : {
          ru: ru`и заходит за номинал на ${gap}, в сторону натяга`,
          en: en`and reaches ${gap} past the basic size, towards interference`,
        };
  const place =
    allowance === 0 ? { ru: 'и начинается от самого номинала', en: 'and starts at the basic size itself' } : apart;
  return {
    ru: ru`${what} У ${size} допуск среднего диаметра равен ${width} ${place}.`,
    en: en`${what} On ${size} the pitch diameter’s tolerance is ${width}, ${place}.`,
  };
}

function explainClasses(topics: readonly ClassTopic[]): Explained[] {
  const [first, second] = topics;
  if (!first) return [];
  const lines = topics.flatMap((topic) => {
    const { thread } = topic;
    const fit = thread.fit ? [both`${thread.title}. ${describeFit(thread.fit, thread.unit)}.`] : [];
    return [...sidesOf(thread).map((side) => describeClass(side, topic)), ...fit];
  });
  const rules = new Set(topics.map(({ thread }) => (thread.unit === 'in' ? UNIFIED : GRADED)));
  const isPair = second && sampleSizeOf(first) === sampleSizeOf(second);
  const names = topics.map(({ name }) => name);
  const shownBy = isPair ? `/compare ${first.thread.query}; ${second.thread.query}` : `/explain ${first.thread.query}`;
  return [{ name: names.join(', '), title: joinPhrases(names, ', '), lines: [...lines, ...rules], shownBy }];
}

function explainFamily({ name, guide, example, marks }: Family): Explained {
  const thread = threadOf(example);
  return {
    name: marks[0]?.name ?? example,
    title: name,
    lines: [guide.purpose, ...(thread ? describeAngles(thread) : [])],
    shownBy: `/explain ${example}`,
  };
}

export function explainTopics(
  { classes, families, terms }: Topics,
  write: Writer,
): { names: string; title: string; blocks: Block[]; buttons: Button[] } {
  const all = [
    ...explainClasses(classes),
    ...families.map(explainFamily),
    ...terms.map((term): Explained => ({ ...term, lines: [term.text] })),
  ];
  const blocks = all.map(({ title, lines, shownBy }): Block[] => [
    ...(all.length > 1 ? [write.heading(title)] : []),
    ...lines.map(write.text),
    { kind: 'example', message: shownBy, text: write.say(FOR_EXAMPLE) },
  ]);
  return {
    names: all.map(({ name }) => name).join(', '),
    title: all.map(({ title }) => write.say(title)).join('; '),
    blocks: sections(...blocks),
    buttons: all.map(({ shownBy }) => ({ label: shownBy.replace(/^\/\w+ | \w+=\S+/g, ''), message: shownBy })),
  };
}
