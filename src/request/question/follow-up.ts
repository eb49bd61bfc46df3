// A reply keeps the thread of the answer that it replies to. Nothing is stored: that answer says what it was asked.

import { hasQualifier, withoutOverruled } from '../../families/amend.ts';
import { readThreads, threadOf } from '../../families/read.ts';
import { isRefusal } from '../../notation/refusal.ts';
import { onlyMeaning } from '../../words/word-list.ts';
import type { Command } from '../command.ts';
import { takeOptions } from '../options.ts';
import { VIEW_OPTIONS, WANTED_UNIT_WORDS } from '../view.ts';
import { understand } from './choose.ts';
import { WEIGHTS } from './question.ts';

/** The message that an earlier answer was asked by, in its two parts. */
export interface EarlierMessage {
  readonly command: Command;
  readonly text: string;
}

const OPTION = /(?<=^|\s)[^\s=]+=\S*/g;
const LEAD_IN = /^\s*(?:а|и|теперь|and|now|what about|how about)(?!\p{L})/iu;
const ONLY_FIGURES = /^[\s\d.,;]*\d[\s\d.,;]*(?:мм|mm|in|")?[\s?]*$/i;

function hasOwnThread(text: string): boolean {
  const marked = /\p{L}\d|\d\s?[-/x×х]\s?\d+(?![\d\p{L}])/iu.test(text.replace(OPTION, '').replace(/[dD][12]/g, ''));
  return readThreads(text).some((reading) => !isRefusal(reading) || (marked && reading.code !== 'unreadable'));
}

/** The view that carries over, so that a number is read in the unit, and for the side, that was shown. */
function viewOf(earlierText: string, reply: string, keepsSide: boolean): string[] {
  const [earlier, own] = [earlierText, reply].map((text) => takeOptions(text, VIEW_OPTIONS).options);
  const values = {
    side: keepsSide ? earlier?.get('side')?.value : undefined,
    unit: onlyMeaning(WANTED_UNIT_WORDS, reply) ?? earlier?.get('unit')?.value,
  };
  return Object.entries(values).flatMap(([name, value]) => (value && !own?.has(name) ? `${name}=${value}` : []));
}

/** A reply with a thread of its own is compared with the earlier one if it asks for that: "а в 1/2 NPT вкрутится?" */
function isAboutBoth(both: string, alone: Command | undefined, commands: readonly Command[]): boolean {
  const [first] = understand(both, commands).claims;
  return first !== undefined && first.command !== alone && !first.command.button && first.score > WEIGHTS.sure;
}

/** The whole message that a reply with no command stands for. It is the reply itself if that needs no help. */
export function followUp(reply: string, { command, text }: EarlierMessage, commands: readonly Command[]): string {
  const own = command.followUp?.(text, reply.trim().replace(/\s*\?$/, ''));
  if (own) return own;
  const { claims, unanswered } = understand(reply, commands);
  const [first] = claims;
  const isAmended = hasQualifier(reply);
  // In "а шаг 1?" the faint word for a size only changes the thread.
  const namesCommand =
    unanswered === 'other' ||
    claims.some((each) => each.command.group !== 'settings' && !(isAmended && each.score < WEIGHTS.likely));
  const again = (subject: string): string => (namesCommand ? subject : `/${command.name} ${subject}`);
  if (text.trim() === '') return command.prompt !== null && /\d/.test(reply) ? again(reply) : reply;
  const query = command.button ? threadOf(text.replace(OPTION, ''))?.query : undefined;
  if (query === undefined) return reply;
  if (hasOwnThread(reply)) {
    const both = `${query}; ${reply}`;
    return isAboutBoth(both, first?.command, commands) ? both : LEAD_IN.test(reply) ? again(reply) : reply;
  }
  const isFigures = ONLY_FIGURES.test(reply) || reply.includes('=');
  const asksForTerm = first?.command.group === 'settings' && first.score > WEIGHTS.decisive;
  const goesOn = isFigures || namesCommand || isAmended || onlyMeaning(WANTED_UNIT_WORDS, reply) !== null;
  if (asksForTerm || !goesOn) return reply;
  const view = viewOf(text, reply, !isAmended && (!namesCommand || /\d/.test(reply)));
  const subject = [`${withoutOverruled(query, reply)};`, reply, ...view].join(' ');
  return isFigures ? subject : again(subject);
}
