import { expect, onTestFinished, test, vi } from 'vitest';
import { profile } from '../src/commands/profile.ts';
import { complete } from '../src/complete.ts';
import { answerTo } from './support/cases.ts';

const messagesFor = (text) => complete(text, 'en').map((completion) => completion.message);

test('a whole fit offers the joint, the bolt and the nut, each with its figures', () => {
  const [joint, bolt, nut] = complete('м20х2-5н/5g6g', 'ru');
  expect(joint.summary).toContain('38…333');
  expect(bolt).toMatchObject({ title: expect.stringContaining('Болт'), summary: 'd 19,682…19,962; d₂ 18,538…18,663' });
  expect(nut).toMatchObject({ title: expect.stringContaining('Гайка'), summary: 'D₁ 17,835…18,135; D₂ 18,701…18,871' });
});

test.each([
  ['Tr4', ['Tr40×7', 'Tr40×3', 'Tr40×6', 'Tr40×10']],
  ['тр4', ['Tr40×7']],
  ['M20x', ['M20', 'M20×2', 'M20×1.5']],
  ['ь20ч', ['M20×2']],
  ['M20x2-', ['M20×2-6H/6g', 'M20×2-6g', 'M20×2-6H']],
  ['M20x2-6', ['M20×2-6g', 'M20×2-6H']],
  ['G1/', ['G1/2', 'G1/4']],
  ['1/2"', ['G1/2', '1/2-13 UNC', '1/2-14 NPT']],
  ['M10-7g', ['M10-7g6g']],
  ['M', ['M6', 'M8', 'M10']],
  ['', ['M20×2-5H/5g6g', 'Tr40×6-7H/7e']],
])('%j completes to %j', (text, queries) => {
  expect(messagesFor(text)).toEqual(expect.arrayContaining(queries.map((query) => `/fit ${query}`)));
});

test('a command is kept, and a half-typed one is completed', () => {
  expect(messagesFor('/profile M20x')).toContain('/profile M20×2');
  expect(messagesFor('/prof')).toEqual(['/profile M20×2-5H/5g6g side=bolt']);
});

test('at every keystroke there are at most 25 completions, all different and all answered', { tags: 'sweep' }, () => {
  for (const text of ['M20x2-5H/5g6g', 'Tr40x14(P7)-8e', '1/4-20 UNC-2A', '/details G1 1/2']) {
    for (let length = 0; length <= text.length; length++) {
      const messages = messagesFor(text.slice(0, length));
      expect(messages.length).toBeLessThanOrEqual(25);
      expect(new Set(messages).size).toBe(messages.length);
      expect(messages.filter((message) => answerTo(message).kind === 'refusal')).toEqual([]);
    }
  }
});

function timesRun(command) {
  const run = vi.spyOn(command, 'run');
  onTestFinished(() => run.mockRestore());
  return () => run.mock.calls.length;
}

test('the buttons of a suggestion are not worked out until they are wanted', () => {
  const profiles = timesRun(profile);
  const [first, ...others] = complete('/svg M3', 'en');
  expect([others.length > 5, profiles()]).toEqual([true, 0]);
  expect(first.answer.buttons.flat().map(({ message }) => message)).toContain('/svg profile M3');
  expect(profiles()).toBe(1);
});

test('the next key does not answer the sizes that the last one offered', () => {
  const profiles = timesRun(profile);
  // The memory is emptied when it is full, which may happen during one of these, and then not during the next.
  for (const _ of [1, 2, 3]) complete('/profile M36', 'en');
  const before = profiles();
  expect(complete('/profile M36x', 'en').length).toBeGreaterThan(3);
  expect(profiles() - before).toBe(1);
});
