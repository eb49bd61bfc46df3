import type { Mark, Notation } from '../notation/notation.ts';
import type { SideKind } from '../thread/joint.ts';
import type { Family } from './family.ts';
import { pipeParallel } from './inch/pipe-parallel.ts';
import { unified } from './inch/unified.ts';
import { whitworthBs } from './inch/whitworth-bs.ts';
import { whitworthOst } from './inch/whitworth-ost.ts';
import { metric } from './metric/clearance.ts';
import { interference } from './metric/interference.ts';
import { mj } from './metric/mj.ts';
import { transition } from './metric/transition.ts';
import { ocular } from './ocular.ts';
import { OTHER_SYSTEMS } from './other-systems.ts';
import { buttress } from './power/buttress.ts';
import { buttress45 } from './power/buttress-45.ts';
import { trapezoidal } from './power/trapezoidal.ts';
import { edison } from './round/edison.ts';
import { gasMask } from './round/gas-mask.ts';
import { sanitary } from './round/sanitary.ts';
import { inchTaper, npt } from './taper/inch-taper.ts';
import { gasCylinder, metricTaper } from './taper/metric-taper.ts';
import { pipeTaper } from './taper/pipe-taper.ts';

/** Every family, in the order in which lists and readings offer them. */
export const FAMILIES: readonly Family[] = [
  metric,
  interference,
  transition,
  mj,
  trapezoidal,
  buttress,
  buttress45,
  pipeParallel,
  pipeTaper,
  inchTaper,
  npt,
  metricTaper,
  unified,
  whitworthBs,
  whitworthOst,
  gasCylinder,
  edison,
  sanitary,
  gasMask,
  ocular,
];

export const MARKS: readonly Mark[] = FAMILIES.flatMap((family) => family.marks);

const lettersOf = (side: SideKind): string[] => FAMILIES.flatMap((family) => family.classLetters?.[side] ?? []);

export const NOTATION: Notation = {
  marks: MARKS,
  classLetters: { external: lettersOf('external'), internal: lettersOf('internal') },
  classNames: FAMILIES.flatMap((family) => family.classNames ?? []),
  otherSystems: OTHER_SYSTEMS,
};
