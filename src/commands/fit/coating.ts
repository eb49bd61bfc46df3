import { diameterWithin } from '../../families/common/limits.ts';
import { type Figure, givenFigure } from '../../thread/figure.ts';
import type { Diameter, Side } from '../../thread/joint.ts';
import { metalSign, sidesOf } from '../../thread/joint.ts';
import { amountOf, type Length, roundTo, type Unit } from '../../thread/length.ts';
import { flanksOf, limitsOf, roundSize } from '../../thread/limits.ts';
import type { Thread } from '../../thread/thread.ts';
import { en, type Phrase, ru } from '../../words/phrase.ts';

export interface CoatedSide {
  /** The side with the limits to machine to, so that it lies within its class once it is coated. */
  readonly before: Side;
  /** How far the class keeps the pitch diameter from the basic profile. */
  readonly allowance: Length;
  /** The thickest layer that the allowance takes. */
  readonly thickest: Length;
  readonly fitsAllowance: boolean;
}

export interface Coating {
  readonly thickness: Length;
  /** The change of the major and minor diameters, and of the pitch diameter. */
  readonly onCrests: Length;
  readonly onPitchDiameter: Length;
  readonly sides: readonly CoatedSide[];
  /** True only if every side's allowance takes the layer. */
  readonly fitsAllowance: boolean;
}

function moved(figure: Figure, shift: Length): Figure {
  return givenFigure(figure.symbol, figure.value + shift);
}

function movedDiameter({ symbol, nominal, min, max }: Diameter, shift: Length, unit: Unit): Diameter {
  return diameterWithin(symbol, nominal, { min: min && moved(min, shift), max: max && moved(max, shift) }, unit);
}

function beforeCoating(side: Side, onCrests: Length, onPitchDiameter: Length, unit: Unit): Side {
  const [crestShift, flankShift] = [-metalSign(side) * onCrests, -metalSign(side) * onPitchDiameter];
  return {
    ...side,
    majorDiameter: movedDiameter(side.majorDiameter, crestShift, unit),
    pitchDiameter: side.pitchDiameter && movedDiameter(side.pitchDiameter, flankShift, unit),
    minorDiameter: side.minorDiameter && movedDiameter(side.minorDiameter, crestShift, unit),
    root: null,
    groups: side.groups.map(({ name, min, max }) => ({
      name,
      min: moved(min, flankShift),
      max: moved(max, flankShift),
    })),
  };
}

function allowanceOf({ kind, pitchDiameter }: Side): Length {
  const limit = pitchDiameter?.[kind === 'external' ? 'max' : 'min'];
  const offset = limit ? limit.value - pitchDiameter.nominal.value : 0;
  return Math.max(0, kind === 'external' ? -offset : offset);
}

/** An even layer on every side that the thread has; null for a taper, or without flank angles or limits. */
export function coatingOf(thread: Thread, thickness: Length): Coating | null {
  const flanks = flanksOf(thread);
  if (!flanks || thread.profile.taper || !sidesOf(thread).every((side) => limitsOf(side.pitchDiameter))) return null;
  const [one, other] = flanks;
  // Each flank moves t/cos a along the axis; with equal flanks this is 2/sin a.
  const factor = (2 * (1 / Math.cos(one) + 1 / Math.cos(other))) / (Math.tan(one) + Math.tan(other));
  const onFlanks = Math.round(factor * thickness);
  const [onCrests, onPitchDiameter] = [roundSize(2 * thickness, thread.unit), roundSize(onFlanks, thread.unit)];
  const sides = sidesOf(thread).map((side) => {
    const allowance = allowanceOf(side);
    return {
      before: beforeCoating(side, onCrests, onPitchDiameter, thread.unit),
      allowance,
      thickest: Math.round(allowance / factor),
      fitsAllowance: onFlanks <= allowance,
    };
  });
  return { thickness, onCrests, onPitchDiameter, sides, fitsAllowance: sides.every((side) => side.fitsAllowance) };
}

export function coatingHeading({ thickness }: Coating): Phrase {
  const micrometres = roundTo(amountOf(thickness, 'um'), 2);
  return { ru: ru`Размеры до покрытия ${micrometres} мкм`, en: en`Sizes before a ${micrometres} µm coating` };
}
