import type { InputPart } from "@prepkit/types";
import { inputParts, wire, type Answer, type Api, type Route } from "@prepkit/types/internal/api";
import { http } from "../../node-libraries.cjs";
import { describeAccess, isPublic } from "../access-text";
import { routeLabel, serversOf, type DocsOptions } from "../docs-options";
import { headersOf, protocolRemarks } from "../protocol-headers";
import { appErrorSchema, responseExample } from "../samples/response-examples";
import { badgesOf, fieldRows, type FieldRow } from "./field-rows";
import { curlSnippet, sampleRequest, sdkSnippet, type SampleRequest } from "./snippets";

export interface Table {
  readonly heading: string;
  readonly rows: readonly FieldRow[];
}

export interface ResponseEntry {
  readonly status: number;
  readonly label: string;
  /** Markdown. */
  readonly description: string | undefined;
  readonly tables: readonly Table[];
  readonly example: string | undefined;
  /** The example has empty objects in place of some types. */
  readonly isShortened: boolean;
}

export interface RouteEntry {
  readonly route: Route;
  readonly anchor: string;
  readonly title: string;
  readonly badges: readonly string[];
  readonly access: string;
  readonly isPublic: boolean;
  /** Sentences on how the request is read. */
  readonly remarks: readonly string[];
  readonly inputs: readonly Table[];
  readonly responses: readonly ResponseEntry[];
  readonly request: SampleRequest;
  readonly curl: string;
  readonly sdk: string;
}

export interface Chapter<Written> {
  readonly anchor: string;
  readonly title: string;
  readonly description: string | undefined;
  readonly items: readonly Written[];
}

/** The placeholder origin for snippets when no absolute server URL is given. */
const DEFAULT_BASE_URL = "http://localhost:3000";

const HEADINGS: Record<InputPart, string> = {
  params: "Path parameters",
  query: "Query",
  headers: "Headers",
  cookies: "Cookies",
  body: "Body",
};

function responseEntry(response: Answer, route: Route): ResponseEntry {
  const { status, kind, error, body, headers, mediaType } = response;
  const label = {
    manual: "Written by the handler",
    file: `A file (${mediaType ?? ""})`,
    events: "A stream of events",
  }[kind as string];
  const example = responseExample(response, route);
  const shown = kind === "error" ? appErrorSchema(response, route) : body;
  return {
    status,
    label: error ?? label ?? http.STATUS_CODES[status] ?? "",
    description: response.description,
    tables: [
      ...(shown
        ? [
            {
              heading: kind === "events" ? "Each event" : shown === body ? "Body" : "Data",
              rows: fieldRows(shown, "output"),
            },
          ]
        : []),
      ...(headers ? [{ heading: "Headers", rows: fieldRows(headers, "output") }] : []),
    ].filter(({ rows }) => rows.length > 0),
    example: example && JSON.stringify(example.value, undefined, 2),
    isShortened: example?.isShortened === true,
  };
}

function routeEntry(route: Route, baseUrl: string): RouteEntry {
  const request = sampleRequest(route);
  const formats = (route.accepts ?? ["json"]).map((format) => wire.mediaTypes[format]).join(" or ");
  return {
    route,
    anchor: route.id,
    title: route.title?.trim() ? route.title : routeLabel(route),
    badges: badgesOf(route),
    access: describeAccess(route.access),
    isPublic: isPublic(route.access),
    remarks: [
      route.rawBody && !route.receives.body && "The body can be of any type.",
      route.rawBody && "The server reads the body's exact bytes.",
      route.paged && "The answer is one page. For the next, send its next as the cursor.",
      route.nulls && "In a field that is not required and takes no null, null counts as absent.",
      ...protocolRemarks(route),
    ].filter((remark) => typeof remark === "string"),
    inputs: inputParts.flatMap((part) => {
      const node = part === "headers" ? headersOf(route) : route.receives[part];
      const rows = node ? fieldRows(node, "input") : [];
      return rows.length > 0
        ? { heading: part === "body" ? `${HEADINGS.body} (${formats})` : HEADINGS[part], rows }
        : [];
    }),
    responses: route.returns.map((response) => responseEntry(response, route)),
    request,
    curl: curlSnippet(route, request, baseUrl),
    sdk: sdkSnippet(route, request),
  };
}

/** The content that the HTML page and the Markdown file share. Each route passes through `write` at once, so that its entry need not be kept. */
export function chaptersOf<Written>(
  { routes, sections }: Api,
  options: DocsOptions,
  write: (entry: RouteEntry) => Written,
): Chapter<Written>[] {
  const url = serversOf(options)[0]?.url.replace(/\/$/, "") ?? "";
  const baseUrl = /^https?:/i.test(url) ? url : DEFAULT_BASE_URL + url;
  const chapters = new Map(
    sections.map(({ id, title, description }) => [
      id,
      { anchor: `section-${id}`, title, description, items: [] as Written[] },
    ]),
  );
  const rest = {
    anchor: "other-routes",
    title: sections.length > 0 ? "Other routes" : "Routes",
    description: undefined,
    items: [] as Written[],
  };
  for (const route of routes)
    (chapters.get(route.section ?? "") ?? rest).items.push(write(routeEntry(route, baseUrl)));
  return [...chapters.values(), ...(rest.items.length > 0 ? [rest] : [])];
}
