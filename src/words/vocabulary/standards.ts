import type { Meanings, WordList } from '../word-list.ts';

/** The bodies whose standards a family may cite, as `Designation` spells them. An OST counts as a GOST. */
export const STANDARD_BODIES: Meanings<'ISO' | 'GOST' | 'ASME' | 'BS'> = {
  ISO: { 'iso, исо': '1/2 ISO 228' },
  GOST: { 'гост, gost, ост, ost': '1/2 ГОСТ 6357' },
  ASME: { 'asme, ansi': '1/2 ASME B1.20.1' },
  BS: { bs: '1/2-12 BS 84' },
};

/** No family cites these: DIN 84 is a screw, where BS 84 is a thread. */
export const OTHER_BODIES: WordList = { 'din, дин, en, jis, стб, дсту, ту': 'M8 DIN 84' };

/** These stand between a body and the number. */
export const STANDARD_SERIES: WordList = { 'р, нктп, nktp, b': 'М8 ГОСТ Р 50273' };
