import type { Credential } from "../../access-text";

export function labelOf({ kind, name }: Credential): string {
  if (kind === "basic") return "User and password, as user:password";
  if (kind === "token")
    return name === "Bearer" ? "Bearer token" : `Token (Authorization: ${name})`;
  return `${name} (${kind === "cookie" ? "cookie; empty sends the browser's own" : kind})`;
}

/** Adds a credential to a request. Returns a cleanup function to call once the request is sent. */
export function present(
  { kind, name }: Credential,
  value: string,
  headers: Headers,
  query: URLSearchParams,
): () => void {
  if (kind === "basic")
    headers.set(
      "Authorization",
      `Basic ${btoa(String.fromCharCode(...new TextEncoder().encode(value)))}`,
    );
  else if (kind === "token") {
    const hasScheme = value.toLowerCase().startsWith(`${name.toLowerCase()} `);
    headers.set("Authorization", hasScheme ? value : `${name} ${value}`);
  } else if (kind !== "cookie") (kind === "header" ? headers : query).set(name, value);
  if (kind !== "cookie") return () => undefined;
  // A script cannot set the Cookie header, so the cookie exists for as long as the request takes.
  const before = document.cookie.split("; ").find((pair) => pair.startsWith(`${name}=`));
  const attributes = `; path=/${location.protocol === "https:" ? "; secure" : ""}`;
  document.cookie = `${name}=${encodeURIComponent(value)}${attributes}`;
  return () => {
    document.cookie = (before ?? `${name}=; max-age=0`) + attributes;
  };
}
