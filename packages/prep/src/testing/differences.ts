import type { Issue } from "@prepkit/types";
import {
  explainNode,
  isRecord,
  matchesMediaType,
  resolved,
  type Node,
} from "@prepkit/types/internal";
import { partReaders } from "../serve/request/parts";
import type { Declared } from "../serve/outcomes/declarations";
import type { Observed } from "./observed";

const PROBLEM_MEMBERS = ["type", "title", "status", "detail"];

function eventDifferences(node: Node, stream: string): Issue[] {
  const blocks = stream.split("\n\n");
  const events = blocks
    .map((block) => block.replace(/^id: .*\n/, ""))
    .filter((block) => block.startsWith("data: "))
    .map((block): unknown => JSON.parse(block.slice("data: ".length)));
  const fault = blocks.some(
    (block) => block.startsWith("event: error") && /SERVER ERROR!|\{"status":500,/.test(block),
  );
  return [
    ...explainNode(events, { type: "array", items: node }),
    ...(fault ? wrong("Expected no fault in the stream") : []),
  ];
}

function headerDifferences({ headers }: Declared, { header }: Observed): Issue[] {
  const node = headers && resolved(headers);
  if (node?.type !== "object") return [];
  const sent = Object.fromEntries(
    Object.keys(node.keys).map((name) => [name.toLowerCase(), header(name)]),
  );
  return explainNode(partReaders.headers(node)({ headers: sent, params: {}, url: "" }), node);
}

/** Where a response differs from a declaration. Paths start with `body` or `headers`. */
export function differences(declared: Declared, observed: Observed): Issue[] {
  const under = (part: string, issues: Issue[]): Issue[] =>
    issues.map((issue) => ({ ...issue, path: [part, ...issue.path] }));
  return [
    ...under("body", bodyDifferences(declared, observed)),
    ...under("headers", headerDifferences(declared, observed)),
  ];
}

/** Errors in an envelope share one schema, so only the text tells them apart. */
export function textDifferences(
  { error }: Declared,
  { body, isHead }: Observed,
  textAt: readonly (string | number)[] | undefined,
): Issue[] {
  if (error === undefined || !textAt || isHead) return [];
  const text = textAt.reduce(
    (value, step) => (Object(value) as Record<string, unknown>)[step],
    body,
  );
  return text === error
    ? []
    : [{ path: ["body", ...textAt], code: "type", message: `Expected ${JSON.stringify(error)}` }];
}

const wrong = (message: string): Issue[] => [{ path: [], code: "type", message }];

function bodyDifferences(declared: Declared, observed: Observed): Issue[] {
  const { body, mediaType } = observed;
  if (declared.kind === "file") {
    const isFile =
      observed.header("content-disposition") !== undefined &&
      matchesMediaType([declared.mediaType ?? "*/*"], mediaType);
    return isFile ? [] : wrong(`Expected a file of type ${declared.mediaType ?? ""}`);
  }
  if (observed.isHead) return [];
  if (declared.kind === "events" && declared.body) {
    return mediaType === "text/event-stream"
      ? eventDifferences(declared.body, typeof body === "string" ? body : "")
      : wrong("Expected a stream of events");
  }
  if (!declared.body) return body === undefined ? [] : wrong("Expected no body");
  const isProblem =
    declared.kind === "error" && mediaType === "application/problem+json" && isRecord(body);
  const compared = isProblem
    ? Object.fromEntries(Object.entries(body).filter(([key]) => !PROBLEM_MEMBERS.includes(key)))
    : body;
  return explainNode(compared, declared.body);
}
