import { constants, crc32, deflateSync } from 'node:zlib';
import type { IndexedImage } from './raster/image.ts';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const BIT_DEPTH = 8;
const INDEXED_COLOUR = 3;
const QUICK = { strategy: constants.Z_RLE, chunkSize: 128 * 1024 };
const THOROUGH = { level: 8 };

/** Leaves room for the other chunks in 100 kB. Only the tallest pictures pass it, and are compressed again. */
const MOST_QUICK_BYTES = 98_000;

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function header(width: number, height: number): Buffer {
  const bytes = Buffer.alloc(13);
  bytes.writeUInt32BE(width, 0);
  bytes.writeUInt32BE(height, 4);
  bytes.set([BIT_DEPTH, INDEXED_COLOUR], 8);
  return bytes;
}

export function encodeIndexedPng({ width, height, lines, palette }: IndexedImage): Buffer {
  const quick = deflateSync(lines, QUICK);
  const data = quick.length <= MOST_QUICK_BYTES ? quick : deflateSync(lines, THOROUGH);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header(width, height)),
    chunk('PLTE', palette.bytes),
    chunk('IDAT', data),
    chunk('IEND', new Uint8Array()),
  ]);
}
