import type { JsonSchema, ResponseDescription, RouteDescription } from "@prepkit/types";
import {
  mapValues,
  mayBeAbsent,
  toNode,
  type JsonSchemaWriter,
  type Node,
} from "@prepkit/types/internal";
import { STATUS_CODES } from "node:http";
import { sampleOf } from "../samples/sample";
import { mediaTypes } from "../../serve/request/media-type";
import { DEFAULT_MAX_FILES } from "../../serve/request/multipart";
import { hasNoBody } from "../../serve/outcomes/declarations";
import { exampleBody } from "../samples/response-examples";
import type { Content, Operation, ResponseObject } from "./document";
import { fieldsOf, isMixed, isScalar } from "./parameters";

/** The media types of a form's part, where the server does not read what OpenAPI sends by default. */
function partTypeOf(field: Node): string | undefined {
  const part = field.type === "array" ? field.items : field;
  if (part.type === "file") return part.mediaTypes?.join(", ");
  return isScalar(part) || isMixed(part) ? undefined : mediaTypes.json;
}

/** A list of files has a limit, even where it states none. */
function withFileCounts(body: Node): Node {
  const isOpen = (field: Node): boolean =>
    field.type === "array" && field.items.type === "file" && field.max === undefined;
  if (body.type !== "object" || !Object.values(body.keys).some(isOpen)) return body;
  const keys = mapValues(body.keys, (field) =>
    isOpen(field) ? { ...field, max: DEFAULT_MAX_FILES } : field,
  );
  return { ...body, keys };
}

export function requestBodyOf(
  { receives: { body }, accepts = ["json"] }: RouteDescription,
  writer: JsonSchemaWriter,
): Operation["requestBody"] {
  if (!body) return undefined;
  const node = toNode(body);
  const schema = writer.write(withFileCounts(node), "input");
  const types = fieldsOf(body).flatMap(([key, field]) => {
    const contentType = partTypeOf(field);
    return contentType === undefined ? [] : [[key, { contentType }] as const];
  });
  const encoding = types.length > 0 ? Object.fromEntries(types) : undefined;
  const content: Content = {};
  for (const format of accepts) {
    content[mediaTypes[format]] =
      format === "json"
        ? { schema, example: sampleOf(node, { direction: "input" }) }
        : { schema, encoding };
  }
  return { required: !mayBeAbsent(node, "input"), description: node.description, content };
}

const PROBLEM: JsonSchema = {
  type: "object",
  properties: {
    type: { type: "string" },
    title: { type: "string" },
    status: { type: "integer" },
    detail: { type: "string" },
  },
  required: ["type", "title", "status"],
};

function mediaTypeOf({ kind, mediaType }: ResponseDescription, route: RouteDescription): string {
  if (kind === "error" && route.errorFormat === "problem") return "application/problem+json";
  return kind === "manual"
    ? "*/*"
    : kind === "events"
      ? "text/event-stream"
      : (mediaType ?? mediaTypes.json);
}

function schemaOf(
  { kind, body }: ResponseDescription,
  route: RouteDescription,
  writer: JsonSchemaWriter,
): JsonSchema {
  if (kind === "file") return { type: "string", format: "binary" };
  const schema = body ? writer.write(toNode(body), "output") : {};
  // OpenAPI 3.1 has no word for a stream's items, so the extension is named after that of 3.2.
  if (kind === "events") return { type: "string", "x-itemSchema": schema };
  return kind === "error" && route.errorFormat === "problem"
    ? { allOf: [PROBLEM, schema] }
    : schema;
}

function responseFor(
  all: readonly ResponseDescription[],
  route: RouteDescription,
  writer: JsonSchemaWriter,
): ResponseObject {
  const content: Content = {};
  const withBody = all.filter(({ kind, status }) => kind !== "empty" && !hasNoBody(status));
  for (const type of new Set(withBody.map((one) => mediaTypeOf(one, route)))) {
    const own = withBody.filter((one) => mediaTypeOf(one, route) === type);
    const schemas = own.map((one) => schemaOf(one, route, writer));
    const examples = own
      .filter(({ kind }) => kind === "json" || kind === "error")
      .map(
        (one, index) =>
          [
            `example${String(index + 1)}`,
            { summary: one.error, value: exampleBody(one, route) },
          ] as const,
      );
    content[type] = {
      schema: schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? {}),
      examples: examples.length > 0 ? Object.fromEntries(examples) : undefined,
    };
  }
  const headers = all
    .flatMap(({ headers }) => fieldsOf(headers))
    .map(([name, field]) => {
      const required = all.length === 1 && !mayBeAbsent(field, "output");
      return [
        name,
        { schema: writer.write(field, "output"), required, description: field.description },
      ] as const;
    });
  const lines = all
    .map(({ error, description, body }) =>
      [error, description ?? body?.description].filter(Boolean).join(": "),
    )
    .filter(Boolean);
  return {
    description: lines.join("\n\n") || (STATUS_CODES[all[0]?.status ?? 0] ?? "Response"),
    headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    content: withBody.length > 0 ? content : undefined,
  };
}

export function responsesOf(
  route: RouteDescription,
  writer: JsonSchemaWriter,
): Operation["responses"] {
  const statuses = new Set(route.returns.map(({ status }) => status));
  return Object.fromEntries(
    [...statuses].map((status) => [
      status,
      responseFor(
        route.returns.filter((one) => one.status === status),
        route,
        writer,
      ),
    ]),
  );
}
