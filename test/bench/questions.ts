import { COMMANDS } from '../../src/catalogue.ts';
import { understand } from '../../src/request/question/choose.ts';
import { EXAMPLES } from '../questions/counts.ts';
import { SAMPLES } from '../support/threads.ts';
import { median, milliseconds } from './measure.ts';

async function microsecondsToChoose(texts: string[]) {
  const rounds = [];
  for (let round = 0; round < 9; round++) {
    const time = await milliseconds(() => texts.map((text) => understand(text, COMMANDS)));
    rounds.push((time * 1000) / texts.length);
  }
  return median(rounds);
}

export async function questions() {
  const sentences = [...EXAMPLES.values()].flatMap((examples) => examples.slice(0, 20));
  const line = async (work, texts, must) => ({
    work,
    measured: `mean of ${texts.length}`,
    value: await microsecondsToChoose(texts),
    unit: ' µs',
    must,
  });
  return [
    await line('Choosing a command for a designation', SAMPLES, 1000),
    await line('Choosing a command for a question', sentences),
  ];
}
