import validator from "validator";
import type { Schema } from "../builders/schema";
import { format } from "./format";

/** The options of `url`. */
export interface UrlOptions {
  /** http and https by default. */
  protocols?: readonly string[];
  /** True by default, which refuses `http://localhost`. */
  requireTld?: boolean;
  /** True by default. */
  requireProtocol?: boolean;
}

// RFC 3986 has no place for these, nor for a % that starts no escape.
const NOT_IN_URLS = /[\p{Cc}\s"<>\\^`{|}]|%(?![\da-f]{2})/iu;

/**
 * A URL with a host. To repair or restrict what people paste, see `safeUrl`.
 * @example
 * url({ protocols: ["https"] });
 */
export function url({
  protocols = ["http", "https"],
  requireTld = true,
  requireProtocol = true,
}: UrlOptions = {}): Schema<string> {
  const options = {
    protocols: [...protocols],
    require_tld: requireTld,
    require_protocol: requireProtocol,
    allow_trailing_dot: true,
  };
  return format({
    name: "url",
    expected: `a URL (${protocols.join(", ")})`,
    test: (text) => !NOT_IN_URLS.test(text) && validator.isURL(text, options),
    examples: [`${protocols.at(-1) ?? "https"}://example.com/page`],
  });
}

/**
 * A domain name with a top-level domain, in ASCII (RFC 1123), with or without the root's dot.
 * @example
 * fqdn().parse("www.example.com");
 */
export function fqdn({
  wildcardAllowed = false,
}: {
  /** Lets a name start with `*.`. */
  wildcardAllowed?: boolean;
} = {}): Schema<string> {
  const options = { allow_wildcard: wildcardAllowed, allow_trailing_dot: true };
  return format({
    name: wildcardAllowed ? "wildcard-hostname" : "hostname",
    expected: "a domain name",
    test: (text) => /^[!-~]{1,253}\.?$/.test(text) && validator.isFQDN(text, options),
    examples: ["www.example.com"],
  });
}

/** The options of `ip` and `cidr`. */
export interface IpOptions {
  /** Both by default. */
  version?: 4 | 6 | "4" | "6";
}

function versionOf({ version }: IpOptions): "4" | "6" | undefined {
  const text = version === undefined ? undefined : String(version);
  if (text === undefined || text === "4" || text === "6") return text;
  throw new TypeError("The IP version must be 4 or 6.");
}

/**
 * An IP address. A zone such as `%eth0` is no part of one (RFC 4291).
 * @example
 * ip({ version: 4 });
 */
export function ip(options: IpOptions = {}): Schema<string> {
  const version = versionOf(options);
  const suffix = version ? `v${version}` : "";
  const test = (text: string): boolean => !text.includes("%") && validator.isIP(text, version);
  return format({
    name: `ip${suffix}`,
    expected: `an IP${suffix} address`,
    test,
    examples: ["192.0.2.1", "2001:db8::1"],
  });
}

/**
 * An address and a prefix length, as in `192.0.2.0/24`.
 * @example
 * cidr().parse("10.0.0.0/8");
 */
export function cidr(options: IpOptions = {}): Schema<string> {
  const version = versionOf(options);
  const suffix = version ? `v${version}` : "";
  const test = (text: string): boolean => !text.includes("%") && validator.isIPRange(text, version);
  return format({
    name: `cidr${suffix}`,
    expected: `an IP${suffix} range in CIDR notation`,
    test,
    examples: ["192.0.2.0/24", "2001:db8::/32"],
  });
}
