import type { Block } from '../../../answer/answer.ts';
import { sections, type Writer } from '../../../answer/blocks.ts';
import { formatSize, formatSource, SCALE_NAMES } from '../../../thread/format.ts';
import type { Joint } from '../../../thread/joint.ts';
import { diametersOf, hasLimits, sidesOf } from '../../../thread/joint.ts';
import type { Unit } from '../../../thread/length.ts';
import { isThread } from '../../../thread/thread.ts';
import { both, en, joinPhrases, type Language, type Phrase, ru } from '../../../words/phrase.ts';
import { createStepCollector } from './collector.ts';
import { limitPlans, nominalPlan } from './diameters.ts';
import { engagementPlan, fitPlans, planePlan, rootPlan } from './joint.ts';
import { plainSizePlan, scatterPlans } from './plain.ts';
import type { Stage, StagePlan } from './stage.ts';
import { type Step, type StepJson, stepJson, stepLine } from './step.ts';

export interface StageJson {
  readonly title: string;
  readonly steps: readonly StepJson[];
  readonly remarks: readonly string[];
}

/** The solution keeps the standard's unit, in which it rounds; another unit comes as a last stage. */
function conversionPlan(joint: Joint, unit: Unit): StagePlan {
  const figures = sidesOf(joint)
    .flatMap(diametersOf)
    .flatMap((diameter) => (hasLimits(diameter) ? [diameter.max, diameter.min] : [diameter.nominal]))
    .filter((figure) => figure !== null);
  const lines = figures.map(({ symbol, value }) => both`${symbol} ≈ ${formatSize(value, unit)} ${SCALE_NAMES[unit]}`);
  return {
    title: unit === 'mm' ? { ru: 'В миллиметрах', en: 'In millimetres' } : { ru: 'В дюймах', en: 'In inches' },
    wanted: [],
    result: unit === joint.unit ? [] : lines,
  };
}

function formulaSources(steps: readonly Step[]): Phrase[] {
  const cited = steps.flatMap(({ figure }) => (figure.working && figure.source ? [formatSource(figure.source)] : []));
  const list = joinPhrases([...new Map(cited.map((source) => [source.en, source])).values()], '; ');
  return cited.length === 0 ? [] : [{ ru: ru`Источник: ${list}`, en: en`Source: ${list}` }];
}

/** The joint's figures in the order of the textbook solution. Each step prints a working that the joint holds. */
export function solve(joint: Joint, unit: Unit): Stage[] {
  const collectSteps = createStepCollector(joint.unit);
  const plans = [
    isThread(joint) ? nominalPlan(joint) : plainSizePlan(joint),
    ...limitPlans(joint),
    ...fitPlans(joint),
    ...(isThread(joint) ? [rootPlan(joint), planePlan(joint), engagementPlan(joint)] : scatterPlans(joint)),
    conversionPlan(joint, unit),
  ];
  return plans.flatMap(({ title, wanted, before = [], after = [], result = [] }) => {
    const steps = collectSteps(wanted);
    if (steps.length + result.length === 0) return [];
    return [{ title, before, steps, after: [...formulaSources(steps), ...result, ...after] }];
  });
}

/** `prefix` stands before each stage's number, where the solution is a chapter of something longer. */
export function solutionBlocks(stages: readonly Stage[], write: Writer, prefix = ''): Block[] {
  return sections(
    ...stages.map(({ title, before, steps, after }, index) => [
      write.heading(both`${prefix}${index + 1}. ${title}`),
      ...[...before, ...steps.map((step, place) => stepLine(step, steps[place - 1])), ...after].map(write.text),
    ]),
  );
}

export function solutionJson(stages: readonly Stage[], language: Language): StageJson[] {
  return stages.map(({ title, before, steps, after }) => ({
    title: title[language],
    steps: steps.map((step) => stepJson(step, language)),
    remarks: [...before, ...after].map((remark) => remark[language]),
  }));
}
