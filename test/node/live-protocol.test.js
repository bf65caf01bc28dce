import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { decodeFrame } from '../../dist/lib/src/live/client/decode.js';
import { encodeFrame } from '../../dist/lib/src/live/encode.js';
import { readMessage } from '../../dist/lib/src/live/messages.js';

const runs = { seed: 9, numRuns: 1000 };
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.constant('\ufeffmarked'),
  fc.constant('é'.repeat(5000)),
);
const { frame } = fc.letrec((tie) => ({
  frame: fc.array(
    fc.oneof({ maxDepth: 3 }, fc.integer({ min: -(2 ** 40), max: 2 ** 40 }), text, tie('frame')),
    { maxLength: 6 },
  ),
}));

test('a frame is read as it was written', () => {
  fc.assert(
    fc.property(frame, (given) => assert.deepEqual(decodeFrame(encodeFrame(given)), given)),
    runs,
  );
});

test('a frame has the bytes that the docs give', () => {
  assert.deepEqual(
    [...encodeFrame([3, -1, 'é', 40])],
    [0x13, 0x0c, 0x01, 0x0a, 0xc3, 0xa9, 0xa0, 0x01],
  );
});

test('a frame that is cut short or runs on is refused', () => {
  const holds = fc.property(frame, fc.nat(), (given, at) => {
    const bytes = encodeFrame(given);
    assert.throws(() => decodeFrame(bytes.subarray(0, at % bytes.length)), /Malformed/);
    assert.throws(() => decodeFrame(Uint8Array.from([...bytes, at])), /Malformed/);
  });
  fc.assert(holds, { ...runs, numRuns: 200 });
});

test('any bytes are refused, or give no more values than there are bytes', () => {
  const count = (value) =>
    1 + (Array.isArray(value) ? value.reduce((sum, item) => sum + count(item), 0) : 0);
  const holds = fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
    try {
      return count(decodeFrame(bytes)) <= bytes.length;
    } catch (error) {
      return error.message === 'Malformed frame';
    }
  });
  fc.assert(holds, runs);
});

const valid = [
  ['hello', 1, 'token', 'stream', -1],
  [
    'event',
    3,
    4,
    'handler',
    { value: 'a', checked: true, held: ['altKey'], entries: [['a', 'b']] },
  ],
  ['seen', 3],
];

test('a message with any one part replaced is refused, unless that part is of the same kind', () => {
  const kindOf = (value) =>
    Array.isArray(value) ? 'list' : value === null ? 'null' : typeof value;
  for (const message of valid) assert.deepEqual(readMessage(JSON.stringify(message)), message);
  const holds = fc.property(
    fc.constantFrom(...valid),
    fc.nat(),
    fc.jsonValue(),
    (message, at, value) => {
      const index = at % message.length;
      const read = readMessage(JSON.stringify(message.with(index, value)));
      return read === undefined || kindOf(value) === kindOf(message[index]);
    },
  );
  fc.assert(holds, runs);
});

test('any other text is refused without a throw', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json()), (given) => readMessage(given) === undefined),
    runs,
  );
  const event = (data) => `["event",0,1,"h",${data}]`;
  const faults = [
    '["seen",1.5]',
    '["seen",1e99]',
    '["seen",1,1]',
    '{"0":"seen","1":1,"length":2}',
    event('{"constructor":1}'),
    event('{"entries":[["a",1]]}'),
    event('{"detail":{"__proto__":{"admin":true}}}'),
    event(`{"detail":${'['.repeat(20_000)}${']'.repeat(20_000)}}`),
  ];
  assert.deepEqual(faults.filter(readMessage), []);
});
