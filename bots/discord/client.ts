import {
  type APIMessage,
  Client,
  DefaultRestOptions,
  Events,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  type IShardingStrategy,
  Options,
  type RESTOptions,
  SimpleShardingStrategy,
  WebSocketShardStatus,
} from 'discord.js';
import type { DiscordConfig } from '../host/config.ts';
import { PATIENCE } from '../host/patience.ts';
import { OutcomeUnknown, pause } from '../host/tasks.ts';

type ShardManager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

const LONGEST_HANDSHAKE_MS = 5000;

/**
 * Shards that stay down once their client has ended. `destroy()` passes over a shard in its pause before
 * reconnecting, which would then log in for a client that nobody holds. A shard asks for its session before each
 * connection, so that is where it is stopped.
 */
class MortalShards extends SimpleShardingStrategy {
  readonly #ended: AbortController;

  constructor(manager: ShardManager, ended: AbortController) {
    super(manager);
    this.#ended = ended;
    const { retrieveSessionInfo } = manager.options;
    manager.options.retrieveSessionInfo = (shard) =>
      ended.signal.aborted ? new Promise<never>(() => undefined) : retrieveSessionInfo(shard);
  }

  override async connect(): Promise<void> {
    try {
      await super.connect();
    } catch (error) {
      this.#ended.abort();
      // Destroying a shard in mid-handshake leaves its socket with nobody to hear its error, which ends the process.
      const deadline = Date.now() + LONGEST_HANDSHAKE_MS;
      const isConnecting = async (): Promise<boolean> =>
        (await this.fetchStatus()).some((status) => status === WebSocketShardStatus.Connecting);
      while (Date.now() < deadline && (await isConnecting())) await pause(20);
      throw error;
    }
  }
}

/** discord.js sends a call again after a time-out, and so could post an answer four times. */
const neverAfterTimeOut: RESTOptions['makeRequest'] = (url, init) =>
  DefaultRestOptions.makeRequest(url, init).catch((error: unknown) => {
    throw init.signal?.aborted && /\/(webhooks|interactions)\//.test(url) ? new OutcomeUnknown() : error;
  });

/** discord.js throws on a poll in a channel that it does not know, so a poll reaches it as plain text. */
function spellOutPoll(message: Pick<APIMessage, 'content' | 'poll' | 'message_snapshots'>): void {
  for (const snapshot of message.message_snapshots ?? []) spellOutPoll(snapshot.message);
  const { poll } = message;
  if (!poll) return;
  const lines = [message.content, poll.question.text, ...poll.answers.map(({ poll_media }) => poll_media.text)];
  message.content = lines.filter(Boolean).join('\n');
  message.poll = undefined;
}

function beforeParsing({ t, d }: GatewayDispatchPayload): void {
  if (t !== GatewayDispatchEvents.InteractionCreate || !d.data || !('resolved' in d.data)) return;
  const { resolved } = d.data;
  if (resolved && 'messages' in resolved) Object.values(resolved.messages).forEach(spellOutPoll);
}

/** A client for one login. Once `ended` aborts, it never connects again. */
export function createClient({ apiRoot, shards }: DiscordConfig, ended: AbortController): Client {
  const client = new Client({
    // Interactions arrive without any intent, so the bot sees no message that it is not handed.
    intents: [],
    allowedMentions: { parse: [] },
    ...(shards ? { shards: [...shards.ids], shardCount: shards.count } : { shards: 'auto' }),
    rest: { ...(apiRoot && { api: apiRoot }), timeout: PATIENCE.discordCall, makeRequest: neverAfterTimeOut },
    ws: { buildStrategy: (manager): IShardingStrategy => new MortalShards(manager as ShardManager, ended) },
    // The library would keep every user and message that it has seen.
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 0, GuildMemberManager: 0 }),
  });
  return client.on(Events.Raw, beforeParsing);
}
