import { createHash } from 'node:crypto';
import type { ChosenInlineResult, InlineQuery, InlineQueryResult, InlineQueryResultArticle } from 'grammy/types';
import { LRUCache } from 'lru-cache';
import type { Answer, Picture } from '../../src/answer/answer.ts';
import { CHAT_WORDS } from '../../src/answer/bot-words.ts';
import { notice } from '../../src/answer/notices.ts';
import { type Completion, complete } from '../../src/complete.ts';
import { findCommand, respond, splitCommand } from '../../src/respond.ts';
import { LANGUAGES, type Language } from '../../src/words/phrase.ts';
import { RECENT } from '../host/engine.ts';
import { chooseLanguage } from '../host/settings.ts';
import { leadingCommand } from '../host/text.ts';
import { captionOf, NO_PREVIEW } from './delivery.ts';
import { isExpiredQuery, isRefused } from './errors.ts';
import { format } from './format.ts';
import { keyboardWithLink, showInlinePicture } from './inline-message.ts';
import { keyboard } from './keyboard.ts';
import { askerOf, INLINE_LIMITS, type TelegramServices } from './services.ts';
import { startParameter } from './start-link.ts';

/** One line of the list. */
interface Offer extends Completion {
  readonly answer: Answer;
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
  readonly #username: string;
  readonly #recent = new LRUCache<string, readonly Offer[]>({
    maxSize: 1000,
    sizeCalculation: (offers) => offers.length + 1,
    ...RECENT,
  });

  constructor(services: TelegramServices, username: string) {
    this.#services = services;
    this.#username = username;
  }

  #offerOf(completion: Completion, language: Language): Offer[] {
    if (!findCommand(leadingCommand(completion.message)?.name ?? '')?.inline) return [];
    const [answer] = respond(completion.message, { language, limits: INLINE_LIMITS });
    if (!answer || answer.kind === 'refusal') return [];
    const id = `${language}:${createHash('sha256').update(completion.message).digest('base64url').slice(0, 16)}`;
    const { text, entities } = format(answer);
    const article: InlineQueryResultArticle = {
      type: 'article',
      id,
      title: completion.title,
      description: completion.summary,
      input_message_content: { message_text: text, entities, ...NO_PREVIEW },
      reply_markup: keyboardWithLink(this.#username, { answer, language }),
    };
    const url = answer.picture && this.#services.photos.addresses?.of(answer.message, language);
    return [{ ...completion, answer, language, id, article, url }];
  }

  #offersFor(query: string, language: Language): readonly Offer[] {
    const key = `${language} ${query}`;
    const recent = this.#recent.get(key);
    if (recent) return recent;
    if (asksForFile(query)) return [];
    const distinct = new Map(complete(query, language).map((completion) => [completion.message, completion]));
    const offers = [...distinct.values()].flatMap((completion) => this.#offerOf(completion, language));
    this.#recent.set(key, offers);
    return offers;
  }

  #results(
    offers: readonly Offer[],
    fileIds: ReadonlyMap<Picture | undefined, string | undefined>,
  ): InlineQueryResult[] {
    const icon = offers.length > MOST_PREVIEWS ? this.#services.photos.addresses?.icon : undefined;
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

  /** Offers what is ready: no picture is drawn here. */
  async answer({ id, from, query }: InlineQuery): Promise<void> {
    const { api, limits, records, photos } = this.#services;
    const asker = askerOf(api, from, undefined);
    const verdict = await limits.count('typing', asker.person);
    if (verdict === 'ignore') return;
    const language = await chooseLanguage(records, asker, query);
    if (verdict === 'notify') {
      const button = { text: notice('tooFast', language).summary, start_parameter: 'help' };
      await api.answerInlineQuery(id, [], { is_personal: true, cache_time: 0, button });
      return;
    }

    const offers = this.#offersFor(query, language);
    if (offers.length === 0) {
      const label = asksForFile(query) ? CHAT_WORDS.openInBot : CHAT_WORDS.nothingFound;
      const button = { text: label[language], start_parameter: startParameter(query) ?? 'help' };
      await api.answerInlineQuery(id, [], { ...CACHING, button });
      return;
    }
    const pictures = offers.flatMap(({ answer }) => answer.picture ?? []);
    const found = await photos.fileIds(pictures);
    const fileIds = new Map(pictures.map((picture, index) => [picture, found[index]]));
    try {
      await api.answerInlineQuery(id, this.#results(offers, fileIds), CACHING);
    } catch (error) {
      // One stale file_id fails the whole list, and Telegram does not say which.
      const suspects = pictures.filter((picture) => fileIds.get(picture));
      if (suspects.length === 0 || !isRefused(error) || isExpiredQuery(error)) throw error;
      await api.answerInlineQuery(id, this.#results(offers, new Map()), CACHING);
      await Promise.all(suspects.map((picture) => photos.forget(picture)));
    }
  }

  /** Adds the picture to a result that was sent as text for want of one. */
  async followChoice({ result_id, query, from, inline_message_id }: ChosenInlineResult): Promise<void> {
    const language = LANGUAGES.find((each) => result_id.startsWith(`${each}:`));
    if (!language || !inline_message_id) return;
    const offer = this.#offersFor(query, language).find(({ id }) => id === result_id);
    if (!offer || (await this.#services.limits.count('person', `telegram:${from.id}`)) !== 'allow') return;
    await showInlinePicture(this.#services, inline_message_id, offer);
  }
}
