const SECTION_NAME = 'sourceMappingURL';
const HEADER_SIZE = 8;
const CUSTOM_SECTION = 0;

/** Reads the unsigned LEB128 number at `start`. Returns it and the offset after it. */
function readNumber(bytes: Uint8Array, start: number): [value: number, end: number] {
  let value = 0;
  for (let at = start; ; at++) {
    value += (bytes[at]! & 0x7f) * 128 ** (at - start);
    if (bytes[at]! < 0x80) return [value, at + 1];
  }
}

/** The parts, after their total length in LEB128. */
function withLength(...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const prefix = [];
  let rest = content.length;
  for (; rest >= 0x80; rest >>>= 7) prefix.push((rest & 0x7f) | 0x80);
  return Buffer.concat([Buffer.from([...prefix, rest]), content]);
}

/** Replaces the address of a module's source map with the map, since no such file is served. */
export function embedSourceMap(binary: Uint8Array, sourceMap: string): Uint8Array {
  const name = withLength(Buffer.from(SECTION_NAME));
  const url = `data:application/json;base64,${Buffer.from(sourceMap).toString('base64')}`;
  for (let start = HEADER_SIZE; start < binary.length;) {
    const [size, content] = readNumber(binary, start + 1);
    const end = content + size;
    const opening = binary.subarray(content, content + name.length);
    if (binary[start] === CUSTOM_SECTION && name.equals(opening)) {
      const section = withLength(name, withLength(Buffer.from(url)));
      return Buffer.concat([binary.subarray(0, start + 1), section, binary.subarray(end)]);
    }
    start = end;
  }
  return binary;
}
