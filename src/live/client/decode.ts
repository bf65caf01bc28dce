import type { Value } from '../protocol.js';

const text = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads a frame. Each value starts with a varint: its kind in two bits, and above them an amount. */
export function decodeFrame(bytes: Uint8Array): Value {
  let at = 0;
  const need = (isSound: boolean): void => {
    if (!isSound) throw new RangeError('Malformed frame');
  };
  const read = (): Value => {
    let head = 0;
    for (let scale = 1, byte = 128; byte > 127; scale *= 128) {
      need(at < bytes.length && scale < 2 ** 50);
      byte = bytes[at++]!;
      head += (byte & 127) * scale;
    }
    const kind = head % 4;
    const amount = (head - kind) / 4;
    if (kind < 2) return kind ? -1 - amount : amount;
    need(amount <= bytes.length - at);
    return kind < 3
      ? text.decode(bytes.subarray(at, (at += amount)))
      : Array.from({ length: amount }, read);
  };
  const value = read();
  need(at === bytes.length);
  return value;
}
