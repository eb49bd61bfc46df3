import type { Button } from '../../answer/answer.ts';
import type { GuidanceJson } from '../../answer/guidance.ts';
import type { JointJson, JsonOfJoint } from '../../answer/joint-json.ts';
import type { PlainJoint } from '../../thread/plain.ts';
import type { Thread } from '../../thread/thread.ts';
import type { BuildTopic } from './parameters.ts';

export interface BuiltJson extends JsonOfJoint<'build', Thread> {
  readonly reasons: readonly string[];
}

/** The best plain fit. `candidates` has it first, and then the others that do. */
export interface FoundFitJson extends JsonOfJoint<'build', PlainJoint> {
  readonly reasons: readonly string[];
  readonly candidates: readonly { readonly designation: string; readonly fit: JointJson['fit'] }[];
}

/** What /build asks while it lacks something. Each choice is a message to send. */
export interface BuildQuestionJson extends GuidanceJson<'build'> {
  readonly designation: null;
  readonly question: {
    readonly topic: BuildTopic | 'purpose';
    readonly text: string;
    readonly choices: readonly Button[];
  };
}
