import type { Answer, Button, Picture } from '../answer/answer.ts';
import { type Writer, writerFor } from '../answer/blocks.ts';
import { fileNameOf, pictureOf } from '../answer/picture.ts';
import { refusalAnswer } from '../answer/refusal.ts';
import { threadJson } from '../answer/thread-json.ts';
import type { Scene } from '../diagram/scene.ts';
import { readThreads, threadOf } from '../families/read.ts';
import type { Refusal } from '../notation/refusal.ts';
import type { Unit } from '../thread/length.ts';
import { onlySide, type SideKind, sidesOf, type Thread } from '../thread/thread.ts';
import type { Language, Phrase } from '../words/phrase.ts';
import type { Command, CommandRequest } from './command.ts';
import { type Option, type OptionNames, type TakenOptions, takeOptions } from './options.ts';
import { fitsButton, messageOf, readView, threadButtons, VIEW_OPTIONS, type View } from './view.ts';

/** One thread that a command is asked about. */
export interface JointRequest {
  /** Without the side that the view leaves out. */
  readonly thread: Thread;
  /** The side that a word in the message names, such as "болт". */
  readonly namedSide: SideKind | null;
  readonly style: { readonly language: Language; readonly unit: Unit };
  readonly write: Writer;
  /** The command's own options. */
  readonly options: ReadonlyMap<string, Option>;
  /** The message that asks this command about this thread, in this view, with other options of its own. */
  messageWith(options: readonly string[]): string;
  /** `kind` is a short Latin name that, with the thread and the view, settles what the scene holds. */
  picture(kind: string, description: Phrase, scene: () => Scene): Picture;
  /** A name, with no extension, for a file of this kind about this thread in this view. */
  fileName(kind: string): string;
}

/** What a command has to say of a thread. Title, buttons and the thread's own JSON are added to it. */
export interface Reply extends Pick<Answer, 'summary' | 'blocks' | 'picture' | 'attachment'> {
  readonly title?: string;
  /** One row, which takes the place of the other commands' buttons; those go behind "More". */
  readonly buttons?: readonly Button[];
  /** The options that the buttons for another side or unit keep; all of the command's own unless told. */
  readonly carried?: readonly string[];
  /** Set if the answer can be about one side only, so that it gets no buttons for the sides. */
  readonly oneSided?: true;
  /** The thread with the command's own notes and standards added, for the JSON. */
  readonly thread?: Thread;
  /** Fields to add to the thread's JSON. */
  json?(): object;
}

export interface ThreadCommand extends Omit<Command, 'run' | 'prompt' | 'inline'> {
  readonly options?: OptionNames;
  /** Takes the command's own options out of the text, where they are more than a plain `name=value`. */
  takeOwn?(text: string): TakenOptions;
  /** Set if a word such as "болт" chooses the side that is shown: always, or only beside the command's options. */
  readonly followsNamedSide?: true | 'with-options';
  readonly prompt?: Phrase;
  readonly inline?: boolean;
  reply(subject: JointRequest): Reply | Refusal;
}

const PROMPT: Phrase = {
  ru: 'Какая резьба? Пришлите обозначение, например M20×2-6g.',
  en: 'Which thread? Send a designation, such as M20×2-6g.',
};
const MOST_ROWS = 5;

export function spellOptions(options: ReadonlyMap<string, Option>): string[] {
  return [...options].map(([name, { value }]) => `${name}=${value}`);
}

/** A command about one thread at a time. It gets the reading of text, the views, the buttons and the JSON from here. */
export function defineThreadCommand(definition: ThreadCommand): Command {
  const { name, options: ownNames = {}, followsNamedSide, takeOwn, reply, ...described } = definition;

  const answer = (
    whole: Thread,
    namedSide: SideKind | null,
    asked: View,
    options: JointRequest['options'],
    request: CommandRequest,
  ): Answer | Refusal => {
    const { language, commands } = request;
    const follows = followsNamedSide === 'with-options' ? options.size > 0 : followsNamedSide;
    const side = sidesOf(whole).length < 2 ? null : (asked.side ?? (follows ? namedSide : null));
    const view = { ...asked, side, unit: asked.unit === whole.unit ? null : asked.unit };
    const thread = onlySide(whole, side);
    const unit = view.unit ?? whole.unit;
    const variant = [side, view.unit, language].filter((piece) => piece !== null);
    const replied = reply({
      thread,
      namedSide,
      style: { language, unit },
      write: writerFor(language),
      options,
      messageWith: (own) => messageOf(name, whole.query, { ...view, allButtons: false }, own),
      fileName: (kind) => fileNameOf(thread, [kind, ...variant].join('-')),
      picture: (kind, description, scene) =>
        pictureOf(thread, [kind, ...variant], `${whole.title[language]}: ${description[language]}`, scene),
    });
    if ('code' in replied) return replied;
    const extra = spellOptions(options);
    const { buttons = [], carried = extra, oneSided = false, thread: annotated = thread, json, ...shown } = replied;
    const own = view.allButtons ? [] : buttons.filter((button) => fitsButton(button.message));
    const place = { command: name, whole, view, extra, carried, oneSided, own, language };
    return {
      kind: 'result',
      message: messageOf(name, whole.query, view, extra),
      title: whole.title[language],
      ...shown,
      buttons: threadButtons(place, commands).slice(0, MOST_ROWS),
      json: () => ({ ...threadJson(name, annotated, language), ...json?.() }),
    };
  };

  const run = (request: CommandRequest): Answer[] => {
    const viewed = takeOptions(request.text, VIEW_OPTIONS);
    const { rest, options } = takeOwn?.(viewed.rest) ?? takeOptions(viewed.rest, ownNames);
    const refuse = (refusal: Refusal): Answer => refusalAnswer(refusal, request.text, request.language);
    const view = readView(viewed.options);
    if ('code' in view) return [refuse(view)];
    // A suggestion stays with this command only if this command can answer it.
    const suggest = (query: string): string => {
      const thread = name === 'fit' && options.size === 0 ? null : threadOf(query);
      const isAnswered = thread && 'kind' in answer(thread, null, view, options, request);
      const message = messageOf(name, query, view, spellOptions(options));
      return isAnswered && fitsButton(message) ? message : query;
    };
    return readThreads(rest).map((reading) => {
      if ('refusal' in reading)
        return refuse({ ...reading.refusal, suggestions: reading.refusal.suggestions.map(suggest) });
      const outcome = answer(reading.thread, reading.side, view, options, request);
      return 'kind' in outcome ? outcome : refuse(outcome);
    });
  };

  return { prompt: PROMPT, inline: true, ...described, name, run };
}
