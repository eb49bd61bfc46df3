import { spellInches } from '../../../notation/size.ts';
import { SIDE_VALUES } from '../../../request/view.ts';
import type { BuildParameters } from '../parameters.ts';

/** The message for these parameters, in the short names, which keep a button within 64 bytes. */
export function buildMessage(parameters: BuildParameters): string {
  const { kind, size, pitch, starts, lead, hand, engagement, classes, letters, grades, side } = parameters;
  const inches = size?.form === 'inch' && spellInches(size.value).replace(' ', '-');
  const named = {
    d: inches ? `${inches}${inches.includes('/') ? '' : '"'}` : size?.value,
    P: pitch,
    n: starts,
    Ph: lead,
    l: engagement && `${engagement.group ?? ''}${engagement.length ?? ''}`,
    c: classes?.join('/'),
    dev: letters?.join('/'),
    g: grades?.join('/'),
    q: parameters.accuracy,
    m: parameters.material,
    a: parameters.ask?.slice(0, 3),
    r: parameters.range,
  };
  const options = Object.entries(named).flatMap(([name, value]) => (value === undefined ? [] : [`${name}=${value}`]));
  const words = [hand && (hand === 'left' ? 'LH' : 'RH'), side === 'both' ? side : side && SIDE_VALUES[side]];
  return ['/build', kind?.code, ...options, ...words].filter(Boolean).join(' ');
}

/** The same without what other parameters override or imply, for a button whose parameters are known to agree. */
export function buttonMessage(parameters: BuildParameters): string {
  const { classes, grades, starts, pitch } = parameters;
  return buildMessage({
    ...parameters,
    ...((classes || grades) && { accuracy: undefined, material: undefined }),
    ...(classes && { side: undefined, letters: undefined, grades: undefined }),
    ...(starts && pitch && { lead: undefined }),
  });
}
