import type { Api } from 'grammy';
import { CHAT_WORDS } from '../../src/answer/bot-words.ts';
import { COMMANDS } from '../../src/catalogue.ts';
import { LANGUAGES } from '../../src/words/phrase.ts';
import type { ApiSignal } from './services.ts';

/** Sets the command menu and the descriptions. English is the default, for every client that is not Russian. */
export async function publishMenu(api: Api, signal: ApiSignal): Promise<void> {
  for (const language of LANGUAGES) {
    const options = language === 'en' ? {} : { language_code: language };
    const commands = COMMANDS.map(({ name, description }) => ({ command: name, description: description[language] }));
    await api.setMyCommands(commands, options, signal);
    await api.setMyDescription(CHAT_WORDS.description[language], options, signal);
    await api.setMyShortDescription(CHAT_WORDS.shortDescription[language], options, signal);
  }
}
