import type { Answer, AnyJson } from '../answer/answer.ts';
import type { RefusalJson } from '../answer/refusal.ts';
import { refusalAnswer } from '../answer/refusal.ts';
import { refusal } from '../notation/refusal.ts';
import type { Joint } from '../thread/joint.ts';
import type { Language, Phrase } from '../words/phrase.ts';
import type { Cues } from './question/question.ts';

/** What a command is asked. */
export interface CommandRequest {
  /** The message after the command's name. */
  readonly text: string;
  readonly language: Language;
  /** Every command, for those that list or link to the others. */
  readonly commands: readonly Command[];
  /** Set if the command was not written out, but chosen from the words. */
  readonly isQuestion?: boolean;
  /** Set if those words may as well be a line from a list, which asks for nothing. */
  readonly isListLine?: boolean;
  /** Set if the caller can take nothing but threads, so that a plain size is refused. */
  readonly threadsOnly?: boolean;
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
  /** Its other forms, for `/help NAME`: the text after the name, and what it gives. */
  readonly forms?: readonly (readonly [string | Phrase, Phrase])[];
  /** What in a question asks for it. Without cues it is only ever written out. */
  readonly cues?: Cues;
  /** The question to ask when the command comes with no text; null if it needs none. */
  readonly prompt: Phrase | null;
  /** Whether it makes sense inline, in somebody else's conversation. */
  readonly inline: boolean;
  /** Set for a command that is offered as a button under the answers about a joint. */
  readonly button?: { readonly label: Phrase; suits(joint: Joint): boolean };
  run(request: CommandRequest): Answer<Json | RefusalJson>[];
  /** The message that a reply to one of its answers stands for, where it has a meaning of its own. */
  followUp?(earlierText: string, reply: string): string | null;
}

/** A command's answers. One that needs a text and has none asks for it. */
export function runCommand<Json extends AnyJson>(
  command: Command<Json>,
  request: CommandRequest,
): Answer<Json | RefusalJson>[] {
  const { text, language } = request;
  if (command.prompt === null || text.trim() !== '') return command.run(request);
  const suggestions = [`/${command.name} ${command.example[language]}`];
  return [refusalAnswer(refusal('unreadable', command.prompt, null, suggestions), text, language)];
}
