import {
  type AutocompleteInteraction,
  type ButtonInteraction,
  type CommandInteraction,
  type Interaction,
  type Message,
  MessageFlags,
  PermissionFlagsBits,
} from 'discord.js';
import type { Notice } from '../../src/answer/notices.ts';
import { notice } from '../../src/answer/notices.ts';
import { complete } from '../../src/complete.ts';
import { readButtonData } from '../host/button-data.ts';
import { ask } from '../host/engine.ts';
import type { Services } from '../host/front.ts';
import { type Asker, applyChange, chooseButtonLanguage, chooseLanguage } from '../host/settings.ts';
import { clip, leadingCommand, plainFileName, subjectOfTitle, withoutCommand } from '../host/text.ts';
import { QUERY_OPTION } from './commands.ts';
import { type Answerable, isGone, send, update, updateWords } from './delivery.ts';
import { MESSAGE_LIMITS } from './payload.ts';

const MOST_CHOICES = 25;
const CHOICE_LIMIT = 100;

function askerOf({ user, locale, guildId, memberPermissions }: Answerable | AutocompleteInteraction): Asker {
  const person = `discord:${user.id}` as const;
  if (guildId === null) return { person, locale };
  const isAdmin = async (): Promise<boolean> => memberPermissions?.has(PermissionFlagsBits.ManageGuild) ?? false;
  return { person, locale, group: { owner: `discord:${guildId}`, usualScope: 'person', isAdmin } };
}

/** A message's words. One with none, such as the bot's own answer, may name a thread in the title of its embed. */
function textOf({ content, embeds }: Message): string {
  const withoutMentions = content.replace(/<(@[!&]?|#|a?:\w+:)\d+>/g, ' ').trim();
  return withoutCommand(withoutMentions || subjectOfTitle(embeds[0]?.title ?? '').replace(/\\(.)/g, '$1'));
}

function messageOf(interaction: CommandInteraction): string {
  if (interaction.isMessageContextMenuCommand()) return `/fit ${textOf(interaction.targetMessage)}`.trim();
  const query = interaction.isChatInputCommand() ? (interaction.options.getString(QUERY_OPTION) ?? '').trim() : '';
  // Help shows its examples with their commands, and people paste them whole.
  const pasted = leadingCommand(query);
  const text = pasted?.name.toLowerCase() === interaction.commandName ? pasted.rest : query;
  return `/${interaction.commandName} ${text}`.trim();
}

async function answerCommand(services: Services, interaction: CommandInteraction, asker: Asker): Promise<void> {
  const message = messageOf(interaction);
  const language = await chooseLanguage(services.records, asker, message);
  for (const answer of ask(message, language, MESSAGE_LIMITS)) {
    await send(services, interaction, await applyChange(services.records, asker, answer, language), language);
  }
}

async function sendNotice(services: Services, interaction: Answerable, asker: Asker, name: Notice): Promise<void> {
  const language = await chooseLanguage(services.records, asker);
  await send(services, interaction, notice(name, language), language);
}

async function answerPress(services: Services, interaction: ButtonInteraction, asker: Asker): Promise<void> {
  const press = readButtonData(interaction.customId);
  if (!press) return sendNotice(services, interaction, asker, 'deadButton');
  const { flags, attachments } = interaction.message;
  const shared = !flags.has(MessageFlags.Ephemeral);
  const language = await chooseButtonLanguage(services.records, asker, press.language, shared && interaction.inGuild());
  const [asked, ...others] = ask(press.message, language, MESSAGE_LIMITS);
  if (!asked || others.length > 0) return sendNotice(services, interaction, asker, 'deadButton');
  const answer = await applyChange(services.records, asker, asked, language);

  // "More" under a file asks for other buttons, not for the file again.
  const file = answer.attachment && plainFileName(answer.attachment.name);
  if (file && attachments.some(({ name }) => name === file)) return updateWords(interaction, answer, language);
  // A file must not take the place of the figures or lose its own, nor an error overwrite what others are reading.
  const holdsFile = attachments.some(({ name }) => !name.endsWith('.png'));
  const beside = press.beside || answer.attachment || holdsFile || (shared && answer.kind !== 'result');
  await (beside ? send : update)(services, interaction, answer, language);
}

async function autocomplete({ records, limits }: Services, interaction: AutocompleteInteraction): Promise<void> {
  const asker = askerOf(interaction);
  const verdict = await limits.count('typing', asker.person);
  // An empty list takes down the suggestions for what was typed before.
  if (verdict === 'notify') await interaction.respond([]);
  if (verdict !== 'allow') return;
  const typed = interaction.options.getFocused();
  const start = `/${interaction.commandName} `;
  const choices = complete(start + typed, await chooseLanguage(records, asker, typed))
    .filter(({ message }) => message.startsWith(start))
    .map(({ message, title, summary }) => ({
      name: clip(summary ? `${title} — ${summary}` : title, CHOICE_LIMIT),
      value: message.slice(start.length),
    }))
    .filter(({ value }) => value !== '' && value.length <= CHOICE_LIMIT);
  await interaction.respond(choices.slice(0, MOST_CHOICES));
}

/** Answers one interaction. Rejects only if even the apology for a failure could not be sent. */
export async function answerInteraction(services: Services, interaction: Interaction): Promise<void> {
  if (interaction.isAutocomplete()) return autocomplete(services, interaction);
  if (!interaction.isCommand() && !interaction.isButton()) return;
  const asker = askerOf(interaction);
  const verdict = await services.limits.admit(asker.person, `discord:${interaction.channelId}`);
  if (verdict === 'notify') await sendNotice(services, interaction, asker, 'tooFast');
  if (verdict !== 'allow') return;
  try {
    await (interaction.isButton()
      ? answerPress(services, interaction, asker)
      : answerCommand(services, interaction, asker));
  } catch (err) {
    if (isGone(err)) throw err;
    services.log.error({ err }, 'a Discord interaction failed');
    await sendNotice(services, interaction, asker, 'failed');
  }
}
