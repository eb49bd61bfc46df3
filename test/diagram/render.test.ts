import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../src/catalogue.ts';
import { type CanvasContext, loadCanvas } from '../../src/diagram/canvas.ts';
import { rectangle } from '../../src/diagram/layout/shapes.ts';
import { label } from '../../src/diagram/layout/text.ts';
import { hatchLines } from '../../src/diagram/output/hatch.ts';
import { paintScene } from '../../src/diagram/output/paint.ts';
import { fitScene, profileScene } from '../../src/diagram/pictures.ts';
import { RENDER_QUEUE_CAPACITY, RenderQueueFull, renderJpeg, renderPng, renderSvg } from '../../src/diagram/render.ts';
import type { Scene } from '../../src/diagram/scene.ts';
import { FONTS } from '../../src/diagram/theme.ts';
import { answerTo } from '../support/cases.ts';
import { readThread, SAMPLES } from '../support/threads.ts';
import { textsOf } from './shapes.ts';

const RUSSIAN = { language: 'ru', unit: 'mm' } as const;
const zones = fitScene(readThread('M20×2-5H/5g6g'), RUSSIAN);
const tiny: Scene = { width: 8, height: 8, title: '', shapes: [] };

function pixelsOf({ width, height }: Scene, draw: (context: CanvasContext) => void): Uint8Array {
  const canvas = loadCanvas().createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  draw(context);
  return canvas.data();
}

/** The share of colour values in the decoded file that are visibly unlike the scene painted in full colour. */
async function shareUnlike(file: Buffer, scene: Scene): Promise<number> {
  const image = await loadCanvas().loadImage(file);
  expect([image.width, image.height]).toEqual([scene.width, scene.height]);
  const decoded = pixelsOf(scene, (context) => context.drawImage(image, 0, 0));
  const painted = pixelsOf(scene, (context) => paintScene(context, scene));
  let unlike = 0;
  for (let index = 0; index < decoded.length; index++) if (Math.abs(decoded[index] - painted[index]) > 40) unlike++;
  return unlike / decoded.length;
}

describe('PNG and JPEG', () => {
  it('a PNG is indexed, and looks like the picture in full colour', async () => {
    const png = await renderPng(zones);
    expect(png[25]).toBe(3);
    expect(await shareUnlike(png, zones)).toBeLessThan(0.0001);
  });

  it('so does the picture of every command, with its arcs, dashes and hatching', async () => {
    const pictures = COMMANDS.flatMap(({ name, example }) => answerTo(`/${name} ${example.ru}`).picture ?? []);
    expect(pictures.length).toBeGreaterThan(5);
    for (const { name, scene } of [...pictures, answerTo('/profile G1').picture]) {
      expect(await shareUnlike(await renderPng(scene), scene()), name).toBeLessThan(0.0004);
    }
  });

  it('shapes that cross the edge are cut there, and leave nothing for the next picture', async () => {
    const before = await renderPng(zones);
    const paint = { fill: 'internalTint', stroke: { colour: 'ink', width: 3 } } as const;
    const shapes = [-40, 60, 500].flatMap((at) => [
      rectangle({ left: at, top: at, right: at + 80.5, bottom: at + 70.25 }, paint),
      label('M20×2', { x: at + 20, y: at + 40 }, { font: FONTS.body, colour: 'ink' }),
    ]);
    const scene = { ...tiny, width: 100, height: 100, shapes };
    expect(await shareUnlike(await renderPng(scene), scene)).toBeLessThan(0.002);
    expect((await renderPng(zones)).equals(before)).toBe(true);
  });

  it('a JPEG looks like it too', async () => {
    const jpeg = await renderJpeg(() => zones);
    expect(jpeg.readUInt16BE(0)).toBe(0xffd8);
    expect(await shareUnlike(jpeg, zones)).toBeLessThan(0.005);
  });

  it('a picture does not depend on those drawn around it', async () => {
    const other = profileScene(readThread('S80×10'), RUSSIAN);
    const [first, , , again] = await Promise.all([
      renderPng(zones),
      renderJpeg(other),
      renderPng(other),
      renderPng(zones),
    ]);
    expect(again.equals(first)).toBe(true);
  });

  it('the tallest pictures stay within 100 kB', async () => {
    const scenes = SAMPLES.map(readThread).flatMap((thread) => [
      fitScene(thread, RUSSIAN),
      profileScene(thread, RUSSIAN),
    ]);
    const tallest = scenes.sort((a, b) => b.height - a.height).slice(0, 10);
    for (const png of await Promise.all(tallest.map(renderPng))) expect(png.length).toBeLessThanOrEqual(100_000);
  });
});

