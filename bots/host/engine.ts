import { LRUCache } from 'lru-cache';
import type { Answer } from '../../src/answer/answer.ts';
import type { MessageLimits } from '../../src/answer/paging.ts';
import { respond } from '../../src/respond.ts';
import type { Language } from '../../src/words/phrase.ts';

/** `/privacy` promises that questions leave the memory after this long. */
export const RECENT = { ttl: 10 * 60 * 1000, ttlAutopurge: true } as const;

const LONGEST_CACHED_MESSAGE = 200;

const recentAnswers = new LRUCache<string, readonly Answer[]>({ max: 500, ...RECENT });

/** The engine's answers to a message. A repeated question gets the same objects, so fronts can cache by them. */
export function ask(message: string, language: Language, limits: MessageLimits): readonly Answer[] {
  const key = `${language} ${limits.text} ${limits.caption} ${message}`;
  const recent = recentAnswers.get(key);
  if (recent) return recent;
  const answers = respond(message, { language, limits });
  if (message.length <= LONGEST_CACHED_MESSAGE) recentAnswers.set(key, answers);
  return answers;
}
