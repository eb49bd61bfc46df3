import { describeEngagement } from '../../../answer/limits.ts';
import type { Joint, PartRole, Side } from '../../../thread/joint.ts';
import { crestOf, sidesOf } from '../../../thread/joint.ts';
import { isThread, type Thread } from '../../../thread/thread.ts';
import { both, en, type Phrase, ru } from '../../../words/phrase.ts';
import { withUnit } from './piece.ts';

function omittedPitch(thread: Thread): Phrase {
  const pitch = withUnit(thread.pitch.value, thread);
  if (thread.pitchSeries === 'coarse') {
    return {
      ru: ru`Шаг крупный, ${pitch}: его не пишут.`,
      en: en`The pitch is coarse, ${pitch}, which is not written.`,
    };
  }
  const count = thread.threadsPerInch;
  return {
    ru: ru`Шаг задан самим размером: ${pitch}${count ? ru` (ниток на дюйм: ${count})` : ''}.`,
    en: en`The size itself sets the pitch: ${pitch}${count ? en` (${count} tpi)` : ''}.`,
  };
}

function omittedZone(side: Side): Phrase[] {
  const crest = crestOf(side);
  const { toleranceClass: written, name } = side;
  if (!(crest && written && /^\d+[a-z]/i.test(crest.zone)) || written.includes(crest.zone)) return [];
  return [
    {
      ru: ru`${name}: поле допуска ${crest.symbol} — ${crest.zone}, оно установлено стандартом.`,
      en: en`${name}: the zone of ${crest.symbol} is ${crest.zone}, which the standard fixes.`,
    },
  ];
}

/** What the designation says by leaving something out. */
export function omissionsOf(joint: Joint): Phrase[] {
  if (!isThread(joint)) return [];
  const has = (...roles: PartRole[]): boolean => joint.parts.some((part) => roles.includes(part.role));
  const { engagement } = joint;
  const lines = [
    !has('pitch', 'threads-per-inch') && omittedPitch(joint),
    !has('lead') && { ru: 'Ход не указан: резьба однозаходная.', en: 'No lead is written: the thread has one start.' },
    !has('hand') && { ru: 'Нет букв LH: резьба правая.', en: 'There is no LH: the thread is right-hand.' },
    !has('engagement') && engagement && both`${describeEngagement(engagement)}.`,
  ];
  return [...lines.filter((line) => !!line), ...sidesOf(joint).flatMap(omittedZone)];
}
