import { createHash } from 'node:crypto';
import type { ChosenInlineResult, InlineQuery, InlineQueryResult, InlineQueryResultArticle } from 'grammy/types';
import { CHAT_WORDS } from '../../src/answer/bot-words.ts';
import { notice } from '../../src/answer/notices.ts';
import { splitCommand } from '../../src/respond.ts';
import { LANGUAGES, type Language } from '../../src/words/phrase.ts';
import type { PlainCompletion } from '../host/engine/operations.ts';
import type { PictureOrder, PlainAnswer } from '../host/engine/plain.ts';
import { Newest } from '../host/newest.ts';
import { chooseLanguage } from '../host/settings.ts';
import { captionOf, NO_PREVIEW } from './delivery.ts';
import { isExpiredQuery, isRefused } from './errors.ts';
import { format } from './format.ts';
import { inlineTask, keyboardWithLink } from './inline-message.ts';
import { keyboard } from './keyboard.ts';
import type { Order } from './outbox/job.ts';
import { askerOf, INLINE_LIMITS, type TelegramServices } from './services.ts';
import { startParameter } from './start-link.ts';

/** One line of the list. */
interface Offer extends PlainCompletion {
  readonly answer: PlainAnswer;
  readonly language: Language;
  /** Finds the offer again, among those for the same query, once it is chosen. */
  readonly id: string;
  readonly article: InlineQueryResultArticle;
  /** The public address of its picture. */
  readonly url: string | undefined;
}

/** Each person may have set a language; a short time lets a new setting or a new picture show soon. */
const CACHING = { is_personal: true, cache_time: 30 } as const;

/** A list this short is the answer to a whole designation, and worth drawing for its previews. */
const MOST_PREVIEWS = 3;

/** A file cannot be sent inline, but the bot can be opened on it. */
function asksForFile(query: string): boolean {
  const { command, text } = splitCommand(query);
  return command !== undefined && !command.inline && command.prompt !== null && text.trim() !== '';
}

export class InlineMode {
  readonly #services: TelegramServices;
  readonly #keys = new Newest();
  readonly #offers = new WeakMap<readonly PlainCompletion[], readonly Offer[]>();

  constructor(services: TelegramServices) {
    this.#services = services;
  }

  #offerOf({ answer, ...completion }: PlainCompletion, language: Language): Offer[] {
    if (!answer) return [];
    const id = `${language}:${createHash('sha256').update(completion.message).digest('base64url').slice(0, 16)}`;
    const { text, entities } = format(answer);
    const article: InlineQueryResultArticle = {
      type: 'article',
      id,
      title: completion.title,
      description: completion.summary,
      input_message_content: { message_text: text, entities, ...NO_PREVIEW },
      reply_markup: keyboardWithLink(this.#services.username, { answer, language }),
    };
    const url = answer.picture && this.#services.uploads.addresses?.of(answer.message, language);
    return [{ ...completion, answer, language, id, article, url }];
  }

  /** Undefined if they are no longer wanted. */
  async #offersFor(query: string, language: Language, isWanted?: () => boolean): Promise<readonly Offer[] | undefined> {
    if (asksForFile(query)) return [];
    const completions = await this.#services.engine.complete({ query, language, limits: INLINE_LIMITS }, isWanted);
    if (!completions) return undefined;
    const offers = this.#offers.get(completions) ?? completions.flatMap((each) => this.#offerOf(each, language));
    this.#offers.set(completions, offers);
    return offers;
  }

  #results(
    offers: readonly Offer[],
    fileIds: ReadonlyMap<PictureOrder | undefined, string | undefined>,
  ): InlineQueryResult[] {
    const icon = offers.length > MOST_PREVIEWS ? this.#services.uploads.addresses?.icon : undefined;
    const results = offers.map(({ answer, language, id, title, summary, article, url }): InlineQueryResult => {
      const fileId = fileIds.get(answer.picture);
      const source = fileId ? { photo_file_id: fileId } : url && { photo_url: url, thumbnail_url: icon ?? url };
      if (!source) return article;
      const reply_markup = keyboard(answer, language);
      return {
        type: 'photo',
        id: `photo:${id}`,
        title,
        description: summary,
        ...captionOf(answer),
        reply_markup,
        ...source,
      };
    });
    // Clients show a list of nothing but photos as a grid, without the titles and figures.
    const [first] = offers;
    if (first && !results.some((result) => result.type === 'article')) {
      const title = `${CHAT_WORDS.textOnly[first.language]}: ${first.title}`;
      results.push({ ...first.article, id: `text:${first.id}`, title });
    }
    return results;
  }

  /** Offers what is ready, to a person's newest key alone. No picture is drawn here. */
  async answer({ id, from, query }: InlineQuery): Promise<void> {
    const { api, limits, records, uploads } = this.#services;
    const asker = askerOf(api, from, undefined);
    const isNewest = this.#keys.note(asker.person);
    const verdict = await limits.count('typing', asker.person);
    if (verdict === 'ignore') return;
    const language = await chooseLanguage(records, asker, query);
    if (verdict === 'notify') {
      const button = { text: notice('tooFast', language).summary, start_parameter: 'help' };
      await api.answerInlineQuery(id, [], { is_personal: true, cache_time: 0, button });
      return;
    }

    const offers = await this.#offersFor(query, language, isNewest);
    if (!offers || !isNewest()) return;
    if (offers.length === 0) {
      const label = asksForFile(query) ? CHAT_WORDS.openInBot : CHAT_WORDS.nothingFound;
      const button = { text: label[language], start_parameter: startParameter(query) ?? 'help' };
      await api.answerInlineQuery(id, [], { ...CACHING, button });
      return;
    }
    const pictures = offers.flatMap(({ answer }) => answer.picture ?? []);
    const found = await uploads.fileIds(pictures);
    const fileIds = new Map(pictures.map((picture, index) => [picture, found[index]]));
    try {
      await api.answerInlineQuery(id, this.#results(offers, fileIds), CACHING);
    } catch (error) {
      // One stale file_id fails the whole list, and Telegram does not say which.
      const suspects = pictures.filter((picture) => fileIds.get(picture));
      if (suspects.length === 0 || !isRefused(error) || isExpiredQuery(error)) throw error;
      await api.answerInlineQuery(id, this.#results(offers, new Map()), CACHING);
      await Promise.all(suspects.map((picture) => uploads.forget(picture)));
    }
  }

  /** The order that adds the picture to a result that was sent as text for want of one. */
  async follow({ result_id, query, from, inline_message_id }: ChosenInlineResult): Promise<Order | undefined> {
    const language = LANGUAGES.find((each) => result_id.startsWith(`${each}:`));
    if (!language || !inline_message_id) return undefined;
    const answer = (await this.#offersFor(query, language))?.find(({ id }) => id === result_id)?.answer;
    if (!answer?.picture || (await this.#services.limits.count('person', `telegram:${from.id}`)) !== 'allow') {
      return undefined;
    }
    const task = { ...(await inlineTask(this.#services, inline_message_id, answer)), isPictureOnly: true };
    return { task, language, limits: INLINE_LIMITS, answers: [answer], recipes: [answer.message] };
  }
}
