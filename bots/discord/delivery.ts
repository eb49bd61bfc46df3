import {
  type ButtonInteraction,
  type CommandInteraction,
  DiscordAPIError,
  MessageFlags,
  RESTJSONErrorCodes,
} from 'discord.js';
import type { Answer } from '../../src/answer/answer.ts';
import { notice } from '../../src/answer/notices.ts';
import type { Language } from '../../src/words/phrase.ts';
import type { Services } from '../host/front.ts';
import { type Payload, payloadOf } from './payload.ts';

export type Answerable = CommandInteraction | ButtonInteraction;

const GONE: readonly (number | string)[] = [
  RESTJSONErrorCodes.UnknownInteraction,
  RESTJSONErrorCodes.UnknownWebhook,
  RESTJSONErrorCodes.UnknownMessage,
  RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged,
];

/** The interaction has expired or its message was deleted: there is nobody to tell. */
export function isGone(error: unknown): boolean {
  return error instanceof DiscordAPIError && GONE.includes(error.code);
}

/** Errors, help and settings are for the one who asked. */
const flagsOf = ({ kind }: Answer): MessageFlags.Ephemeral | undefined =>
  kind === 'result' ? undefined : MessageFlags.Ephemeral;

/** Whether making the answer's picture or file could outlast the three seconds that Discord waits. */
function takesTime({ drawings }: Services, { attachment, picture }: Answer): boolean {
  return attachment !== undefined || (picture !== undefined && !drawings.ready(picture));
}

/** Makes the call with the answer's picture or file, and failing that with text alone. */
async function deliver(
  { drawings, documents, log }: Services,
  answer: Answer,
  language: Language,
  call: (payload: Payload) => Promise<unknown>,
): Promise<void> {
  const { attachment, picture, message } = answer;
  const bytes = await (attachment ? documents.make({ message, language }) : picture && drawings.draw(picture));
  if (bytes) {
    try {
      await call(payloadOf(answer, language, bytes));
      return;
    } catch (err) {
      if (isGone(err)) throw err;
      log.warn({ err }, 'Discord did not take a picture or file');
    }
  }
  await call(payloadOf(attachment ? notice('noFile', language) : answer, language));
}

/** Shows the answer as a new message: the interaction's reply, or a follow-up if it has had one. */
export async function send(
  services: Services,
  interaction: Answerable,
  answer: Answer,
  language: Language,
): Promise<void> {
  const flags = flagsOf(answer);
  if (interaction.replied || interaction.deferred) {
    await deliver(services, answer, language, (payload) => interaction.followUp({ ...payload, flags }));
  } else if (takesTime(services, answer)) {
    await interaction.deferReply({ flags });
    await deliver(services, answer, language, (payload) => interaction.editReply(payload));
  } else {
    await deliver(services, answer, language, (payload) => interaction.reply({ ...payload, flags }));
  }
}

/** Shows the answer in place of the message whose button was pressed. */
export async function update(
  services: Services,
  interaction: ButtonInteraction,
  answer: Answer,
  language: Language,
): Promise<void> {
  if (takesTime(services, answer)) await interaction.deferUpdate();
  await deliver(services, answer, language, (payload) => {
    // Without the empty list, the old picture would stay beside the new figures.
    const replacement = { ...payload, attachments: [] };
    return interaction.deferred ? interaction.editReply(replacement) : interaction.update(replacement);
  });
}

/** Shows the answer in place of the pressed message, which keeps its file. */
export async function updateWords(interaction: ButtonInteraction, answer: Answer, language: Language): Promise<void> {
  const { embeds, components, allowedMentions } = payloadOf(answer, language);
  await interaction.update({ embeds, components, allowedMentions });
}
