import fc from "fast-check";
import { runs } from "../../../../../test-support/arbitraries";
import { date, email, isoDate, isoDateTime } from "../../index";

const padded = (number, length = 2) => String(number).padStart(length, "0");

test("isoDate knows every day of 400 years, and no other", () => {
  const { is } = isoDate();
  const wrong = [];
  for (let year = 1900; year <= 2300; year++)
    for (let month = 0; month <= 13; month++)
      for (let day = 0; day <= 32; day++) {
        const text = `${year}-${padded(month)}-${padded(day)}`;
        const exists = new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text);
        if (is(text) !== exists) wrong.push(text);
      }
  expect(wrong).toEqual([]);
});

test("date() reads what Date reads", () => {
  const instants = fc.date({
    min: new Date("0000-01-03"),
    max: new Date("9999-12-29"),
    noInvalidDate: true,
  });
  const fractions = fc.oneof(fc.constant(""), fc.stringMatching(/^\.\d{1,9}$/));
  const offsets = fc.oneof(
    fc.constantFrom("Z", "z"),
    fc.stringMatching(/^[+-]([01]\d|2[0-3]):[0-5]\d$/),
  );
  fc.assert(
    fc.property(instants, fractions, offsets, (instant, fraction, offset) => {
      const text = instant.toISOString().slice(0, 19) + fraction + offset;
      expect(isoDateTime().is(text)).toBe(true);
      expect(date().parse(text)).toEqual(new Date(text.toUpperCase()));
    }),
    runs(3000),
  );
});

/** RFC 5321's grammar, part by part. */
function isMailbox(text) {
  const at = text.lastIndexOf("@");
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  const isDotted = local.split(".").every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom));
  if (
    text.length > 254 ||
    at < 1 ||
    at > 64 ||
    !(isDotted || /^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(local))
  )
    return false;
  return (
    domain === "[1.2.3.4]" ||
    domain.split(".").every((label) => /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i.test(label))
  );
}

test("email agrees with the grammar, at each limit of length too", () => {
  const long = fc.integer({ min: 59, max: 66 }).map((length) => "a".repeat(length));
  const odd = fc.constantFrom(".", "-", "@", '"', '"a@.b"', "\\", "é", "\n", "+", "[1.2.3.4]");
  const side = fc.array(fc.oneof(fc.constant("Ab1"), fc.constant("a.b"), long, odd), {
    minLength: 1,
    maxLength: 4,
  });
  const { is } = email();
  let passed = 0;
  fc.assert(
    fc.property(side, side, (local, domain) => {
      const text = `${local.join("")}@${domain.join("")}`;
      expect(is(text)).toBe(isMailbox(text));
      passed += is(text);
    }),
    runs(20_000),
  );
  expect(passed).toBeGreaterThan(1000);
});
