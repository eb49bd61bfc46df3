import { CHAT_WORDS } from '../../../src/answer/bot-words.ts';
import type { PlainAnswer } from '../../host/engine/plain.ts';
import { clip } from '../../host/text.ts';
import { NO_PREVIEW } from '../delivery.ts';
import { defused, type Formatted, joinLines, type StyledText, spansOf } from '../format.ts';
import { quickly, senderName, TEXT_LIMIT, type TelegramServices } from '../services.ts';
import { startLink } from '../start-link.ts';
import type { Job, ReplyTask } from './job.ts';

const NAME_LIMIT = 24;
/** Telegram shows no more in one message. */
const MOST_ENTITIES = 100;

/** A new question that no message has begun to answer. */
function newQuestion({ record: { task } }: Job): ReplyTask | undefined {
  return task.kind === 'reply' && !task.isEdit && !task.album && task.sent.length === 0 ? task : undefined;
}

function mention(sender: number, name: string): StyledText {
  const text = clip(name.replace(/[\p{C}\s]+/gu, ' ').trim(), NAME_LIMIT) || '…';
  return [text, sender < 0 ? 'code' : { type: 'text_mention', user: { id: sender, is_bot: false, first_name: text } }];
}

/** The key figures and every warning. Guidance has no figures, and gives its first line. */
function briefLines({ title, summary, blocks }: PlainAnswer): StyledText[][] {
  const lead = summary === title ? blocks.slice(0, 1).map(spansOf) : [defused(summary)];
  return [...lead, ...blocks.filter(({ kind }) => kind === 'note').map(spansOf)];
}

/** Those who asked the same thing share its lines. */
function digestOf(username: string, jobs: readonly Job[]): Formatted {
  const items = new Map<string, { answer: PlainAnswer; askers: Map<number, StyledText> }>();
  for (const job of jobs) {
    const sender = newQuestion(job)?.sender ?? 0;
    for (const answer of job.answers) {
      const key = JSON.stringify([answer.message, answer.title, briefLines(answer)]);
      const item = items.get(key) ?? { answer, askers: new Map() };
      // A name that is not known yet is allowed the most room that one can take.
      item.askers.set(sender, mention(sender, job.askerName ?? '?'.repeat(NAME_LIMIT)));
      items.set(key, item);
    }
  }
  const lines = [...items.values()].flatMap(({ answer, askers }): StyledText[][] => {
    const url = answer.change ? undefined : startLink(username, answer.message);
    const title: StyledText[] = url ? [[answer.title, { type: 'text_link', url }]] : defused(answer.title, 'bold');
    const names = [...askers.values()].flatMap((name, index): StyledText[] => [[index > 0 ? ', ' : ' — '], name]);
    return [[], [...title, ...names], ...briefLines(answer)];
  });
  return joinLines([[[CHAT_WORDS.manyAtOnce[jobs[0]?.record.language ?? 'en'], 'italic']], ...lines]);
}

/** As many of the waiting questions as one message can answer: from one topic, and keeping each person's order. */
export function fittingDigest<Waiting extends { readonly job: Job; readonly lane: string }>(
  { username }: TelegramServices,
  waiting: Iterable<Waiting>,
  busyLanes: ReadonlySet<string>,
): Waiting[] {
  const blocked = new Set(busyLanes);
  const candidates: Waiting[] = [];
  let topic: string | undefined;
  for (const entry of waiting) {
    const options = blocked.has(entry.lane) ? undefined : newQuestion(entry.job)?.place.options;
    const own = options && `${options.message_thread_id} ${options.direct_messages_topic_id}`;
    topic ??= own;
    if (own && own === topic) candidates.push(entry);
    else blocked.add(entry.lane);
  }
  const fits = (count: number): boolean => {
    const { text, entities } = digestOf(
      username,
      candidates.slice(0, count).map(({ job }) => job),
    );
    return text.length <= TEXT_LIMIT && entities.length <= MOST_ENTITIES;
  };
  let count = 0;
  for (let step = 64; step >= 1; step /= 2) if (count + step <= candidates.length && fits(count + step)) count += step;
  return candidates.slice(0, count);
}

/** Names are not recorded, so after a restart Telegram is asked for them. */
async function withName({ api }: TelegramServices, job: Job): Promise<Job> {
  const task = newQuestion(job);
  if (job.askerName !== undefined || !task) return job;
  const member = await api.getChatMember(task.place.chatId, task.sender, quickly()).catch(() => undefined);
  return { ...job, askerName: member ? senderName(member.user) : CHAT_WORDS.unnamedAsker[job.record.language] };
}

/** Answers several people's questions in one text message. */
export async function sendDigest(services: TelegramServices, jobs: readonly Job[]): Promise<void> {
  const named = await Promise.all(jobs.map((job) => withName(services, job)));
  const place = named[0] && newQuestion(named[0])?.place;
  if (!place) return;
  const { text, entities } = digestOf(services.username, named);
  const options = { ...place.options, reply_parameters: undefined, ...NO_PREVIEW, entities };
  await services.api.sendMessage(place.chatId, text, options);
}
