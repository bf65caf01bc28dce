import type { Value } from './protocol.js';

let buffer = Buffer.allocUnsafeSlow(4096);
let size = 0;

function reserve(count: number): void {
  if (size + count <= buffer.length) return;
  const smaller = buffer;
  buffer = Buffer.allocUnsafeSlow(2 * (size + count));
  smaller.copy(buffer, 0, 0, size);
}

function writeHead(amount: number, kind: number): void {
  reserve(8);
  let head = amount * 4 + kind;
  for (; head > 127; head = Math.floor(head / 128)) buffer[size++] = (head % 128) + 128;
  buffer[size++] = head;
}

function write(value: Value): void {
  if (typeof value === 'number') return value < 0 ? writeHead(-1 - value, 1) : writeHead(value, 0);
  if (typeof value === 'string') {
    const length = Buffer.byteLength(value);
    writeHead(length, 2);
    reserve(length);
    size += buffer.write(value, size);
    return;
  }
  writeHead(value.length, 3);
  for (const item of value) write(item);
}

/** Writes a frame. client/decode.ts reads it. */
export function encodeFrame(frame: readonly unknown[]): Uint8Array {
  size = 0;
  write(frame as Value);
  return new Uint8Array(buffer.subarray(0, size));
}
