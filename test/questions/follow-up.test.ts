import { expect, test } from 'vitest';
import { messageOfShown } from '../../src/answer/earlier.ts';
import { plainText } from '../../src/answer/plain-text.ts';
import { asksSomething } from '../../src/intent.ts';
import { respond } from '../../src/respond.ts';
import { answerTo } from '../support/cases.ts';

const replyTo = (repliedTo, reply) => respond(reply, { language: 'ru', repliedTo })[0];

test.each([
  ['/fit M10', 'а сверло?', '/drill M10'],
  ['M10-6H/6g', 'and the drill?', '/drill M10-6H/6g'],
  ['/fit M10', 'а средний?', '/fit M10 asked=d2/D2'],
  ['/fit M10-6g', 'а левая?', '/fit M10-6g-LH'],
  ['/fit M10-LH', 'а правая?', '/fit M10'],
  ['/fit M10-6g', 'а 6H?', '/fit M10-6H'],
  ['/drill M10×1.25', 'а шаг 1?', '/drill M10×1'],
  ['/wires 1/4-20 UNC-2A', 'what about 3A', '/wires 1/4-20 UNC-3A'],
  ['/fit 1/4-20 UNC', 'а в мм?', '/fit 1/4-20 UNC unit=mm'],
  ['/gauge M10 side=bolt', 'а пробки?', '/gauge M10 side=nut'],
  ['/drill M10', 'а М12?', '/drill M12'],
  ['/drill M10', 'М12', '/fit M12'],
  ['/drill M10', '/fit M12', '/fit M12'],
  ['/fit M10', '/ask а сверло', '/drill M10'],
  ['/fit G1/2', 'а 1/2 NPT подойдёт?', '/compare G1/2; 1/2-14 NPT'],
  ['/fit M20×2-6g', '18,62', '/check M20×2-6g size=18.62'],
  ['/fit M20×2 side=bolt', '18,62', '/check M20×2 pd=18.62 side=bolt'],
  ['/check M20×2-6g d2=18.62', 'd2=18,55', '/check M20×2-6g d2=18.55'],
  ['/wires M20×2-6g', '1,1', '/wires M20×2-6g wire=1.1'],
  // Taken for a major diameter, the size over wires would fail a good part.
  ['/wires M20×2-6g wire=1.1', '20,15', '/check M20×2-6g M=20.15 wire=1.1'],
  ['/wires M10-6g wire=0.866', 'намерил 10,25', '/check M10-6g M=10.25 wire=0.866'],
  ['/check M10-6g M=10.25 wire=0.866', 'а 10,20?', '/check M10-6g wire=0.866 M=10.2'],
  ['/check M20×2-6g d2=18.68', 'а если 6h?', '/check M20×2-6h d2=18.68'],
  ['/wires M10-6g wire=1.008', 'а 6h?', '/wires M10-6h wire=1.008'],
  ['/drill M10 side=bolt', 'а М12?', '/drill M12 side=bolt'],
  ['/drill M10', 'а на 1,25?', '/drill M10×1.25'],
  ['/drill 1/4-20 UNC', 'and UNF?', '/drill 1/4-28 UNF'],
  ['/fit M20×2-6g', 'а для гайки?', '/fit M20×2 side=nut'],
  ['/fit Ø20 H7/g6', 'а вал?', '/fit Ø20 H7/g6 side=shaft'],
  ['/fit Ø20 H7/g6', 'вал 19,97', '/check Ø20 H7/g6 size=19.97 side=shaft'],
  ['/fit M20', 'болт 19,8', '/check M20 size=19.8 side=bolt'],
  ['/build', 'трапеция', '/build Tr a=all'],
  ['/build Tr', '40', '/build Tr d=40 a=all'],
  ['/build Tr d=40', '7', '/build Tr d=40 P=7'],
  ['/build Tr', 'M8', '/fit M8'],
  ['/drill', 'М8', '/drill M8'],
  ['/fit M10', 'что такое средний диаметр', '/help pitch diameter'],
  ['/fit M10', 'ок', '/help thanks'],
])('under %s, “%s” is %s', (earlier, reply, message) => expect(replyTo(earlier, reply).message).toBe(message));

test('a size in reply to a joint is not given to either part unasked', () => {
  expect(replyTo('/fit M20×2', '18,62').json().error.code).toBe('ambiguous');
});

test('a class that was assumed is still said to be', () => {
  expect(
    replyTo('/fit M10', 'а левая?')
      .json()
      .notes.map(({ code }) => code),
  ).toContain('assumed-class');
});

test.each([
  ['а левая', true],
  ['18,62', true],
  ['спасибо', false],
  ['привет', false],
  ['👍', false],
  ['сдаём в пятницу, аудитория 12', false],
])('in a group, whether the reply “%s” asks something: %s', (reply, asks) => {
  expect(asksSomething(reply, '/fit M20×2-6g')).toBe(asks);
});

test.each(['/drill M8 side=nut', 'какое сверло под М8', '/gauge M20 set=check', '/build Tr d=40'])(
  'the answer to %s shows the message that asked for it',
  (message) => {
    const answer = answerTo(message, 'ru');
    expect(
      messageOfShown(
        plainText(answer),
        answer.buttons.flat().map((button) => button.message),
      ),
    ).toBe(answer.message);
  },
);
