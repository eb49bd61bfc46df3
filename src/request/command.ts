import type { Answer, AnyJson } from '../answer/answer.ts';
import type { RefusalJson } from '../answer/refusal.ts';
import type { Joint } from '../thread/joint.ts';
import type { Language, Phrase } from '../words/phrase.ts';

/** What a command is asked. */
export interface CommandRequest {
  /** The message after the command's name. */
  readonly text: string;
  readonly language: Language;
  /** Every command, for those that list or link to the others. */
  readonly commands: readonly Command[];
}

/** What a command is for. After one command, the others of its group are the likely next step. */
export type CommandGroup = 'sizes' | 'study' | 'machine' | 'settings';

/** One command. Menus, help, completion and every front learn of it from `catalogue.ts`. */
export interface Command<Json extends AnyJson = AnyJson> {
  readonly name: string;
  /** A letter or two that stands for the name in buttons; old buttons depend on it, so it never changes. */
  readonly alias: string;
  readonly group: CommandGroup;
  /** For menus and help: at most 100 characters. */
  readonly description: Phrase;
  /** Text after the name that shows the command at its best; empty if it takes none. */
  readonly example: Phrase;
  /** The question to ask when the command comes with no text; null if it needs none. */
  readonly prompt: Phrase | null;
  /** Whether it makes sense inline, in somebody else's conversation. */
  readonly inline: boolean;
  /** Set for a command that is offered as a button under the answers about a joint. */
  readonly button?: { readonly label: Phrase; suits(joint: Joint): boolean };
  run(request: CommandRequest): Answer<Json | RefusalJson>[];
}
