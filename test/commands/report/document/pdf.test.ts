import { describe, expect, test } from 'vitest';
import { answerTo } from '../../../support/cases.ts';
import { holdsFigure, LANGUAGES, tabulatedFigures, VARIANTS } from '../../../support/coursework.ts';
import { hasBitmaps, readPdf } from '../../../support/pdf.ts';

const bytesOf = (text: string, language: 'ru' | 'en') => answerTo(`/report ${text}`, language).attachment.bytes();
// A reader may break lines anywhere, and gives the Greek mu for the micro sign.
const squeezed = (text: string) => text.replace(/\s/g, '').replaceAll('µ', 'μ');

const OTHER_FAMILIES = ['#10-32 UNF-2B/2A', '3/4 NPT', '1/2 BSW', '1" ОСТ 1260 кл.2', 'M28.5×0.6-6g', 'ОК40×6(P1,5)'];

describe.each(LANGUAGES)('in %s', (language) => {
  test.each([...VARIANTS, ...OTHER_FAMILIES, 'Ø55 K8/h7', '45 ISO 2768-m'])(
    'the report of %s holds the figures of /fit and the lines of /steps',
    async (text) => {
      const bytes = await bytesOf(text, language);
      expect(bytes.length).toBeLessThan(500_000);
      // Any other font would be a system's, standing in for a sign that ours lacks.
      const fonts = Buffer.from(bytes)
        .toString('latin1')
        .match(/(?<=\/FontName \/\w{6}\+)[a-z]+/gi);
      expect([...new Set(fonts)]).toEqual(['Inter']);

      const pages = await readPdf(bytes);
      const whole = pages.map((page) => page.text.replace(/[^\n]*\d+ \/ \d+$/, '')).join('\n');
      const table = /(?:Таблица|Table) 1[\s\S]*?\n5\. /.exec(whole)?.[0] ?? '';
      expect(
        tabulatedFigures(answerTo(`/fit ${text}`, language)).filter((figure) => !holdsFigure(table, figure)),
      ).toEqual([]);
      const lines = answerTo(`/steps ${text}`, language).blocks.filter(
        ({ kind }) => kind === 'text' || kind === 'note',
      );
      const copied = squeezed(whole);
      expect(lines.filter((line) => !copied.includes(squeezed(line.text)))).toEqual([]);

      pages.forEach(({ size, items, text: own }, index) => {
        expect(size).toEqual([595, 842]);
        expect(own).toMatch(new RegExp(`${index + 1} / ${pages.length}$`));
        const strays = items.filter(
          ({ transform: [, , , , x, y], width }) => x < 60 || x + width > 560 || y < 25 || y > 800,
        );
        expect(strays).toEqual([]);
      });
    },
  );
});

test("a fit's report has the chapters of the manual's section 4, with diagrams of bolt, nut and joint, in vectors", async () => {
  const bytes = await bytesOf('M20×2-5H/5g6g', 'en');
  const text = (await readPdf(bytes)).map((page) => page.text).join('\n');
  expect(text).toMatch(
    /1\. Background.*2\. The designation decoded.*3\. Worked solution.*4\. Table of sizes.*5\. Diagrams.*6\. Drawings.*7\. Conclusion.*8\. Standards used.*GOST 2\.311-68/s,
  );
  expect(text.match(/(?<=Figure \d\. ).*: .*/g)).toEqual([
    'Bolt 5g6g: tolerance zones',
    'Nut 5H: tolerance zones',
    'Joint: tolerance zones',
    'Bolt 5g6g: limit profiles',
    'Nut 5H: limit profiles',
    'Joint: limit profiles',
  ]);
  expect(text).toContain('Bolt, d₂ 5g 18.701 −38 −163 125 18.663 18.538');
  expect(await hasBitmaps(bytes)).toBe(false);
});
