import {
  ApplicationIntegrationType,
  type Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  type Interaction,
  Routes,
  Status,
} from 'discord.js';
import type { DiscordConfig } from '../host/config.ts';
import type { Front, Services } from '../host/front.ts';
import { Newest } from '../host/newest.ts';
import { OPERATOR_WORDS, SetupError } from '../host/operator-words.ts';
import { Lanes, pause, Tasks, whenAborted } from '../host/tasks.ts';
import { createClient } from './client.ts';
import { applicationCommands } from './commands.ts';
import { type DiscordServices, isGone, type OwedAnswers, resumeOwed } from './delivery.ts';
import { answerInteraction } from './interactions.ts';

/** Discord resets the token after 1,000 logins in a day; at this pace there are fewer than 300. */
const LONGEST_RETRY_MS = 5 * 60 * 1000;

const { GuildInstall, UserInstall } = ApplicationIntegrationType;

/** Commands are all that the bot needs, so it asks for no permission and does not join the member list. */
function inviteLink({ application }: Client<true>, type: ApplicationIntegrationType): string {
  const query = `client_id=${application.id}&scope=applications.commands&integration_type=${type}`;
  return `https://discord.com/oauth2/authorize?${query}`;
}

function closedForGood(code: number): Error {
  if (code === GatewayCloseCodes.AuthenticationFailed) return new SetupError(OPERATOR_WORDS.discordRejected);
  if (code === GatewayCloseCodes.InvalidShard || code === GatewayCloseCodes.ShardingRequired) {
    return new SetupError(OPERATOR_WORDS.shardsRejected);
  }
  return Object.assign(new Error('Discord closed the gateway'), { code });
}

/** The Discord bot. `sharedStore` says that other replicas may be handed the same interactions. */
export function discordFront(config: DiscordConfig, services: Services, sharedStore: boolean): Front {
  const { log, records, say, clockRate } = services;
  const tasks = new Tasks((err) => {
    if (isGone(err)) log.debug({ err }, 'an answer had nowhere to go');
    else log.error({ err }, 'a Discord interaction failed');
  });
  const finished = new AbortController();
  let client: Client | undefined;
  let discord: DiscordServices | undefined;
  let keeping: Promise<void> | undefined;

  /** Answers go by each interaction's own token, so the first client serves for them after its login has ended. */
  function servicesWith(ready: Client<true>, stopping: AbortSignal): DiscordServices {
    if (discord) return discord;
    const ledger = records.ledger<OwedAnswers>(`discord:${ready.application.id}`);
    const made = { ...services, client: ready, ledger, newest: new Newest(), edits: new Lanes() };
    const resume = (work: OwedAnswers[]): void => {
      for (const owed of work) void tasks.add(resumeOwed(made, owed));
    };
    keeping = ledger.keep(resume, stopping, finished.signal);
    discord = made;
    return made;
  }

  async function accept(interaction: Interaction, stopping: AbortSignal): Promise<void> {
    if (sharedStore && !(await records.isFirstSight(`discord:${interaction.id}`))) return;
    await answerInteraction(servicesWith(interaction.client, stopping), interaction);
  }

  /** Commands belong to the application and not to a shard, so one replica registers them for all. */
  async function register({ rest, application }: Client<true>, ended: AbortSignal): Promise<void> {
    if (config.shards && !config.shards.ids.includes(0)) return;
    while (!ended.aborted) {
      try {
        await rest.put(Routes.applicationCommands(application.id), { body: applicationCommands(), signal: ended });
        return;
      } catch (err) {
        if (!ended.aborted) log.error({ err }, 'the Discord commands were not registered; is User Install enabled?');
        await pause(LONGEST_RETRY_MS, ended);
      }
    }
  }

  /** One login. It ends with the signal, or rejects when discord.js will not reconnect by itself. */
  async function session(signal: AbortSignal): Promise<void> {
    const ended = new AbortController();
    const current = createClient(config, ended);
    client = current;
    current.on(Events.InteractionCreate, (interaction) => void tasks.add(accept(interaction, signal)));
    current.on(Events.Error, (err) => log.error({ err }, 'the Discord client failed'));
    current.on(Events.ShardError, (err, shard) => log.warn({ err, shard }, 'a Discord connection failed'));
    current.once(Events.ClientReady, (ready) => {
      servicesWith(ready, signal);
      void register(ready, ended.signal);
      log.info({ platform: 'discord', shards: [...ready.ws.shards.keys()] }, 'ready');
      say(OPERATOR_WORDS.discordReady(inviteLink(ready, GuildInstall), inviteLink(ready, UserInstall)));
    });
    const lost = new Promise<never>((_, reject) => {
      current.on(Events.ShardDisconnect, ({ code }) => reject(closedForGood(code)));
      current.login(config.token).catch((error) => {
        const rejected = error?.code === DiscordjsErrorCodes.TokenInvalid;
        reject(rejected ? new SetupError(OPERATOR_WORDS.discordRejected) : error);
      });
    });
    try {
      await Promise.race([lost, whenAborted(signal)]);
    } finally {
      client = undefined;
      ended.abort();
      await current.destroy();
    }
  }

  return {
    name: 'discord',
    routes: [],
    isUp: () => client?.isReady() === true && client.ws.shards.every((shard) => shard.status === Status.Ready),
    async run(signal): Promise<void> {
      try {
        for (let delay = 2000; !signal.aborted; delay = Math.min(2 * delay, LONGEST_RETRY_MS)) {
          await session(signal).catch(async (err) => {
            if (err instanceof SetupError) throw err;
            log.warn({ err }, 'cannot reach Discord; trying again');
            await pause(delay / clockRate, signal);
          });
        }
      } finally {
        await tasks.finished();
        finished.abort();
        await keeping;
        await tasks.finished();
      }
    },
  };
}
