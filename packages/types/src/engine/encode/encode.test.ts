import fc from "fast-check";
import { runs } from "../../../../../test-support/arbitraries";
import { nodeOf } from "../../builders/node-of";
import { any, array, bigint, date, float, int, obj, oneOf, string } from "../../index";
import { encoderOf } from "./encode";
import { findDigits } from "../json/shortest-digits";

test("the serializer writes any text and number as JSON.stringify does, however long the whole", () => {
  const encode = encoderOf(nodeOf(array(obj({ text: string(), number: float() }))));
  const unit = fc
    .oneof(fc.nat(0x7ff), fc.nat(0xd7ff), fc.nat(0xffff))
    .map((code) => String.fromCharCode(code));
  const number = fc.oneof(
    fc.integer(),
    fc.nat(1001),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const rows = fc.array(fc.record({ text: fc.string({ unit }), number }));
  fc.assert(
    fc.property(rows, (value) => void expect(encode(value, 0)).toBe(JSON.stringify(value))),
    runs(500),
  );
  const large = Array.from({ length: 30_000 }, (_, number) => ({
    text: "é€".repeat(number % 150),
    number,
  }));
  expect(encode(large, 0) === JSON.stringify(large)).toBe(true);
});

test("a getter may encode while it is being encoded", () => {
  const encode = encoderOf(nodeOf(obj({ a: int(), b: string() })));
  const value = {
    a: 1,
    get b() {
      return encode({ a: 22222, b: "" }, 0);
    },
  };
  expect(encode(value, 0)).toBe(JSON.stringify(value));
});

test("the serializer writes short decimals, and their neighbours, as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(float()));
  const decimal = fc
    .tuple(fc.oneof(fc.integer(), fc.maxSafeInteger(), fc.nat(2000)), fc.nat(9))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const corners = [-0, 1e-6, 1e-7, 5e-7, 0.1 + 0.2, 1e9, 1e9 - 1e-6, -(2 ** 31), 1e21, 1e308];
  fc.assert(
    fc.property(fc.oneof(decimal, fc.constantFrom(...corners)), (number) => {
      for (const near of [number, number * (1 + 2 ** -52), number * (1 - 2 ** -53)])
        expect(encode(near, 0)).toBe(JSON.stringify(near));
    }),
    runs(5000),
  );
});

test("the serializer writes long text as JSON.stringify does, wherever a special character falls", () => {
  const encode = encoderOf(nodeOf(string()));
  const special = fc.constantFrom(
    '"',
    "\\",
    "\n",
    "\0",
    "\x1f",
    "\x7f",
    "\x80",
    "é",
    "\u0122",
    "\u2028",
    "港",
    "😀",
    "\ud83d",
    "\ude00",
    "\ufeff",
  );
  const plain = fc
    .oneof(fc.nat(9), fc.nat(60), fc.integer({ min: 8180, max: 8195 }))
    .map((length) => "]!#[ ~".repeat(length).slice(0, length));
  fc.assert(
    fc.property(fc.array(fc.oneof(special, special, plain)), (pieces) => {
      const text = pieces.join("");
      expect(encode(text) === JSON.stringify(text)).toBe(true);
    }),
    runs(4000),
  );
  for (let length = 8188; length < 8196; length++) {
    const text = `${"a".repeat(length)}😀\0`.repeat(3);
    expect(encode(text) === JSON.stringify(text)).toBe(true);
  }
});

test("the serializer writes dates, bigints and free values as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(obj({ at: date().nullable(), big: bigint(), free: any() })));
  const endOfDay = fc
    .integer({ min: -800_000, max: 3_000_000 })
    .map((day) => new Date(day * 86_400_000 - 1));
  const dates = fc.oneof(fc.date(), endOfDay, fc.date({ min: new Date(0), max: new Date(4e12) }));
  fc.assert(
    fc.property(dates, fc.bigInt(), fc.jsonValue({ stringUnit: "binary" }), (at, big, json) => {
      const free = [json, { at }];
      expect(encode({ at, big, free })).toBe(JSON.stringify({ at, big: String(big), free }));
    }),
    runs(4000),
  );
  class Local extends Date {
    toISOString = () => "today";
  }
  expect(encoderOf(nodeOf(date()))(new Local())).toBe('"today"');
  class Shifted extends Date {
    getTime = () => 0;
  }
  expect(encoderOf(nodeOf(string()))(new Shifted(1e12))).toBe('"2001-09-09T01:46:40.000Z"');
});

test("the serializer writes whole numbers next to a billion's multiples", () => {
  const encode = encoderOf(nodeOf(int()));
  fc.assert(
    fc.property(
      fc.integer({ min: -9_007_199, max: 9_007_199 }),
      fc.constantFrom(-1, 0, 1),
      (billions, gap) => {
        expect(encode(billions * 1e9 + gap)).toBe(JSON.stringify(billions * 1e9 + gap));
      },
    ),
    runs(3000),
  );
  expect(encode(9_007_198_999_999_999)).toBe("9007198999999999");
});

test("the serializer writes numbers of full precision as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(array(float())));
  const bits = new DataView(new ArrayBuffer(8));
  const neighboursOf = (number) =>
    [-2n, -1n, 0n, 1n, 2n].map((steps) => {
      bits.setFloat64(0, number);
      bits.setBigInt64(0, bits.getBigInt64(0) + steps);
      return bits.getFloat64(0);
    });
  const whole = fc.noBias(fc.integer({ min: 1, max: Number.MAX_SAFE_INTEGER }));
  const exponent = fc.integer({ min: -7, max: 16 });
  const number = fc.oneof(
    fc.tuple(whole, exponent).map(([digits, power]) => (digits / 2 ** 53) * 10 ** power),
    fc
      .tuple(whole, fc.integer({ min: 1, max: 16 }), exponent)
      .map(([digits, length, power]) => Number(`0.${String(digits).slice(0, length)}e${power}`)),
    // These can lie exactly between two decimals.
    fc.tuple(whole, fc.nat(70)).map(([digits, power]) => digits / 2 ** power),
    fc.integer({ min: -20, max: 52 }).map((power) => 2 ** power),
    exponent.map((power) => Number(`1e${power}`)),
  );
  let found = 0;
  fc.assert(
    fc.property(number, (one) => {
      const all = neighboursOf(one).flatMap((near) => [near, -near]);
      expect(encode(all)).toBe(JSON.stringify(all));
      if (findDigits(one)) found++;
    }),
    runs(10_000),
  );
  expect(found).toBeGreaterThan(3000);
});

test("the serializer writes each pair of ASCII characters in long text as JSON.stringify does", () => {
  const encode = encoderOf(nodeOf(string()));
  for (let first = 0; first < 128; first++) {
    const pairs = Array.from({ length: 128 }, (_, second) => String.fromCharCode(first, second));
    const text = pairs.map((pair) => `""""${pair.repeat(4)}`).join("");
    expect(encode(text)).toBe(JSON.stringify(text));
  }
});

test("a union with no tag skips an alternative whose own key is missing, before it writes any", () => {
  const [card, bank] = [obj({ id: int(), card: string() }), obj({ id: int(), iban: string() })];
  let reads = 0;
  const value = {
    get id() {
      return ++reads;
    },
    iban: "DE02",
  };
  expect(encoderOf(nodeOf(oneOf(card, bank)))(value, 0)).toBe('{"id":1,"iban":"DE02"}');
});
