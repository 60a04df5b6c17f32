import type { Response } from "express";
import { pageScript } from "../derive/html/page-script.generated";
import { styles } from "../derive/html/styles";
import { crypto } from "../node-libraries.cjs";

/** The sources that a policy must allow for one feature of the docs page. */
interface Need {
  /**
   * The directives that can apply, in fallback order. The first one that the policy has is used.
   */
  readonly directives: readonly [string, ...string[]];
  readonly sources: readonly string[];
  readonly isInline?: true;
}

const inline = (kind: string, text: string): Need => ({
  directives: [`${kind}-src-elem`, `${kind}-src`, "default-src"],
  sources: [`'sha256-${crypto.createHash("sha256").update(text).digest("base64")}'`],
  isInline: true,
});

/** A nonce, a hash or 'strict-dynamic' switches 'unsafe-inline' off. */
const allowsAllInline = (sources: readonly string[]): boolean =>
  sources.some((one) => /^'unsafe-inline'$/i.test(one)) &&
  !sources.some((one) => /^'(?:nonce-|sha\d+-|strict-dynamic')/i.test(one));

function withNeeds(policy: string, needs: readonly Need[]): string {
  const directives = new Map<string, string[]>();
  for (const directive of policy.split(";")) {
    const [name = "", ...sources] = directive.trim().split(/\s+/);
    // A browser ignores a directive that is repeated.
    if (name && !directives.has(name.toLowerCase())) directives.set(name.toLowerCase(), sources);
  }
  for (const { directives: names, sources, isInline } of needs) {
    const allowed = names.map((name) => directives.get(name)).find(Boolean);
    if (!allowed || (isInline && allowsAllInline(allowed))) continue;
    const kept = allowed.filter((one) => !/^'none'$/i.test(one));
    directives.set(names[0], [...new Set([...kept, ...sources])]);
  }
  return Array.from(directives, ([name, sources]) => [name, ...sources].join(" ")).join(";");
}

/** Where "Try it" sends its requests. An origin with a character that could end the source is left out. */
function originsOf(servers: readonly string[]): string[] {
  const origins = servers.flatMap((url) => (URL.canParse(url) ? new URL(url).origin : []));
  return ["'self'", ...origins.filter((origin) => /^https?:\/\/[\w.:[\]-]+$/.test(origin))];
}

/**
 * Adds what the docs page needs to each Content Security Policy of its response: its own script and styles by their
 * hashes, its empty icon, and requests to the API.
 */
export function allowPage(res: Response, servers: readonly string[]): void {
  for (const header of ["Content-Security-Policy", "Content-Security-Policy-Report-Only"]) {
    const given = res.getHeader(header);
    if (given === undefined) continue;
    const needs: Need[] = [
      inline("script", pageScript),
      inline("style", styles),
      { directives: ["img-src", "default-src"], sources: ["data:"] },
      { directives: ["connect-src", "default-src"], sources: originsOf(servers) },
    ];
    const policies = [given].flat().flatMap((one) => String(one).split(","));
    res.setHeader(header, policies.map((policy) => withNeeds(policy, needs)).join(", "));
  }
}
