import { everyRow, rangesJoin } from '../support/laws.ts';

const isInternal = (name) => /[A-Z]/.test(name);

/** Whether the family's table of deviations has each letter of the class. */
const hasDeviation = (family, name, read) =>
  name
    .match(/[a-z]+/gi)
    .every(
      (letter) =>
        (isInternal(name) ? `int_${letter.toLowerCase()}_ei_um` : `ext_${letter}_es_um`) in
        read(`${family}/deviations`)[0],
    );

const lettersAreTabulated = (family) =>
  everyRow('each letter has a deviation', (row, read) => hasDeviation(family, row.class, read));

const gradesStepFrom = (external, internal = external) =>
  everyRow('each accuracy has one grade for engagement N, a finer for S and a coarser for L', (row) => {
    const normal = (isInternal(row.class) ? internal : external)[row.accuracy];
    return Number.parseInt(row.class, 10) === normal + { S: -1, N: 0, L: 1 }[row.engagement];
  });

const metricGradesStep = gradesStepFrom({ fine: 4, medium: 6, coarse: 8 }, { fine: 5, medium: 6, coarse: 7 });

const classesAreIn = (pathOf, isSuitable = () => true) =>
  everyRow(
    'both classes are recommended ones',
    (row, read) =>
      isInternal(row.internal) &&
      !isInternal(row.external) &&
      [row.internal, row.external].every((name) =>
        read(pathOf(row)).some((listed) => listed.class === name && isSuitable(listed)),
      ),
  );

const isNormal = (listed) => listed.engagement === 'N' && listed.bracketed === 'no';
const isMediumNormal = (listed) => listed.accuracy === 'medium' && isNormal(listed);

export default {
  'metric/classes-iso-965': [lettersAreTabulated('metric'), metricGradesStep],
  'metric/classes-gost-16093.unverified': [
    lettersAreTabulated('metric'),
    metricGradesStep.except('a second fine nut', 'fine N 4H5H'),
  ],
  'metric/usual-classes': [rangesJoin('mm'), classesAreIn(() => 'metric/classes-iso-965', isNormal)],
  'metric/old-classes.unverified': [classesAreIn(() => 'metric/classes-gost-16093.unverified', isNormal)],
  'metric/limited-use': [
    everyRow('each letter has a deviation', (row, read) => hasDeviation('metric', row.zone, read)),
    everyRow('plastics take the coarsest tabulated grade', (row, read) => {
      const [tolerances] = read(`metric/${isInternal(row.zone) ? 'internal' : 'external'}-pitch-diameter`);
      const coarsest = Object.keys(tolerances).findLast((column) => column.startsWith('grade'));
      return (row.use === 'plastics') === (coarsest === `grade${Number.parseInt(row.zone, 10)}_um`);
    }),
  ],
  'mj/classes': [everyRow('each letter has a deviation', (row, read) => hasDeviation('metric', row.class, read))],
  'mj/usual-classes': [rangesJoin('mm'), classesAreIn(() => 'mj/classes')],
  'trapezoidal/classes': [lettersAreTabulated('trapezoidal'), gradesStepFrom({ fine: 6, medium: 7, coarse: 8 })],
  'trapezoidal/multi-start-classes.unverified': [
    lettersAreTabulated('trapezoidal'),
    gradesStepFrom({ fine: 7, medium: 8, coarse: 9 }).except('that a nut has no grade 10', 'coarse L 9H'),
  ],
  'trapezoidal/usual-classes': [
    classesAreIn(
      (row) => `trapezoidal/${row.multi_start === 'yes' ? 'multi-start-classes.unverified' : 'classes'}`,
      isMediumNormal,
    ),
  ],
  'buttress/classes': [lettersAreTabulated('buttress'), gradesStepFrom({ medium: 7, coarse: 8 })],
  'buttress/usual-classes': [classesAreIn(() => 'buttress/classes', isMediumNormal)],
};
