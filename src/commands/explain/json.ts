import { describeStandard, standardsOf } from '../../answer/standards.ts';
import type { PartRole } from '../../thread/joint.ts';
import type { Thread } from '../../thread/thread.ts';
import type { Language } from '../../words/phrase.ts';
import { decode } from './words/decode.ts';
import { describePiece } from './words/explanation.ts';
import { omissionsOf } from './words/omissions.ts';

export interface ExplanationFields {
  readonly parts: readonly { readonly role: PartRole; readonly text: string; readonly meaning: string }[];
  readonly implied: readonly string[];
  readonly purpose: string;
  readonly references: readonly string[];
}

export function explanationJson(thread: Thread, language: Language): ExplanationFields {
  return {
    parts: decode(thread).map((piece) => ({
      role: piece.role,
      text: piece.text[language],
      meaning: describePiece(piece)[language],
    })),
    implied: omissionsOf(thread).map((line) => line[language]),
    purpose: thread.guide.purpose[language],
    references: standardsOf(thread).map((standard) => describeStandard(standard)[language]),
  };
}
