import { isRecord, readBrand, setBrand } from "@prepkit/types/internal";
import { prepareKey, type JwtKey } from "./jwt-keys";
import { markAsUnfinishedRule } from "./rule";

const FRESH_MS = 10 * 60_000;
/** While the provider is down, a key that it may have withdrawn passes for at most this long. */
const MAX_AGE_MS = 24 * 60 * 60_000;
/**
 * The minimum time between fetches for unknown kids, which any anonymous caller can send, and
 * between retries while the provider is down.
 */
const PAUSE_MS = 30_000;
/** With no keys at all every request fails, so the next try comes soon. */
const FIRST_PAUSE_MS = 1000;
const TIMEOUT_MS = 5000;
const MAX_BYTES = 1024 * 1024;

const REMOTE = Symbol.for("prepkit.jwks");

/** Whether the key came from `jwks()`. A provider signs its other customers' tokens with the same keys. */
export const isRemote = (key: unknown): boolean => readBrand(key, REMOTE) === true;

type Jwk = Record<string, unknown>;
type FindAll = (kid: string | undefined) => Promise<JwtKey[]>;

const FIND_ALL = Symbol.for("prepkit.jwks.findAll");

/**
 * For a key from `jwks()`: the function that returns every key with a given kid. RFC 7517 lets
 * several keys share one.
 */
export const keyFinderOf = (lookUp: unknown): FindAll | undefined =>
  readBrand(lookUp, FIND_ALL) as FindAll | undefined;

function isUsable(entry: unknown): entry is Jwk {
  // A shared secret that is published is no secret.
  if (!isRecord(entry) || entry.kty === "oct" || (entry.use ?? "sig") !== "sig") return false;
  if (Array.isArray(entry.key_ops) && !entry.key_ops.includes("verify")) return false;
  try {
    return "kty" in entry && prepareKey(entry, undefined).algorithms.length > 0;
  } catch {
    return false;
  }
}

async function fetchKeys(url: URL): Promise<Jwk[]> {
  const response = await fetch(url, {
    headers: { accept: "application/json" },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_BYTES) throw new Error("its answer is over 1 MiB");
    chunks.push(chunk);
  }
  if (!response.ok) throw new Error(`it answered ${String(response.status)}`);
  const { keys } = Object(JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)))) as {
    keys?: unknown;
  };
  if (!Array.isArray(keys)) throw new Error('its answer has no "keys". Is it the jwks_uri?');
  return keys.filter(isUsable).map((key) => Object.freeze(key));
}

const warn = (text: string): void => {
  process.emitWarning(text, { code: "PREPKIT_JWKS" });
};

class KeySet {
  private readonly url: URL;
  /** The URL without its query, which may hold a credential. */
  private readonly safeUrl: string;
  private keys: Jwk[] | undefined;
  private expiresAt = 0;
  private failure: Error | undefined;
  private inFlight: Promise<void> | undefined;
  /** When a fetch is next due, and when an unknown kid may next cause one. */
  private dueAt = 0;
  private unknownKidRetryAt = 0;

  constructor(url: URL) {
    this.url = url;
    this.safeUrl = url.origin + url.pathname;
  }

  async find(kid: string | undefined): Promise<Jwk[]> {
    const now = Date.now();
    if (this.keys && now >= this.expiresAt) [this.keys, this.dueAt] = [undefined, 0];
    const isDue = now >= this.dueAt;
    const known = this.cachedKeys(kid);
    if (known.length > 0) {
      if (isDue) void this.refresh();
      return known;
    }
    // If the set has no usable key, only `dueAt` triggers a new fetch. An unknown kid does not.
    const mayFetch = isDue || (Boolean(this.keys?.length) && now >= this.unknownKidRetryAt);
    await (mayFetch ? this.refresh() : this.inFlight);
    if (!this.keys) throw this.failure as Error;
    const found = this.cachedKeys(kid);
    if (mayFetch && (!isDue || found.length === 0)) this.unknownKidRetryAt = now + PAUSE_MS;
    return found;
  }

  /** A token may leave its kid out where there is only one key. */
  private cachedKeys(kid: string | undefined): Jwk[] {
    const { keys = [] } = this;
    return kid === undefined && keys.length === 1 ? keys : keys.filter((key) => key.kid === kid);
  }

  /** Fetches the keys, or joins the fetch in progress. Never rejects. */
  private refresh(): Promise<void> {
    return (this.inFlight ??= fetchKeys(this.url)
      .then(
        (keys) => {
          this.fetched(keys);
        },
        (cause: unknown) => {
          this.failed(cause as Error);
        },
      )
      .finally(() => (this.inFlight = undefined)));
  }

  private fetched(keys: Jwk[]): void {
    if (keys.length === 0 && this.keys?.length !== 0)
      warn(
        `The set at ${this.safeUrl} has no key that can verify a signature, so every token is refused. RSA, EC and EdDSA keys can.`,
      );
    const now = Date.now();
    [this.keys, this.failure] = [keys, undefined];
    this.dueAt = now + (keys.length > 0 ? FRESH_MS : FIRST_PAUSE_MS);
    this.expiresAt = now + MAX_AGE_MS;
  }

  private failed(cause: Error): void {
    const text = `Cannot fetch the keys at ${this.safeUrl}: ${cause.message}`;
    if (this.keys?.length === 0) this.keys = undefined;
    if (this.keys && !this.failure)
      warn(
        `${text}. The earlier keys stay in use until ${new Date(this.expiresAt).toISOString()}.`,
      );
    this.failure = new Error(text, { cause });
    const retryAt = Date.now() + (this.keys ? PAUSE_MS : FIRST_PAUSE_MS);
    this.dueAt = Math.max(this.dueAt, retryAt);
    if (this.keys) this.unknownKidRetryAt = retryAt;
  }
}

/**
 * The keys that an identity provider publishes, as the key of `jwtAnd` or `validJwt`. Make it once, so that all routes share its cache.
 * @example
 * jwtAnd(jwks("https://id.example.com/.well-known/jwks.json"), { issuer: "https://id.example.com/", audience: "shop" })
 */
export function jwks(url: string | URL): (kid: string | undefined) => Promise<JwtKey | undefined> {
  const address = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (!address || !/^https?:$/.test(address.protocol) || address.username || address.password)
    throw new TypeError(
      "jwks() takes the https URL of a provider's keys, with no name or password in it.",
    );
  const keys = new KeySet(address);
  const findAll: FindAll = (kid) => keys.find(kid);
  const lookUp = async (kid: string | undefined): Promise<JwtKey | undefined> =>
    (await findAll(kid))[0];
  setBrand(setBrand(lookUp, REMOTE, true), FIND_ALL, findAll);
  return markAsUnfinishedRule(lookUp, "validJwt(jwks(url), { issuer, audience })");
}
