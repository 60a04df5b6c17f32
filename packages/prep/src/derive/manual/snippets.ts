import type { InputPart } from "@prepkit/types";
import { findFile, isRecord, mayBeAbsent, type Node } from "@prepkit/types/internal";
import { inputParts, parsePath, variantsOf, type Route } from "@prepkit/types/internal/api";
import { credentialSets } from "../access-text";
import { fieldsOf } from "../fields";
import { EXAMPLE_KEY } from "../protocol-headers";
import { briefSampleOf } from "../samples/sample";

/**
 * A valid request for the route's snippets. It leaves out optional query keys, headers and cookies,
 * unless they have an example or a `requiredIf`.
 */
export type SampleRequest = Partial<Record<InputPart, unknown>>;

export function sampleRequest({ receives }: Route): SampleRequest {
  const request: SampleRequest = {};
  for (const part of inputParts) {
    const node = receives[part];
    if (!node) continue;
    const { value } = briefSampleOf(node, "input");
    const isShown = ([key, field]: [string, Node]): boolean =>
      Object.hasOwn(Object(value) as object, key) &&
      (part === "params" ||
        field.examples !== undefined ||
        field.requiredIf !== undefined ||
        !mayBeAbsent(field, "input"));
    const shown = fieldsOf(node).filter(isShown);
    if (part === "body") request.body = value;
    else if (shown.length > 0 && isRecord(value))
      request[part] = Object.fromEntries(shown.map(([key]) => [key, value[key]]));
  }
  return request;
}

export const asText = (value: unknown): string =>
  typeof value === "string" ? value : JSON.stringify(value);
export const textEntries = (values: unknown): [string, string][] =>
  Object.entries(isRecord(values) ? values : {}).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, asText(value)]],
  );

/** Like `textEntries`, with each file as it is. */
export function formEntries(values: unknown): [string, string | Blob][] {
  return Object.entries(isRecord(values) ? values : {}).flatMap(
    ([key, value]): [string, string | Blob][] => {
      const files = [value].flat().filter((one) => one instanceof Blob);
      return files.length > 0 ? files.map((file) => [key, file]) : textEntries({ [key]: value });
    },
  );
}

/** The body's keys that hold files. */
export function fileKeys({ receives }: Route): string[] {
  return fieldsOf(receives.body).flatMap(([key, field]) => (findFile(field) ? key : []));
}

export const shellQuote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function urlOf(route: Route, request: SampleRequest, baseUrl: string): string {
  const params = isRecord(request.params) ? request.params : {};
  const path = (variantsOf(parsePath(route.path))[0] ?? []).map((token) => {
    if (token.kind === "text") return token.text;
    const value = params[token.name] ?? "";
    return (token.kind === "wildcard" ? [value].flat() : [value])
      .map((part) => encodeURIComponent(asText(part)))
      .join("/");
  });
  const query = new URLSearchParams(textEntries(request.query)).toString();
  return `${baseUrl}${path.join("")}${query && "?"}${query}`;
}

function bodyArguments(route: Route, body: unknown): string[] {
  const [format] = route.accepts ?? ["json"];
  if (body === undefined) return [];
  if (format === "json")
    return [
      "-H 'Content-Type: application/json'",
      `--data-raw ${shellQuote(JSON.stringify(body))}`,
    ];
  if (format === "text")
    return ["-H 'Content-Type: text/plain'", `--data-raw ${shellQuote(asText(body))}`];
  if (format === "form")
    return [`--data-raw ${shellQuote(new URLSearchParams(textEntries(body)).toString())}`];
  const files = fileKeys(route);
  const typeOf = (key: string): string => {
    const [file] = [(body as Record<string, unknown>)[key]].flat() as (Blob | undefined)[];
    return file?.type ? `;type=${file.type}` : "";
  };
  return textEntries(body).map(([key, text]) =>
    files.includes(key)
      ? `-F ${shellQuote(`${key}=@file${typeOf(key)}`)}`
      : `--form-string ${shellQuote(`${key}=${text}`)}`,
  );
}

export function curlSnippet(route: Route, request: SampleRequest, baseUrl: string): string {
  const credentials = (credentialSets(route.access)[0] ?? []).map(({ kind, name }) => {
    if (kind === "basic") return '-u "$API_USER:$API_PASSWORD"';
    if (kind === "token") return `-H "Authorization: ${name.replace(/[^\w.-]/g, "")} $TOKEN"`;
    const [flag, separator] = (
      { header: ["-H", ": "], cookie: ["-b", "="], query: ["--url-query", "="] } as const
    )[kind];
    return `${flag} ${shellQuote(name + separator)}"$API_KEY"`;
  });
  const method =
    route.method === "get"
      ? ""
      : route.method === "head"
        ? "-I "
        : `-X ${route.method.toUpperCase().replace(/[^A-Z-]/g, "")} `;
  return [
    `curl ${method}${shellQuote(urlOf(route, request, baseUrl))}`,
    ...credentials,
    ...(route.idempotency ? [`-H "Idempotency-Key: ${EXAMPLE_KEY}"`] : []),
    ...textEntries(request.headers).map(([name, text]) => `-H ${shellQuote(`${name}: ${text}`)}`),
    ...textEntries(request.cookies).map(
      ([name, text]) => `-b ${shellQuote(`${name}=${encodeURIComponent(text)}`)}`,
    ),
    ...bodyArguments(route, request.body),
  ].join(" \\\n  ");
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function expression(value: unknown, margin: string, variables: readonly string[] = []): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${margin}  `;
  const members = Object.entries(value).map(([key, member]: [string, unknown]) => {
    const text =
      margin !== "" && variables.includes(key)
        ? Array.isArray(member)
          ? "[file]"
          : "file"
        : expression(member, inner, key === "data" ? variables : []);
    return Array.isArray(value)
      ? text
      : `${IDENTIFIER.test(key) ? key : JSON.stringify(key)}: ${text}`;
  });
  const [open, close, gap] = Array.isArray(value)
    ? ["[", "]", ""]
    : ["{", "}", members.length > 0 ? " " : ""];
  const line = `${open}${gap}${members.join(", ")}${gap}${close}`;
  return line.length <= 44 && !line.includes("\n")
    ? line
    : `${open}\n${members.map((member) => `${inner}${member},\n`).join("")}${margin}${close}`;
}

export function sdkSnippet(route: Route, { params, query, headers, body }: SampleRequest): string {
  const method = route.keys
    .map((key) => (IDENTIFIER.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`))
    .join("");
  const input = Object.entries({ params, query, headers, data: body }).filter(
    ([, value]) => value !== undefined,
  );
  const given = input.length > 0 ? expression(Object.fromEntries(input), "", fileKeys(route)) : "";
  if (route.paged)
    return `for await (const item of allItems(api${method}${given && ", "}${given})) {\n  console.log(item);\n}`;
  const call = `api${method}(${given})`;
  return route.returns.some(({ kind }) => kind === "events")
    ? `for await (const event of ${call}) {\n  console.log(event);\n}`
    : `const result = await ${call};`;
}
