import { describe, expect, test } from 'vitest';
import { renderSvg } from '../../src/diagram/render.ts';
import { answerTo } from '../support/cases.ts';
import { VARIANTS } from '../support/coursework.ts';

const fileOf = async (message: string) => Buffer.from(await answerTo(message).attachment.bytes()).toString();

describe('/svg', () => {
  test('makes a file of every variant', async () => {
    for (const text of VARIANTS) expect(await fileOf(`/svg ${text}`)).toMatch(/^<\?xml.*<\/svg>\n$/s);
  });

  test.each([
    ['/svg M20×2-6g', '/fit M20×2-6g'],
    ['/svg profile M20 side=nut', '/profile M20 side=nut'],
    ['/svg /dw Tr40×6', '/draw Tr40×6'],
    ['/svg чертеж болт M20', '/draw M20 side=bolt'],
    ['/svg R 1/2', '/fit R1/2'],
    ['/svg explain G1 1/2-A', '/explain G1 1/2-A'],
  ])('%s is the picture of %s, and its own message asks for it again', async (message, source) => {
    const svg = renderSvg(answerTo(source).picture.scene());
    expect(await fileOf(message)).toBe(svg);
    expect(await fileOf(answerTo(message).message)).toBe(svg);
  });

  test('offers the other pictures', () => {
    const messages = answerTo('/svg M20-6g')
      .buttons.flat()
      .map(({ message }) => message);
    expect(messages).toEqual(
      expect.arrayContaining(['/svg profile M20-6g', '/svg draw M20-6g', '/svg explain M20-6g']),
    );
  });

  test.each(['/svg steps M20', '/svg lang ru', '/svg privacy erase'])(
    '%s is refused, and changes nothing',
    (message) => {
      expect(answerTo(message)).toMatchObject({ kind: 'refusal' });
      expect(answerTo(message).change).toBeUndefined();
    },
  );
});
