const OCTET = /^(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
const GROUP = /^[\da-f]{1,4}$/i;
const ATOM = /[\w!#$%&'*+/=?^`{|}~-]+/.source;
const QUOTED = /"(?:[ !#-[\]-~]|\\[ -~])*"/.source;
const LOCAL = String.raw`(?:${ATOM}(?:\.${ATOM})*|${QUOTED})`;
const LABEL = /[a-zA-Z\d]+(?:-+[a-zA-Z\d]+)*/.source;
const NAMED = new RegExp(String.raw`^${LOCAL}@${LABEL}(?:\.${LABEL})*$`);
const LITERAL = new RegExp(String.raw`^${LOCAL}@\[([^@]*)]$`);
const LONG_LABEL = /[@.][^@.]{64}[^@]*$/;

function isIpv4(text: string): boolean {
  const octets = text.split(".");
  return octets.length === 4 && octets.every((octet) => OCTET.test(octet));
}

function isIpv6(text: string): boolean {
  const tail = text.slice(text.lastIndexOf(":") + 1);
  const halves = (isIpv4(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isComplete =
    halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => GROUP.test(group));
}

/** RFC 5321's Mailbox, with its limits on length. */
export function isEmail(text: string): boolean {
  const { length } = text;
  // In a short address, no part can be too long.
  const isLong = length > 65;
  if (length > 254 || (isLong && text.lastIndexOf("@") > 64)) return false;
  if (NAMED.test(text)) return !isLong || !LONG_LABEL.test(text);
  const literal = LITERAL.exec(text)?.[1];
  if (literal === undefined) return false;
  return /^IPv6:/i.test(literal) ? isIpv6(literal.slice(5)) : isIpv4(literal);
}
