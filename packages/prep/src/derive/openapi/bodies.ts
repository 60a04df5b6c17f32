import type { JsonSchema } from "@prepkit/types";
import { mayBeAbsent, type Node } from "@prepkit/types/internal";
import { wire, type Answer, type JsonSchemaWriter, type Route } from "@prepkit/types/internal/api";
import { http } from "../../node-libraries.cjs";
import { fieldsOf } from "../fields";
import { responseExample } from "../samples/response-examples";
import { briefSampleOf, type Example } from "../samples/sample";
import type { Content, Operation, ResponseObject } from "./document";
import { isMixed, isScalar } from "./parameters";

const { hasNoBody, mediaTypes } = wire;

/** An example must fit its schema, so one that was shortened is left out. */
const valueOf = (example: Example | undefined): unknown =>
  example?.isShortened ? undefined : example?.value;

/**
 * The `contentType` of a form field's encoding. Undefined where the server can read OpenAPI's
 * default.
 */
function partTypeOf(field: Node): string | undefined {
  const part = field.type === "array" ? field.items : field;
  if (part.type === "file") return part.mediaTypes?.join(", ");
  return isScalar(part) || isMixed(part) ? undefined : mediaTypes.json;
}

export function requestBodyOf(
  { receives: { body }, accepts = ["json"], rawBody, nulls }: Route,
  writer: JsonSchemaWriter,
): Operation["requestBody"] {
  if (!body) return rawBody && { required: false, content: { "*/*": { schema: {} } } };
  const types = fieldsOf(body).flatMap(([key, field]) => {
    const contentType = partTypeOf(field);
    return contentType === undefined ? [] : [[key, { contentType }] as const];
  });
  const encoding = types.length > 0 ? Object.fromEntries(types) : undefined;
  const content: Content = {};
  for (const format of accepts) {
    const isWhole = format === "json" || format === "text";
    const schema = writer.write(body, isWhole && nulls ? "nulls" : "input");
    content[mediaTypes[format]] = isWhole
      ? { schema, example: valueOf(briefSampleOf(body, "input")) }
      : { schema, encoding };
  }
  return { required: !mayBeAbsent(body, "input"), description: body.description, content };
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

function mediaTypeOf({ kind, mediaType }: Answer, route: Route): string {
  if (kind === "error" && route.errorFormat === "problem") return "application/problem+json";
  return kind === "manual"
    ? "*/*"
    : kind === "events"
      ? "text/event-stream"
      : (mediaType ?? mediaTypes.json);
}

function schemaOf({ kind, body }: Answer, route: Route, writer: JsonSchemaWriter): JsonSchema {
  if (kind === "file") return { type: "string", format: "binary" };
  const schema = body ? writer.write(body, "output") : {};
  // OpenAPI 3.1 cannot describe a stream's items, so this extension is named after `itemSchema` of
  // 3.2.
  if (kind === "events") return { type: "string", "x-itemSchema": schema };
  return kind === "error" && route.errorFormat === "problem"
    ? { allOf: [PROBLEM, schema] }
    : schema;
}

function responseFor(
  all: readonly Answer[],
  route: Route,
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
            { summary: one.error, value: valueOf(responseExample(one, route)) },
          ] as const,
      )
      .filter(([, { value }]) => value !== undefined);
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
    description: lines.join("\n\n") || (http.STATUS_CODES[all[0]?.status ?? 0] ?? "Response"),
    headers: headers.length > 0 ? Object.fromEntries(headers) : undefined,
    content: withBody.length > 0 ? content : undefined,
  };
}

export function responsesOf(route: Route, writer: JsonSchemaWriter): Operation["responses"] {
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
