// The baseline: resvg and nothing else, writing a PNG for each SVG in the JSON list on standard input.
import { writeFile } from 'node:fs/promises';
import { json } from 'node:stream/consumers';
import { Resvg } from '@resvg/resvg-js';

const [folder, ...fontFiles] = process.argv.slice(2);
const font = { fontFiles, loadSystemFonts: false, defaultFontFamily: 'Inter' };
for (const [index, svg] of (await json(process.stdin)).entries()) {
  await writeFile(`${folder}/${index}.png`, new Resvg(svg, { font }).render().asPng());
}
