import { asRestored, withoutQuotation } from '../../../src/answer/notices.ts';
import type { Engine } from './engine.ts';
import type { Inquiry, PlainAnswer } from './plain.ts';

/**
 * How to give an answer again after a restart, with none of the person's words: the message as it was understood,
 * or, where asking again would not do, the answer itself.
 */
export type Recipe = string | PlainAnswer;

/** A refusal has no message as understood, and a change of settings must not be made twice. */
export function recipeOf(answer: PlainAnswer, { message, language }: Inquiry): Recipe {
  if (answer.kind === 'refusal') return withoutQuotation(answer, message, language);
  return answer.change ? answer : answer.message;
}

export async function answersFrom(
  engine: Engine,
  recipes: readonly Recipe[],
  { language, limits }: Omit<Inquiry, 'message'>,
): Promise<PlainAnswer[]> {
  const answers = recipes.map(async (recipe) =>
    typeof recipe === 'string'
      ? (await engine.ask({ message: recipe, language, limits }))
          .slice(0, 1)
          .map((answer) => asRestored(answer, language, limits))
      : recipe,
  );
  return (await Promise.all(answers)).flat();
}
