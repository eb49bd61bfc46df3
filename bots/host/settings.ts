import type { Answer, SettingsChange } from '../../src/answer/answer.ts';
import { notice } from '../../src/answer/notices.ts';
import { confirmChange, noteGroupLanguage, offerScope } from '../../src/answer/settings.ts';
import { languageOfText } from '../../src/respond.ts';
import { type Language, languageOfLocale } from '../../src/words/phrase.ts';
import { type PlainAnswer, wordsOf } from './engine/plain.ts';
import type { Owner, Records } from './store/records.ts';

/** Who asks, and where. */
export interface Asker {
  readonly person: Owner;
  /** The language tag of the person's client. */
  readonly locale: string | undefined;
  readonly group?: {
    readonly owner: Owner;
    /** What a bare `/lang ru` means here: a Telegram group shares one conversation, a Discord server does not. */
    readonly usualScope: 'person' | 'group';
    isAdmin(): Promise<boolean>;
  };
}

/** The group's setting, the person's, Russian words in the text, the client's language: the first that there is. */
export async function chooseLanguage(records: Records, asker: Asker, text = ''): Promise<Language> {
  const [first, second] = await records.languages(asker.group ? [asker.group.owner, asker.person] : [asker.person]);
  return first ?? second ?? languageOfText(text) ?? languageOfLocale(asker.locale);
}

/** A button keeps the language of its answer, unless that answer belongs to someone who has since set another. */
export async function chooseButtonLanguage(
  records: Records,
  asker: Asker,
  written: Language | undefined,
  shared: boolean,
): Promise<Language> {
  if (written === undefined) return chooseLanguage(records, asker);
  const owners = [...(asker.group ? [asker.group.owner] : []), ...(shared ? [] : [asker.person])];
  const [first, second] = await records.languages(owners);
  return first ?? second ?? written;
}

async function makeChange(records: Records, asker: Asker, wanted: SettingsChange, language: Language): Promise<Answer> {
  const { group } = asker;
  const scope = wanted.scope === 'here' ? (group?.usualScope ?? 'person') : wanted.scope;
  const change = { ...wanted, scope };
  let owner = asker.person;
  if (scope === 'group') {
    if (!group) return notice('noGroup', language);
    if (!(await group.isAdmin())) return offerScope(notice('adminsOnly', language), change, 'person', language);
    owner = group.owner;
  }

  const done = change.kind === 'erase' ? records.erase(owner) : records.setLanguage(owner, change.language);
  if (!(await done)) return notice('notSaved', language);
  if (change.kind === 'erase') return confirmChange(change, language);

  const spoken = change.language ?? languageOfLocale(asker.locale);
  const confirmation = confirmChange(change, spoken);
  if (scope === 'group' || !group) return confirmation;
  const [groupLanguage] = await records.languages([group.owner]);
  const noted = groupLanguage && groupLanguage !== spoken ? noteGroupLanguage(confirmation, spoken) : confirmation;
  return group.usualScope === 'person' && (await group.isAdmin()) ? offerScope(noted, change, 'group', spoken) : noted;
}

/** Makes the change that an answer carries, if the asker may, and gives the answer that says what really happened. */
export async function applyChange(
  records: Records,
  asker: Asker,
  answer: PlainAnswer,
  language: Language,
): Promise<PlainAnswer> {
  return answer.change ? wordsOf(await makeChange(records, asker, answer.change, language)) : answer;
}
