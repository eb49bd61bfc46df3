import type { Block } from '../../../answer/answer.ts';
import { sections, type Writer } from '../../../answer/blocks.ts';
import { describeAngles, describeFact } from '../../../answer/limits.ts';
import { describeStandard, standardsOf } from '../../../answer/standards.ts';
import { describeFit } from '../../../thread/describe.ts';
import type { Unit } from '../../../thread/length.ts';
import type { Thread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';
import { decode } from './decode.ts';
import { omissionsOf } from './omissions.ts';
import type { Piece } from './piece.ts';

const FRACTION: Phrase = {
  ru: 'Дробь — посадка: сначала внутренняя резьба, за чертой наружная.',
  en: 'The fraction is a fit: the internal thread first, the external one after the stroke.',
};

export function describePiece({ label, detail }: Piece): Phrase {
  return detail ? both`${label}; ${detail}` : label;
}

/** What each piece of the designation means, and what its omissions imply. */
export function decodingBlocks(thread: Thread, write: Writer): Block[] {
  const isFit = ['internal-class', 'external-class'].every((role) => thread.parts.some((part) => part.role === role));
  const pieces = decode(thread).map((piece) => both`${piece.text} — ${describePiece(piece)}`);
  const omissions = omissionsOf(thread);
  return sections(
    [...pieces, ...(isFit ? [FRACTION] : [])].map(write.text),
    omissions.length > 0 ? [write.heading({ ru: 'Подразумевается', en: 'Implied' }), ...omissions.map(write.text)] : [],
  );
}

/** What such a thread is for, and what else a designer should know of it. */
export function purposeLines(thread: Thread): Phrase[] {
  const facts = thread.facts.filter((fact) => !fact.figure);
  return [thread.guide.purpose, ...describeAngles(thread), ...facts.map(describeFact)];
}

export function explanationBlocks(thread: Thread, unit: Unit, write: Writer): Block[] {
  const fit = thread.fit ? [describeFit(thread.fit, unit)] : [];
  return sections(
    decodingBlocks(thread, write),
    [write.heading({ ru: 'Назначение', en: 'What it is for' }), ...[...purposeLines(thread), ...fit].map(write.text)],
    [write.heading({ ru: 'Стандарты', en: 'Standards' }), ...standardsOf(thread).map(describeStandard).map(write.text)],
    write.notes(thread.notes),
  );
}
