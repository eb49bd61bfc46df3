import type { LimitsJson } from '../../answer/figures.ts';
import { amountOrNull, limitsJson } from '../../answer/figures.ts';
import type { Joint, SideKind } from '../../thread/joint.ts';
import type { Length, Unit } from '../../thread/length.ts';
import { roundTo } from '../../thread/length.ts';
import { roundSize } from '../../thread/limits.ts';
import type { Inspection, Rework } from './inspect.ts';

/** How great the one error that was not measured may be: a length, or minutes of angle. */
interface LeewayJson {
  readonly of: 'flankAngle' | 'pitchError';
  readonly atBest: number | null;
  readonly asMeasured: number | null;
}

interface VerdictFields {
  readonly verdict: 'pass' | 'fail';
  readonly virtualPitchDiameter: number | null;
  readonly group: string | null;
  readonly side: SideKind;
  readonly rework: Rework | null;
  readonly measured: readonly (LimitsJson & {
    readonly symbol: string;
    readonly value: number | null;
    readonly excess: number | null;
  })[];
  readonly wire?: number | null;
  readonly overWires?: LimitsJson & { readonly value: number | null };
  readonly errors: {
    readonly pitchError: number | null;
    readonly flankAngles: readonly [number, number] | null;
    readonly forPitch: number | null;
    readonly forFlanks: number | null;
    readonly excess: number | null;
  } | null;
  readonly leeway: LeewayJson | null;
  readonly unmeasured: readonly string[];
}

/** The verdict is null where nothing was measured. */
export type CheckFields =
  VerdictFields | { readonly verdict: null; readonly virtualPitchDiameter: null; readonly group: null };

function leewayJson({ leeway }: Inspection, unit: Unit): LeewayJson | null {
  if (!leeway) return null;
  const amount = (value: number | null): number | null =>
    value === null ? null : leeway.of === 'flanks' ? roundTo(value, 1) : amountOrNull(roundSize(value, unit), unit);
  return {
    of: leeway.of === 'flanks' ? 'flankAngle' : 'pitchError',
    atBest: amount(leeway.atBest),
    asMeasured: amount(leeway.asMeasured),
  };
}

export function checkJson({ unit }: Joint, result: Inspection): CheckFields {
  const { form, errors, wires } = result;
  const length = (value: Length | null | undefined): number | null => amountOrNull(value, unit);
  return {
    verdict: result.passes ? 'pass' : 'fail',
    virtualPitchDiameter: length(form?.virtual),
    group: result.groups[0] ?? null,
    side: result.side.kind,
    rework: result.rework,
    measured: result.sizes.map(({ feature, size, excess }) => ({
      symbol: feature.symbol.normalize('NFKC'),
      value: length(size),
      ...limitsJson(feature, unit),
      excess: length(excess),
    })),
    ...(wires && {
      wire: length(wires.wire),
      overWires: { value: length(wires.size), ...limitsJson(wires.limits, unit) },
    }),
    errors: form && {
      pitchError: length(errors.pitch),
      flankAngles: errors.flanks,
      forPitch: length(form.forPitch),
      forFlanks: length(form.forFlanks),
      excess: length(form.excess),
    },
    leeway: leewayJson(result, unit),
    unmeasured: result.unmeasured.map(({ symbol }) => symbol.normalize('NFKC')),
  };
}
