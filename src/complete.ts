import type { Answer } from './answer/answer.ts';
import { COMMANDS } from './catalogue.ts';
import { ask } from './commands/ask.ts';
import { fit } from './commands/fit/command.ts';
import { FAMILIES } from './families/catalogue.ts';
import { jointOf } from './families/joints.ts';
import { PLAIN_EXAMPLE, plainSizesBeginningWith } from './families/plain/completion.ts';
import { threadOf } from './families/read.ts';
import { searchKey, standardSizes } from './families/sizes.ts';
import { layoutReadings } from './notation/keyboard.ts';
import type { Command } from './request/command.ts';
import { SIDE_VALUES } from './request/view.ts';
import { respond, splitCommand } from './respond.ts';
import { sidesOf } from './thread/joint.ts';
import type { Language } from './words/phrase.ts';

/** A message that the typed text may become, and a preview of its answer. */
export interface Completion {
  readonly message: string;
  readonly title: string;
  readonly summary: string;
  readonly answer: Answer;
}

const MOST = 25;
const MOST_SIZES = 12;
const MOST_REMEMBERED_SIZES = 100;
const LONGEST_QUERY = 256;
// Up to the last dash, and what has been typed of a class after it.
const UNFINISHED_CLASS = /^(.*\d[^-–—]*?)\s*[-–—]\s*([\d\p{L}/]{0,8})$/u;

/** The title shows the options, since a verdict may rest on one that was suggested and not typed. */
function completionOf(answer: Answer): Completion {
  const { message, title, summary } = answer;
  const options = message.split(' ').filter((word) => word.includes('=') && !word.startsWith('side='));
  return { message, title: options.length > 0 ? `${title} · ${options.join(' ')}` : title, summary, answer };
}

/** The listed sizes that begin with the text. While a diameter is half typed, whole diameters come before decimal ones. */
function sizesBeginningWith(text: string): string[] {
  const keys = [text, ...layoutReadings(text)].map(searchKey);
  const rankOf = (size: string): number => (keys.includes(searchKey(size)) ? 0 : size.includes('.') ? 2 : 1);
  const spelt = (size: { key: string; size: string }): string[] => [size.key, searchKey(size.size)];
  const matches = standardSizes().filter((size) =>
    keys.some(
      (key) =>
        size.key.startsWith(key) ||
        `${size.key}x` === key ||
        (size.key.startsWith('rc/') && spelt(size)[1]?.startsWith(key)),
    ),
  );
  const ranked = matches.map((size) => ({ size, rank: rankOf(size.size) }));
  // With only its letters typed, a family is best shown by one pitch of many diameters.
  const isBare = !/\d/.test(text);
  const shown = isBare
    ? ranked.filter(({ size }, index) => size.choice < 3 && size.size !== matches[index - 1]?.size)
    : ranked;
  return (shown.length > 0 ? shown : ranked)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_SIZES)
    .map(({ size }) => size.query);
}

function classesBeginningWith(text: string): string[] {
  const [, size = '', begun = ''] = UNFINISHED_CLASS.exec(text) ?? [];
  const thread = size === '' ? null : threadOf(size);
  const classes = FAMILIES.filter((family) => family.id === thread?.family).flatMap((family) => family.usualClasses);
  return classes.filter((name) => searchKey(name).startsWith(searchKey(begun))).map((name) => `${size}-${name}`);
}

/** The joint, then the bolt and the nut, for an answer about both sides. */
function withSides(answer: Answer, text: string, language: Language): Completion[] {
  const joint = jointOf(text);
  const sides = joint && !answer.message.includes('side=') ? sidesOf(joint) : [];
  const alone = (sides.length === 2 ? sides : []).flatMap((side) => {
    const [own] = respond(`${answer.message} side=${SIDE_VALUES[side.kind]}`, { language });
    return own?.kind === 'result'
      ? [{ ...completionOf(own), title: `${completionOf(own).title} · ${side.name[language]}` }]
      : [];
  });
  return [completionOf(answer), ...alone];
}

const sizeCompletions = new Map<string, Completion[]>();

function completionsOf(message: string, language: Language): Completion[] {
  return respond(message, { language })
    .filter((answer) => answer.kind !== 'refusal')
    .map(completionOf);
}

/** The next key mostly offers the same sizes again. They come from the tables, so nothing typed is remembered. */
function completionsOfSize(message: string, language: Language): Completion[] {
  const key = `${language} ${message}`;
  const completions = sizeCompletions.get(key) ?? completionsOf(message, language);
  if (sizeCompletions.size >= MOST_REMEMBERED_SIZES) sizeCompletions.clear();
  sizeCompletions.set(key, completions);
  return completions;
}

function examples(command: Command, typed: string, language: Language): string[] {
  const ofEachKind = [...FAMILIES.map((family) => family.example), PLAIN_EXAMPLE];
  if (typed === '') return ofEachKind.map((example) => `/fit ${example}`);
  const own = command === fit ? ofEachKind : [command.example[language]];
  return own.map((text) => `/${command.name} ${text}`);
}

/** What half-typed text may become, best first. Every completion has an answer. */
export function complete(query: string, language: Language): Completion[] {
  const { command: named, typed, text: blankedText } = splitCommand(query.slice(0, LONGEST_QUERY));
  // A question is answered as it stands, and a half-typed size in its place is completed as /fit's.
  const command = named === ask ? fit : named;
  const text = blankedText.trim();
  const answersTo = (messages: readonly string[]): Completion[] =>
    messages.slice(0, MOST).flatMap((message) => completionsOf(message, language));
  const begun = COMMANDS.filter((each) => each !== ask && each.inline && each.name.startsWith(typed.toLowerCase()));
  // "/st" is one command's alias, and also the beginning of another's name.
  const isNameBegun = query === `/${typed}` && begun.some((each) => each !== named);
  if (!command || query.trim() === '/' || isNameBegun) {
    return answersTo(begun.map(({ name, example }) => `/${name} ${example[language]}`)).map((found) => ({
      ...found,
      title: found.message,
    }));
  }
  if (text === '') return answersTo(examples(command, typed, language)).slice(0, MOST);

  const answers = respond(`/${(named ?? command).name} ${text}`, { language });
  const whole = answers
    .filter((answer) => answer.kind === 'result' || (answer.kind === 'guidance' && named !== ask))
    .flatMap((answer) => withSides(answer, text, language));
  const unfinished = [
    ...answersTo(
      [...classesBeginningWith(text), ...plainSizesBeginningWith(text)].map((ending) => `/${command.name} ${ending}`),
    ),
    ...sizesBeginningWith(text).flatMap((size) => completionsOfSize(`/${command.name} ${size}`, language)),
  ];
  const offered = answers.filter((answer) => answer.kind === 'refusal').flatMap((answer) => answer.buttons.flat());
  // A half-typed size is refused for being incomplete, and its "nearest" sizes would only be noise.
  const readings =
    unfinished.length > 0 && /^\p{L}/u.test(text) ? [] : answersTo(offered.map((button) => button.message));
  const continues = ({ message }: Completion): number => Number(message.startsWith(`/${command.name} ${text}`));
  const all = [...whole, ...readings.toSorted((a, b) => continues(b) - continues(a)), ...unfinished];
  return all
    .filter((found, index) => all.findIndex(({ message }) => message === found.message) === index)
    .slice(0, MOST);
}
