import { sideOfClass } from './classes.ts';
import type { Span } from './clean.ts';
import type { Designation, Patch } from './designation.ts';
import type { Token } from './grammar.ts';
import type { Notation } from './notation.ts';

type Head = Extract<Token, { kind: 'head' }>;
type QualifierToken = Extract<Token, { kind: 'qualifier' }>;
type Unread = Extract<Token, { kind: 'unread' }>;

/** One designation with everything in the text that belongs to it. */
export interface Mention {
  readonly designation: Designation;
  readonly sizeSpan: Span;
  readonly classSpan: Span | null;
  readonly span: Span;
  /** Two things that the text says and that cannot both hold. */
  readonly conflict: { readonly readings: readonly Patch[]; readonly span: Span } | null;
  readonly unread: Unread | null;
}

interface Group {
  readonly head: Head;
  readonly members: (QualifierToken | Unread)[];
}

// Far more than a designation can have; with no bound, merging them would take quadratic time.
const MOST_MEMBERS = 40;

function unreadAt(span: Span): Unread {
  return { kind: 'unread', reason: null, readings: [], span };
}

function clausesOf(items: readonly Token[]): Token[][] {
  const clauses: Token[][] = [[]];
  for (const item of items) {
    if (item.kind === 'separator') clauses.push([]);
    else clauses.at(-1)?.push(item);
  }
  return clauses;
}

function isLoneNumber(item: Token): boolean {
  if (item.kind !== 'head') return false;
  const { mark, size, factors, pitch } = item.designation;
  return mark === null && size.form === 'plain' && factors.length === 0 && pitch === null;
}

/** A lone number is a size only if nothing else in the message is, or if a family's word stands beside it. */
function settleLoneNumbers(clause: readonly Token[], hasOtherSizes: boolean): Token[] {
  const namesFamily = (item: Token | undefined): boolean =>
    item?.kind === 'qualifier' && Boolean(item.patch.words ?? item.patch.standards);
  const firstSize = clause.findIndex((item) => item.kind === 'head' && !isLoneNumber(item));
  return clause.flatMap((item, index): Token[] => {
    if (item.kind !== 'head' || !isLoneNumber(item) || !hasOtherSizes) return [item];
    if (firstSize === -1 && (namesFamily(clause[index - 1]) || namesFamily(clause[index + 1]))) return [item];
    // "Нужно 4 болта М10": a whole number ahead of the designation counts things.
    if (index < firstSize && Number.isInteger(item.designation.size.value)) return [];
    return [unreadAt(item.span)];
  });
}

/** Of "болт M10 гайка M12" and "M10 bolt M12 nut": words stand the same way round all through a clause. */
function groupClause(clause: readonly Token[]): Group[] {
  const groups: Group[] = [];
  const leading = new Set<string>();
  let waiting: Group['members'] = [];
  for (const item of clause) {
    const current = groups.at(-1);
    if (item.kind === 'head') {
      groups.push({ head: item, members: waiting });
      waiting = [];
    } else if (item.kind !== 'separator') {
      const [field = ''] = item.kind === 'qualifier' ? Object.keys(item.patch) : [];
      if (!current) leading.add(field);
      const leads = item.kind === 'qualifier' && leading.has(field) && !(item.attached && field === 'classes');
      (current && !leads ? current.members : waiting).push(item);
    }
  }
  groups.at(-1)?.members.push(...waiting);
  return groups;
}

const LISTS = ['factors', 'words', 'standards', 'corrections'] as const;

/** Two classes that stand apart are a fit only if they belong to different sides. */
function areHalves(
  [first = '', ...others]: readonly string[],
  [second = '', ...more]: readonly string[],
  notation: Notation,
): boolean {
  return others.length + more.length === 0 && sideOfClass(first, notation) !== sideOfClass(second, notation);
}

function merge(designation: Designation, patch: Patch, notation: Notation): { merged: Designation; clash: Patch[] } {
  const merged: Record<string, unknown> = { ...designation };
  let clash: Patch[] = [];
  for (const [field, value] of Object.entries(patch)) {
    const before = merged[field];
    if (LISTS.some((list) => list === field)) merged[field] = [before, value].flat();
    else if (before === null || String(before) === '' || String(before) === String(value)) merged[field] = value;
    else if (patch.classes && areHalves(designation.classes, patch.classes, notation))
      merged[field] = [before, value].flat();
    else
      clash = [...(patch.classes ? [{ classes: [`${before}${value}`] }] : []), { [field]: before }, { [field]: value }];
  }
  return { merged: merged as unknown as Designation, clash };
}

function mentionOf({ head, members }: Group, notation: Notation): Mention {
  let designation = head.designation;
  let conflict: Mention['conflict'] = null;
  let classSpan: Span | null = null;
  let namesBothSides = false;
  let end = head.span.end;
  const surplus = members[MOST_MEMBERS];
  for (const member of members.slice(0, MOST_MEMBERS)) {
    if (member.kind === 'unread') continue;
    const { merged, clash } = merge(designation, member.patch, notation);
    designation = merged;
    if (member.attached) end = Math.max(end, member.span.end);
    if (member.patch.classes ?? member.patch.accuracyClass) classSpan = member.span;
    if (clash.length > 0 && member.patch.side) namesBothSides = true;
    else if (clash.length > 0) conflict ??= { readings: clash, span: member.span };
  }
  return {
    designation: namesBothSides ? { ...designation, side: null } : designation,
    sizeSpan: head.span,
    classSpan,
    span: { start: head.span.start, end },
    conflict,
    unread: members.find((member) => member.kind === 'unread') ?? (surplus ? unreadAt(surplus.span) : null),
  };
}

/** Gives every qualifier, and all that was not read, to the designation that it stands with. */
export function gather(items: readonly Token[], notation: Notation): Mention[] {
  const hasOtherSizes = items.some((item) => item.kind === 'head' && !isLoneNumber(item));
  const groups: Group[] = [];
  const beforeAny: Group['members'] = [];
  for (const typedClause of clausesOf(items)) {
    const clause = settleLoneNumbers(typedClause, hasOtherSizes);
    const found = groupClause(clause);
    groups.push(...found);
    if (found.length > 0) continue;
    const members = clause.filter((item) => item.kind === 'qualifier' || item.kind === 'unread');
    (groups.at(-1)?.members ?? beforeAny).push(...members);
  }
  groups[0]?.members.unshift(...beforeAny);
  return groups.map((group) => mentionOf(group, notation));
}
