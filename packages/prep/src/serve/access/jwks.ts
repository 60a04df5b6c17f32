import { isRecord, readBrand, setBrand } from "@prepkit/types/internal";
import { prepareKey, type JwtKey } from "./jwt-keys";
import { unfinished } from "./rule";

const FRESH_MS = 10 * 60_000;
/** Between fetches for unknown kids, which any stranger can send, and while the provider is down. */
const PAUSE_MS = 30_000;
/** With no keys at all every request fails, so the next try comes soon. */
const FIRST_PAUSE_MS = 1000;
const TIMEOUT_MS = 5000;
const MAX_BYTES = 1024 * 1024;

const REMOTE = Symbol.for("prepkit.jwks");

/** Whether a key is a provider's set, which signs for that provider's other customers too. */
export const isRemote = (key: unknown): boolean => readBrand(key, REMOTE) === true;

type Jwk = Record<string, unknown>;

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

class KeySet {
  private readonly url: URL;
  private keys: Jwk[] | undefined;
  private failure: Error | undefined;
  private inFlight: Promise<void> | undefined;
  /** When a fetch is next due, and when an unknown kid may next cause one. */
  private dueAt = 0;
  private unknownAt = 0;

  constructor(url: URL) {
    this.url = url;
  }

  async find(kid: string | undefined): Promise<JwtKey | undefined> {
    const now = Date.now();
    if (now >= this.dueAt) {
      await this.refresh();
      if (!this.held(kid)) this.unknownAt = now + PAUSE_MS;
    } else if (this.keys && !this.held(kid)) {
      const mayFetch = now >= this.unknownAt;
      if (mayFetch) this.unknownAt = now + PAUSE_MS;
      await (mayFetch ? this.refresh() : this.inFlight);
    }
    if (!this.keys) throw this.failure as Error;
    return this.held(kid);
  }

  /** A token may leave its kid out where there is only one key. */
  private held(kid: string | undefined): Jwk | undefined {
    const { keys = [] } = this;
    return kid === undefined && keys.length === 1 ? keys[0] : keys.find((key) => key.kid === kid);
  }

  private refresh(): Promise<void> {
    return (this.inFlight ??= fetchKeys(this.url)
      .then(
        (keys) => {
          [this.keys, this.failure, this.dueAt] = [keys, undefined, Date.now() + FRESH_MS];
        },
        (cause: unknown) => {
          this.failed(cause as Error);
        },
      )
      .finally(() => (this.inFlight = undefined)));
  }

  private failed(cause: Error): void {
    // The query may hold a credential.
    const text = `Cannot fetch the keys at ${this.url.origin}${this.url.pathname}: ${cause.message}`;
    if (this.keys && !this.failure)
      process.emitWarning(`${text}. The earlier keys stay in use.`, { code: "PREPKIT_JWKS" });
    this.failure = new Error(text, { cause });
    const retryAt = Date.now() + (this.keys ? PAUSE_MS : FIRST_PAUSE_MS);
    this.dueAt = Math.max(this.dueAt, retryAt);
    if (this.keys) this.unknownAt = retryAt;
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
  const lookUp = setBrand((kid: string | undefined) => keys.find(kid), REMOTE, true);
  return unfinished(lookUp, "validJwt(jwks(url), { issuer, audience })");
}
