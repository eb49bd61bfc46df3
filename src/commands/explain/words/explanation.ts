import type { Block } from '../../../answer/answer.ts';
import { sections, type Writer } from '../../../answer/blocks.ts';
import { describeAngles, describeFact } from '../../../answer/limits.ts';
import { describeStandard, standardsOf } from '../../../answer/standards.ts';
import { describeFit } from '../../../thread/describe.ts';
import type { Joint } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { isPlain } from '../../../thread/plain.ts';
import { isThread } from '../../../thread/thread.ts';
import { both, type Phrase } from '../../../words/phrase.ts';
import { decode } from './decode.ts';
import { omissionsOf } from './omissions.ts';
import type { Piece } from './piece.ts';

const FRACTION: Phrase = {
  ru: 'Дробь — посадка: сначала внутренняя резьба, за чертой наружная.',
  en: 'The fraction is a fit: the internal thread first, the external one after the stroke.',
};

const PLAIN_FRACTION: Phrase = {
  ru: 'Дробь — посадка: сначала отверстие, за чертой вал.',
  en: 'The fraction is a fit: the hole first, the shaft after the stroke.',
};

export function describePiece({ label, detail }: Piece): Phrase {
  return detail ? both`${label}; ${detail}` : label;
}

/** What each piece of the designation means, and what its omissions imply. */
export function decodingBlocks(joint: Joint, write: Writer): Block[] {
  const isFit = ['internal-class', 'external-class'].every((role) => joint.parts.some((part) => part.role === role));
  const pieces = decode(joint).map((piece) => both`${piece.text} — ${describePiece(piece)}`);
  const omissions = omissionsOf(joint);
  return sections(
    [...pieces, ...(isFit ? [isPlain(joint) ? PLAIN_FRACTION : FRACTION] : [])].map(write.text),
    omissions.length > 0 ? [write.heading({ ru: 'Подразумевается', en: 'Implied' }), ...omissions.map(write.text)] : [],
  );
}

/** What such a joint is for, and what else a designer should know of it. */
export function purposeLines(joint: Joint): Phrase[] {
  const facts = joint.facts.filter((fact) => !fact.figure);
  return [joint.guide.purpose, ...(isThread(joint) ? describeAngles(joint) : []), ...facts.map(describeFact)];
}

export function explanationBlocks(joint: Joint, unit: Unit, write: Writer): Block[] {
  const fit = joint.fit ? [...(isPlain(joint) ? [joint.name] : []), describeFit(joint.fit, unit)] : [];
  const standards = standardsOf(joint).map(describeStandard);
  return sections(
    decodingBlocks(joint, write),
    [write.heading({ ru: 'Назначение', en: 'What it is for' }), ...[...purposeLines(joint), ...fit].map(write.text)],
    standards.length > 0 ? [write.heading({ ru: 'Стандарты', en: 'Standards' }), ...standards.map(write.text)] : [],
    write.notes(joint.notes),
  );
}
