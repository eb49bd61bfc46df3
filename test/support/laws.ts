import { diametersOf, figuresOf, sidesOf } from '../../src/thread/joint.ts';
import type { Thread } from '../../src/thread/thread.ts';

/** What is impossible in a thread's figures; empty if nothing is. */
export function disorderOf(thread: Thread) {
  const faults = sidesOf(thread).flatMap((side) => {
    const diameters = diametersOf(side);
    const limits = [...diameters, ...side.groups, ...(side.root ? [side.root] : [])];
    return [
      ...figuresOf(side).flatMap(({ symbol, value }) => (Number.isSafeInteger(value) ? [] : [`${symbol} is ${value}`])),
      ...limits.flatMap(({ min, max }) =>
        min && max && min.value >= max.value ? [`${min.symbol} ≥ ${max.symbol}`] : [],
      ),
      ...limits.flatMap(({ min }) => (min && min.value <= 0 ? [`${min.symbol} is not positive`] : [])),
      ...diameters.flatMap(({ symbol, nominal }, index) =>
        nominal.value > (diameters[index + 1]?.nominal.value ?? 0) ? [] : [`${symbol} is not above the next diameter`],
      ),
    ];
  });
  if (thread.fit && thread.fit.min.value >= thread.fit.max.value) faults.push('the fit is reversed');
  if (!(thread.pitch.value > 0 && thread.starts >= 1 && Number.isInteger(thread.starts)))
    faults.push('no pitch or starts');
  return faults.map((fault) => `${thread.designation}: ${fault}`);
}

/** All that two spellings of one thread must agree on. */
export function figuresOnly(thread: Thread) {
  const { family, designation, starts, hand, engagement } = thread;
  const figures = sidesOf(thread)
    .flatMap(figuresOf)
    .map(({ symbol, value }) => `${symbol}=${value}`);
  return [family, designation, starts, hand, engagement?.group, engagement?.length, ...figures].join(' ');
}
