import type {
  ApiDescription,
  InputPart,
  ResponseDescription,
  RouteDescription,
} from "@prepkit/types";
import { identifyRoutes, inputParts, nameRoutes, toNode } from "@prepkit/types/internal";
import { STATUS_CODES } from "node:http";
import { mediaTypes } from "../../serve/request/media-type";
import { describeAccess, isPublic } from "../access-text";
import { routeLabel, serversOf, type DocsOptions } from "../docs-options";
import { badgesOf, fieldRows, type FieldRow } from "./field-rows";
import { exampleBody } from "../samples/response-examples";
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
}

export interface RouteEntry {
  readonly route: RouteDescription;
  readonly anchor: string;
  readonly title: string;
  readonly badges: readonly string[];
  readonly access: string;
  readonly isPublic: boolean;
  readonly inputs: readonly Table[];
  readonly responses: readonly ResponseEntry[];
  readonly request: SampleRequest;
  readonly curl: string;
  readonly sdk: string;
}

export interface Chapter<Route = RouteEntry> {
  readonly anchor: string;
  readonly title: string;
  readonly description: string | undefined;
  readonly routes: readonly Route[];
}

/** Stands in snippets where no server is named. */
const DEFAULT_BASE_URL = "http://localhost:3000";

const HEADINGS: Record<InputPart, string> = {
  params: "Path parameters",
  query: "Query",
  headers: "Headers",
  cookies: "Cookies",
  body: "Body",
};

function responseEntry(response: ResponseDescription, route: RouteDescription): ResponseEntry {
  const { status, kind, error, body, headers, mediaType } = response;
  const label = {
    manual: "Written by the handler",
    file: `A file (${mediaType ?? ""})`,
    events: "A stream of events",
  }[kind as string];
  const example = JSON.stringify(exampleBody(response, route), undefined, 2) as string | undefined;
  return {
    status,
    label: error ?? label ?? STATUS_CODES[status] ?? "",
    description: response.description,
    tables: [
      ...(body && kind !== "error"
        ? [
            {
              heading: kind === "events" ? "Each event" : "Body",
              rows: fieldRows(toNode(body), "output"),
            },
          ]
        : []),
      ...(headers ? [{ heading: "Headers", rows: fieldRows(toNode(headers), "output") }] : []),
    ].filter(({ rows }) => rows.length > 0),
    example,
  };
}

function routeEntry(
  route: RouteDescription,
  anchor: string,
  keys: readonly string[],
  baseUrl: string,
): RouteEntry {
  const request = sampleRequest(route);
  const formats = (route.accepts ?? ["json"]).map((format) => mediaTypes[format]).join(" or ");
  return {
    route,
    anchor,
    title: route.title?.trim() ? route.title : routeLabel(route),
    badges: badgesOf(route),
    access: describeAccess(route.access),
    isPublic: isPublic(route.access),
    inputs: inputParts.flatMap((part) => {
      const definition = route.receives[part];
      const rows = definition ? fieldRows(toNode(definition), "input") : [];
      return rows.length > 0
        ? { heading: part === "body" ? `${HEADINGS.body} (${formats})` : HEADINGS[part], rows }
        : [];
    }),
    responses: route.returns.map((response) => responseEntry(response, route)),
    request,
    curl: curlSnippet(route, request, baseUrl),
    sdk: sdkSnippet(route, request, keys),
  };
}

/** The content that the HTML page and the Markdown file share. Each route passes through `write` at once, so that its entry need not be kept. */
export function chaptersOf<Route>(
  { routes, sections }: ApiDescription,
  options: DocsOptions,
  write: (entry: RouteEntry) => Route,
): Chapter<Route>[] {
  const url = serversOf(options)[0]?.url.replace(/\/$/, "") ?? "";
  const baseUrl = /^https?:/i.test(url) ? url : DEFAULT_BASE_URL + url;
  const [ids, names] = [identifyRoutes(routes), nameRoutes(routes)];
  const chapters = new Map(
    sections.map(({ id, title, description }) => [
      id,
      { anchor: `section-${id}`, title, description, routes: [] as Route[] },
    ]),
  );
  const rest = {
    anchor: "other-routes",
    title: sections.length > 0 ? "Other routes" : "Routes",
    description: undefined,
    routes: [] as Route[],
  };
  routes.forEach((route, index) => {
    (chapters.get(route.section ?? "") ?? rest).routes.push(
      write(routeEntry(route, ids[index] ?? "", names[index] ?? [], baseUrl)),
    );
  });
  return [...chapters.values(), ...(rest.routes.length > 0 ? [rest] : [])];
}
