import type { InlineKeyboardMarkup } from 'grammy/types';
import { CHAT_WORDS } from '../../src/answer/bot-words.ts';
import type { PlainAnswer } from '../host/engine/plain.ts';
import { withBackdrop } from './backdrop.ts';
import { captionOf, edited, NO_PREVIEW, type ShownAnswer } from './delivery.ts';
import { format } from './format.ts';
import { keyboard } from './keyboard.ts';
import type { InlineTask } from './outbox/job.ts';
import type { TelegramServices } from './services.ts';
import { startLink } from './start-link.ts';

/** The keyboard of an inline message that lacks its picture or file, with a link to the whole answer. */
export function keyboardWithLink(username: string, { answer, language }: ShownAnswer): InlineKeyboardMarkup {
  const markup = keyboard(answer, language);
  const url = (answer.picture || answer.attachment) && startLink(username, answer.message);
  return url
    ? { inline_keyboard: [...markup.inline_keyboard, [{ text: CHAT_WORDS.openInBot[language], url }]] }
    : markup;
}

/** A picture that must first be posted to the storage chat waits for that chat's budget. */
export async function inlineTask(
  { uploads }: TelegramServices,
  inlineId: string,
  { picture }: PlainAnswer,
): Promise<InlineTask> {
  const needsPosting = picture && !uploads.addresses && (await uploads.fileIds([picture]))[0] === undefined;
  return { kind: 'inline', inlineId, storageChat: needsPosting ? uploads.storageChat : undefined };
}

/** Turns an inline message into the view's picture and caption. False if the picture has no way there. */
export function showInlinePicture(
  services: TelegramServices,
  inlineId: string,
  { answer, language }: ShownAnswer,
): Promise<boolean> {
  if (!answer.picture) return Promise.resolve(false);
  const url = services.uploads.addresses?.of(answer.message, language);
  const options = { reply_markup: keyboard(answer, language) };
  return edited(
    services.uploads.inline(services.api, answer.picture, url, (media) =>
      services.api.editMessageMediaInline(inlineId, { type: 'photo', media, ...captionOf(answer) }, options),
    ),
  );
}

/** The old picture cannot be taken away, so the caption disowns it. */
function underOldPicture({ answer, language }: ShownAnswer): PlainAnswer {
  return { ...answer, blocks: [{ kind: 'note', text: CHAT_WORDS.oldPicture[language] }, ...answer.blocks] };
}

/** Shows the view in an inline message, which may be text or a photo: only trying tells. */
export async function showInline(services: TelegramServices, inlineId: string, view: ShownAnswer): Promise<void> {
  if (await showInlinePicture(services, inlineId, view)) return;
  const { text, entities } = format(view.answer);
  const reply_markup = keyboardWithLink(services.username, view);
  if (await edited(services.api.editMessageTextInline(inlineId, text, { ...NO_PREVIEW, entities, reply_markup })))
    return;
  const backed = !view.answer.picture && (await withBackdrop(services, view));
  if (backed && (await showInlinePicture(services, inlineId, backed))) return;
  const caption = captionOf(underOldPicture(view));
  if (await edited(services.api.editMessageCaptionInline(inlineId, { ...caption, reply_markup }))) return;
  services.log.warn('an inline message could not be edited');
}
