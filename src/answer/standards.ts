import { cell, defineTable } from '../tables/table.ts';
import { citedFigures } from '../thread/cited.ts';
import { standardName } from '../thread/format.ts';
import type { Joint } from '../thread/joint.ts';
import { isThread } from '../thread/thread.ts';
import { both, type Phrase } from '../words/phrase.ts';

const titles = defineTable('coursework/standard-titles', { standard: cell.text, ru: cell.text, en: cell.text });

/** The joint's own standards, then those that its profile, figures and facts come from. */
export function standardsOf(joint: Joint): string[] {
  const profile = isThread(joint) ? [joint.profile] : [];
  const sources = [...profile, ...citedFigures(joint), ...joint.facts].flatMap(({ source }) => source ?? []);
  return [...new Set([...joint.standards, ...sources.map((source) => source.standard)])];
}

/** "ГОСТ 9150-2002. Резьба метрическая. Профиль". */
export function describeStandard(standard: string): Phrase {
  const title = titles().find(({ cells }) => cells.standard === standard)?.cells;
  return title ? both`${standardName(standard)}. ${title}` : standardName(standard);
}
