import { isRefusal, refusal } from '../../notation/refusal.ts';
import { type Choice, choicesOn, kindChoices } from './choices.ts';
import { type BuildRefusal, type Built, compose } from './compose.ts';
import type { ThreadKind } from './kinds.ts';
import type { BuildParameters, BuildTopic } from './parameters.ts';

/** What has to be settled next. Every choice leads to a thread; with none, the value has to be typed. */
export interface BuildQuestion {
  readonly type: 'question';
  readonly topic: BuildTopic;
  readonly choices: readonly Choice[];
  /** What the choices change: the parameters so far, and whether more questions are to follow. */
  readonly base: BuildParameters;
}

/** The topics that have a default, in the order in which they are asked. */
const OPTIONAL: Readonly<Partial<Record<BuildTopic, (parameters: BuildParameters) => unknown>>> = {
  starts: ({ starts, lead }) => starts ?? lead,
  hand: ({ hand }) => hand,
  length: ({ engagement }) => engagement,
  accuracy: ({ accuracy, classes, grades }) => accuracy ?? classes ?? grades,
  material: ({ material, classes, grades }) => material ?? classes ?? grades,
  side: ({ side }) => side,
  class: (parameters) => parameters.kind?.accuracy ?? parameters.kind?.fits ?? parameters.classes ?? parameters.side,
};

const NO_SUCH_THREAD: BuildRefusal = refusal(
  'not-in-standard',
  { ru: 'Стандартной резьбы с такими параметрами нет.', en: 'No standard thread has these parameters.' },
  null,
);

/** The first topic without which nothing can be written. */
function missing(parameters: BuildParameters): BuildTopic | null {
  const { kind, size, pitch, lead, starts, classes, letters, grades, material } = parameters;
  // Only a stud's fit is chosen by material, and there are two kinds of those.
  if (!kind || (material && !classes && kind.mark === 'M' && !kind.cites)) return 'kind';
  if (!size) return 'diameter';
  const hasPitch = pitch !== undefined || (lead !== undefined && starts !== undefined);
  const pitches = choicesOn('pitch', parameters, kind).length;
  if (!hasPitch && (pitches > 1 || kind.sizes().length === 0)) return 'pitch';
  if (!classes && (letters === undefined) !== (grades === undefined)) return 'class';
  return kind.fits && !classes && !grades && !material ? 'material' : null;
}

function candidates(topic: BuildTopic, parameters: BuildParameters): Choice[] {
  const { kind, material } = parameters;
  if (topic !== 'kind') return kind ? choicesOn(topic, parameters, kind) : [];
  return kindChoices().filter(({ change }) => !material || change.kind?.fits);
}

function composed(parameters: BuildParameters): Built | BuildRefusal {
  const { kind, size } = parameters;
  if (!(kind && size)) return NO_SUCH_THREAD;
  // A size with one pitch need not state it, whatever its family's notation asks.
  const [only, another] = parameters.pitch === undefined && !kind.inInches ? choicesOn('pitch', parameters, kind) : [];
  return compose({ ...parameters, ...(!another && only?.change) }, kind, size);
}

function isTyped(topic: BuildTopic, kind: ThreadKind | undefined): boolean {
  return (topic === 'diameter' || topic === 'pitch') && kind?.sizes().length === 0;
}

/** Whether some answers to the questions that remain would give a thread. */
function leadsSomewhere(parameters: BuildParameters): boolean {
  const topic = missing(parameters);
  if (topic === null) return !isRefusal(composed(parameters));
  if (isTyped(topic, parameters.kind)) return true;
  return candidates(topic, parameters).some(({ change }) => leadsSomewhere({ ...parameters, ...change }));
}

function questionOn(topic: BuildTopic, base: BuildParameters): BuildQuestion {
  const { kind, ask, range, ...constraints } = base;
  // With nothing else said every listed diameter is good, and trying hundreds of them would only take time.
  const isFree = topic === 'diameter' && !kind?.fits && Object.keys(constraints).length === 0;
  const choices = candidates(topic, base).filter(({ change }) => isFree || leadsSomewhere({ ...base, ...change }));
  return { type: 'question', topic, choices, base };
}

/** The topics on which these parameters have something else to choose. */
export function openTopics(parameters: BuildParameters): BuildTopic[] {
  const isOpen = (topic: BuildTopic): boolean => {
    let found = 0;
    return candidates(topic, parameters).some(
      ({ change }) => leadsSomewhere({ ...parameters, ...change }) && ++found > 1,
    );
  };
  return (Object.keys(OPTIONAL) as BuildTopic[]).filter(isOpen);
}

/** Whether stopping here would give a thread. */
export function isComplete(parameters: BuildParameters): boolean {
  return missing(parameters) === null && leadsSomewhere(parameters);
}

function optionalQuestion(parameters: BuildParameters): BuildQuestion | undefined {
  const { ask } = parameters;
  if (ask === undefined) return undefined;
  const unsaid = (Object.keys(OPTIONAL) as BuildTopic[]).filter((topic) => OPTIONAL[topic]?.(parameters) === undefined);
  const base = { ...parameters, ask: ask === 'all' ? ask : undefined };
  for (const topic of ask === 'all' ? unsaid : [ask]) {
    const question = questionOn(topic, base);
    if (question.choices.length > 1) return question;
  }
  return undefined;
}

/** The next question, or the designation, or why there is none. It depends on the parameters alone. */
export function progress(parameters: BuildParameters): BuildQuestion | Built | BuildRefusal {
  const topic = missing(parameters);
  if (topic === null) return optionalQuestion(parameters) ?? composed(parameters);
  // Someone who has not even a size yet is led through every step.
  const base: BuildParameters = parameters.size ? parameters : { ...parameters, ask: 'all' };
  if (topic === 'kind' && !parameters.size && !parameters.material)
    return { type: 'question', topic, choices: kindChoices(), base: { ask: 'all' } };
  if (isTyped(topic, parameters.kind)) return { type: 'question', topic, choices: [], base };
  const question = questionOn(topic, base);
  if (question.choices.length > 0) return question;
  const [nearest] = topic === 'pitch' ? candidates(topic, parameters) : [];
  const outcome = composed({ ...parameters, ...nearest?.change });
  return isRefusal(outcome) ? outcome : NO_SUCH_THREAD;
}
