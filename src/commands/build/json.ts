import type { Button } from '../../answer/answer.ts';
import type { GuidanceJson } from '../../answer/guidance.ts';
import type { JsonOfJoint } from '../../answer/joint-json.ts';
import type { Thread } from '../../thread/thread.ts';
import type { BuildTopic } from './parameters.ts';

export interface BuiltJson extends JsonOfJoint<'build', Thread> {
  readonly reasons: readonly string[];
}

/** What /build asks while it lacks something. Each choice is a message to send. */
export interface BuildQuestionJson extends GuidanceJson<'build'> {
  readonly designation: null;
  readonly question: { readonly topic: BuildTopic; readonly text: string; readonly choices: readonly Button[] };
}
