import { createHmac, timingSafeEqual } from 'node:crypto';
import type { Scene, Shape } from '../../src/diagram/scene.ts';
import type { Colour } from '../../src/diagram/theme.ts';
import type { Language } from '../../src/words/phrase.ts';
import type { PictureOrder } from '../host/engine/plain.ts';
import type { Services } from '../host/front.ts';
import type { HttpReply, Route } from '../host/http.ts';
import { CAPTION_LIMITS } from './services.ts';

/** Where Telegram can fetch pictures for inline results. */
export interface PictureAddresses {
  of(message: string, language: Language): string;
  /** One small picture for the rows of a long list, which would otherwise all be drawn at each key pressed. */
  readonly icon: string;
}

const PATH = '/pictures/';
const PICTURE_NAME = /^(ru|en)\/([\w-]{1,1024})\.([\w-]{16})\.jpg$/;

function zone(left: number, top: number, fill: Colour): Shape {
  const corners = [
    [0, 0],
    [32, 0],
    [32, 30],
    [0, 30],
  ] as const;
  return { kind: 'path', closed: true, fill, vertices: corners.map(([x, y]) => ({ x: left + x, y: top + y })) };
}

const ICON: Scene & { key: string } = {
  key: 'icon',
  width: 96,
  height: 96,
  title: '',
  shapes: [zone(12, 16, 'internal'), zone(52, 50, 'external')],
};

/** The public JPEGs. An address is signed, so only those that the bot itself gave out are ever drawn. */
export function pictureRoute(
  token: string,
  publicUrl: string,
  edition: string,
  { engine, limits }: Services,
): { route: Route; addresses: PictureAddresses } {
  const sign = (name: string): string =>
    createHmac('sha256', token).update(`picture ${name}`).digest('base64url').slice(0, 16);

  async function pictureNamed(name: string): Promise<PictureOrder | undefined> {
    const [, language, encoded = '', signature = ''] = PICTURE_NAME.exec(name) ?? [];
    if (!language || !timingSafeEqual(Buffer.from(signature), Buffer.from(sign(`${language}/${encoded}`)))) {
      return undefined;
    }
    const message = Buffer.from(encoded, 'base64url').toString();
    const [answer] = await engine.ask({ message, language: language as Language, limits: CAPTION_LIMITS });
    return answer?.kind === 'result' ? answer.picture : undefined;
  }

  async function serve(name: string): Promise<HttpReply> {
    const picture = name === 'icon.jpg' ? ICON : await pictureNamed(name);
    if (!picture) return { status: 404 };
    // Behind a proxy every request comes from one address, so the limit is on drawings and not on callers.
    if (!engine.isDrawn(picture, 'jpeg') && (await limits.count('drawing', 'all')) !== 'allow') {
      return { status: 429, headers: { 'retry-after': '60' } };
    }
    const body = await engine.draw(picture, 'jpeg');
    if (!body) return { status: 503, headers: { 'retry-after': '5' } };
    return { status: 200, headers: { 'content-type': 'image/jpeg', 'cache-control': 'public, max-age=86400' }, body };
  }

  return {
    route: { method: 'GET', path: PATH, handle: (_request, name) => serve(name) },
    addresses: {
      icon: `${publicUrl}${PATH}icon.jpg`,
      of(message, language): string {
        const name = `${language}/${Buffer.from(message).toString('base64url')}`;
        // Telegram keeps what it fetched under the address, so a new edition needs a new one.
        return `${publicUrl}${PATH}${name}.${sign(name)}.jpg?v=${edition}`;
      },
    },
  };
}
