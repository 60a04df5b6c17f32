import { isRecord, nodesIn, ownValue, perNode, type Node } from "@prepkit/types/internal";
import type { Request } from "express";

const REDACTED = "[redacted]";
const SECRET_NAME =
  /token|secret|passw|credential|signature|session|auth|api[-_]?key|^key$|^code$|^jwt$/i;

/** Below this length, a value that only might be a secret is left: replacing every "1" would ruin a stack trace. */
const MIN_GUESSED_LENGTH = 6;

/** A value that a request carried, and the schema that it was read by. */
export interface Carried {
  readonly node: Node;
  readonly value: unknown;
}

const holdsPassword = perNode((root) => nodesIn(root).some((node) => node.semantic === "password"));

function textsIn(value: unknown): string[] {
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint")
    return [String(value)];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}

function passwordsIn(root: Carried): string[] {
  const found: string[] = [];
  const seen = new Map<unknown, Set<Node>>();
  const visit = (node: Node, value: unknown): void => {
    if (value === undefined || !holdsPassword(node) || seen.get(value)?.has(node)) return;
    seen.set(value, (seen.get(value) ?? new Set<Node>()).add(node));
    if (node.semantic === "password") found.push(...textsIn(value));
    else if (node.type === "ref") visit(node.resolve(), value);
    else if (node.type === "oneOf") for (const one of node.alternatives) visit(one, value);
    else if (node.type === "array" && Array.isArray(value))
      for (const item of value) visit(node.items, item);
    else if (node.type === "tuple" && Array.isArray(value))
      for (const [index, one] of node.elements.entries()) visit(one, value[index]);
    else if (node.type === "map" && isRecord(value))
      for (const member of Object.values(value)) visit(node.values, member);
    else if (node.type === "object" && isRecord(value))
      for (const [key, one] of Object.entries(node.keys)) visit(one, ownValue(value, key));
  };
  visit(root.node, root.value);
  return found;
}

function decoded(text: string): string {
  return new URLSearchParams(`v=${text.replaceAll("&", "%26")}`).get("v") ?? text;
}

function credentialsIn({ headers, originalUrl }: Request): string[] {
  const named = Object.entries(headers).flatMap(([name, value]) =>
    SECRET_NAME.test(name) ? (value ?? []) : [],
  );
  const cookies = (headers.cookie ?? "")
    .split(";")
    .map((pair) => pair.slice(pair.indexOf("=") + 1).trim());
  const query = [...new URLSearchParams(originalUrl.split("?")[1])].flatMap(([name, value]) =>
    SECRET_NAME.test(name) ? value : [],
  );
  const [scheme = "", token = scheme] = (headers.authorization ?? "").split(/\s+/);
  const basic = /^basic$/i.test(scheme)
    ? Buffer.from(token, "base64")
        .toString()
        .replace(/^[^:]*:/, "")
    : "";
  const guessed = [...named, ...cookies, ...cookies.map(decoded), ...query].filter(
    ({ length }) => length >= MIN_GUESSED_LENGTH,
  );
  return [token, basic, ...guessed];
}

/** Removes one request's credentials from what is logged about it. */
export class Scrubber {
  private readonly secrets: string[];

  constructor(req: Request, carried: readonly Carried[]) {
    const secrets = [...credentialsIn(req), ...carried.flatMap(passwordsIn)].filter(
      (secret) => secret !== "",
    );
    const escaped = secrets.map((secret) => JSON.stringify(secret).slice(1, -1));
    this.secrets = [...new Set([...secrets, ...escaped])].sort((a, b) => b.length - a.length);
  }

  text(text: string): string {
    return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, REDACTED), text);
  }

  /** A part of the URL goes whole when it holds a secret in any encoding, or when its name suggests one. */
  url(url: string, secretKeys: readonly string[]): string {
    const hide = (part: string): string =>
      [part, decoded(part), decoded(part.replaceAll("+", "%2B"))].some(
        (form) => this.text(form) !== form,
      )
        ? REDACTED
        : part;
    const start = url.includes("?") ? url.indexOf("?") : url.length;
    const query = url
      .slice(start)
      .replace(/([?&])([^=&]*)=([^&]*)/g, (_pair, lead: string, key: string, value: string) => {
        const name = decoded(key);
        const isSecret = SECRET_NAME.test(name) || secretKeys.includes(name.split("[")[0] ?? name);
        return `${lead}${key}=${isSecret ? REDACTED : hide(value)}`;
      });
    return url.slice(0, start).replace(/[^/]+/g, hide) + query;
  }
}

/** The keys of an object schema that hold a password at any depth. */
export function passwordKeys(node: Node | undefined): string[] {
  return node?.type === "object"
    ? Object.entries(node.keys).flatMap(([key, field]) => (holdsPassword(field) ? key : []))
    : [];
}
