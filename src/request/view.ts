import type { Button } from '../answer/answer.ts';
import type { Refusal } from '../notation/refusal.ts';
import { SCALE_NAMES } from '../thread/format.ts';
import type { Unit } from '../thread/length.ts';
import { onlySide, type SideKind, sidesOf, type Thread } from '../thread/thread.ts';
import { en, type Language, type Phrase, ru } from '../words/phrase.ts';
import type { Command } from './command.ts';
import type { Option, OptionNames } from './options.ts';

/** How a thread is shown. It travels in the message, so a button needs no state on the server. */
export interface View {
  readonly side: SideKind | null;
  /** Null for the thread's own unit. */
  readonly unit: Unit | null;
  readonly allButtons: boolean;
}

export const VIEW_OPTIONS: OptionNames = { side: ['v', 'сторона'], unit: ['u', 'единицы'], buttons: ['b'] };

const SIDES = { external: ['bolt', 'b', 'external', 'болт'], internal: ['nut', 'n', 'internal', 'гайка'] };
const UNITS = { mm: ['mm', 'm', 'мм'], in: ['in', 'i', 'inch', 'дюйм', 'дюймы'] };
const BUTTONS = { all: ['all', 'a'] };

/** The long spellings in buttons, and the short ones that read the same. */
export const SHORT_OPTIONS: Readonly<Record<string, string>> = {
  'side=bolt': 'v=b',
  'side=nut': 'v=n',
  'unit=mm': 'u=m',
  'unit=in': 'u=i',
  'buttons=all': 'b=a',
};

const JOINT: Phrase = { ru: 'Соединение', en: 'Joint' };
const MORE: Phrase = { ru: 'Ещё…', en: 'More…' };
const INCHES: Phrase = { ru: 'дюймы', en: 'inches' };
const ROW = 3;
const MOST_COMMAND_ROWS = 4;
const MOST_BUTTON_BYTES = 64;
const LONGEST_ALIAS = '/dr';

function choice<Key extends string>(
  option: Option | undefined,
  choices: Readonly<Record<Key, readonly string[]>>,
): Key | null {
  const value = option?.value.toLowerCase() ?? '';
  return (Object.keys(choices) as Key[]).find((key) => choices[key].includes(value)) ?? null;
}

export function readView(options: ReadonlyMap<string, Option>): View | Refusal {
  for (const [name, choices] of Object.entries({ side: SIDES, unit: UNITS, buttons: BUTTONS })) {
    const option = options.get(name);
    if (!option || choice<string>(option, choices) !== null) continue;
    const forms = Object.values(choices)
      .map(([value]) => `${name}=${value}`)
      .join(', ');
    const message = { ru: ru`Здесь можно указать: ${forms}.`, en: en`This can be: ${forms}.` };
    return { code: 'unreadable', message, span: option.span, suggestions: [] };
  }
  return {
    side: choice(options.get('side'), SIDES),
    unit: choice(options.get('unit'), UNITS),
    allButtons: options.has('buttons'),
  };
}

/** The message that asks a command for a thread in a view. */
export function messageOf(command: string, query: string, view: View, extra: readonly string[] = []): string {
  const side = view.side ? [`side=${SIDES[view.side][0]}`] : [];
  const unit = view.unit ? [`unit=${view.unit}`] : [];
  return [`/${command}`, query, ...extra, ...side, ...unit, ...(view.allButtons ? ['buttons=all'] : [])].join(' ');
}

/** Whether a message, once it is compact, is short enough for a button on every platform. */
export function fitsButton(message: string): boolean {
  const [, ...words] = message.replaceAll('×', 'x').split(' ');
  const compact = [LONGEST_ALIAS, ...words.map((word) => SHORT_OPTIONS[word] ?? word)].join(' ');
  return Buffer.byteLength(compact) <= MOST_BUTTON_BYTES;
}

interface ButtonContext {
  readonly command: string;
  readonly whole: Thread;
  readonly view: View;
  /** The command's own options, and those of them that the buttons for another view keep. */
  readonly extra: readonly string[];
  readonly carried: readonly string[];
  readonly oneSided: boolean;
  /** The command's own buttons. */
  readonly own: readonly Button[];
  readonly language: Language;
}

function viewButtons(place: ButtonContext, commands: readonly Command[]): Button[] {
  const { command, whole, view, carried, oneSided, language } = place;
  const offer = commands.find(({ name }) => name === command)?.button;
  const isAnswered = (kind: SideKind): boolean => offer?.suits(onlySide(whole, kind)) ?? true;
  const to = (label: Phrase, change: Partial<View>): Button => ({
    label: label[language],
    message: messageOf(command, whole.query, { ...view, allButtons: false, ...change }, carried),
  });
  const sides = oneSided ? [] : sidesOf(whole);
  const otherSides =
    sides.length < 2
      ? []
      : sides
          .filter((side) => side.kind !== view.side && isAnswered(side.kind))
          .map((side) => to(side.name, { side: side.kind }));
  const joint = sides.length === 2 && view.side ? [to(JOINT, { side: null })] : [];
  if (whole.unit === 'mm' && view.unit === null) return [...joint, ...otherSides];
  const units =
    (view.unit ?? whole.unit) === 'in'
      ? to(SCALE_NAMES.mm, { unit: whole.unit === 'mm' ? null : 'mm' })
      : to(INCHES, { unit: null });
  return [...joint, ...otherSides, units];
}

/** The buttons under an answer about a thread: two rows at most, and the rest behind "More". */
export function threadButtons(place: ButtonContext, commands: readonly Command[]): Button[][] {
  const { command, whole, view, extra, own, language } = place;
  const shown = onlySide(whole, view.side);
  const others: Button[] = [];
  for (const { name, button } of commands) {
    // One more than a row shows that "More" is needed; asking the rest would only cost time.
    if (!view.allButtons && others.length > ROW) break;
    if (name === command || !button?.suits(shown)) continue;
    others.push({
      label: button.label[language],
      message: messageOf(name, whole.query, { ...view, allButtons: false }),
    });
  }
  const rows = Array.from({ length: view.allButtons ? MOST_COMMAND_ROWS : 1 }, (_, row) =>
    others.slice(row * ROW, (row + 1) * ROW),
  );
  const hasMore = !view.allButtons && (others.length > ROW || own.length > 0);
  const message = messageOf(command, whole.query, { ...view, allButtons: true }, extra);
  // Without its options "More" would put another answer in this one's place, so then it is left out.
  const more = hasMore && fitsButton(message) ? [{ label: MORE[language], message }] : [];
  const last = [...viewButtons(place, commands), ...more];
  const all =
    own.length > 0 ? [[...own], [...others.slice(0, Math.max(0, ROW - last.length)), ...last]] : [...rows, last];
  return all.filter((row) => row.length > 0);
}