describe('the queue', () => {
  it('turns away what it cannot hold before anything is laid out, and then recovers', async () => {
    let laidOut = 0;
    const source = (): Scene => {
      laidOut++;
      return tiny;
    };
    const accepted = Array.from({ length: RENDER_QUEUE_CAPACITY }, () => renderPng(source));
    await expect(renderJpeg(source)).rejects.toBeInstanceOf(RenderQueueFull);
    expect(laidOut).toBe(0);
    await Promise.all(accepted);
    await renderPng(source);
    expect(laidOut).toBe(RENDER_QUEUE_CAPACITY + 1);
  });

  it('goes on after a picture fails', async () => {
    const failing = renderPng(() => {
      throw new Error('no layout');
    });
    const next = renderPng(tiny);
    await expect(failing).rejects.toThrow('no layout');
    expect((await next).length).toBeGreaterThan(0);
  });
});

describe('SVG', () => {
  it('has the same shapes as the painted picture', async () => {
    const profile = profileScene(readThread('G1'), RUSSIAN);
    const drawing = { ...profile, shapes: profile.shapes.filter((shape) => shape.kind === 'path') };
    expect(await shareUnlike(Buffer.from(renderSvg(drawing)), drawing)).toBeLessThan(0.0005);
  });

  it('keeps every label as text', () => {
    const texts = [...renderSvg(zones).matchAll(/<text [^>]*>([^<]*)</g)].map((match) => match[1]);
    expect(texts).toEqual(textsOf(zones));
  });

  it('escapes markup', () => {
    const text = '1" <b> & \u0007';
    const svg = renderSvg({
      ...tiny,
      title: text,
      shapes: [label(text, { x: 0, y: 0 }, { font: FONTS.body, colour: 'ink' })],
    });
    expect(svg.split('>1&#34; &#60;b&#62; &#38; <')).toHaveLength(3);
  });
});

it('hatching stays inside its outline', () => {
  const lines = hatchLines(rectangle({ left: 10, top: 10, right: 100, bottom: 50 }, {}).vertices, 'rising');
  expect(lines.length).toBeGreaterThan(5);
  for (const [from, to] of lines) {
    expect(to.x - from.x).toBeCloseTo(from.y - to.y);
    expect(from.x >= 10 && to.x <= 100 && to.y >= 10 && from.y <= 50).toBe(true);
  }
});

it('the painter draws on a PDF page', () => {
  const document = new (loadCanvas().PDFDocument)();
  paintScene(document.beginPage(zones.width, zones.height) as CanvasContext, zones);
  document.endPage();
  const pdf = document.close().toString('latin1');
  expect(pdf).toContain('Inter');
  expect(pdf).not.toContain('/Subtype /Image');
});

it('importing the pictures does not load the canvas library', () => {
  const script = `
    import { createRequire } from 'node:module';
    import './src/diagram/pictures.ts';
    import { renderJpeg } from './src/diagram/render.ts';
    const loaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('@napi-rs'));
    const before = loaded();
    await renderJpeg({ width: 1, height: 1, title: '', shapes: [] });
    console.log(JSON.stringify([before, loaded()]));`;
  const output = execFileSync(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', script]);
  expect(JSON.parse(output.toString())).toEqual([false, true]);
});
