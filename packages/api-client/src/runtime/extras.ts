// What a generated SDK imports only for the routes that need it, so that other bundles stay small.
import { ApiError } from "./api-error";
import { toText } from "./encoding";
import { parseEventStream } from "./event-stream";
import type { Request } from "./request";
import { readBody } from "./transport";

type Extra = (request: Request, input: object) => void;

/** The second argument of a generated `createApi`. */
export interface ApiOptions {
  /** Checks successful answers against the SDK's schemas. Keys that it does not know pass. */
  validateResponses?: boolean | undefined;
}

interface Checkable {
  safeParse(
    value: unknown,
  ): { ok: true } | { ok: false; issues: { path: (string | number)[]; message: string }[] };
}

/** Sends the data as a form: files as they are, objects as JSON. */
export function sendsForm(encoding: "multipart" | "form"): Extra {
  return (request) => {
    const form = new FormData();
    const { data } = request["~state"];
    for (const [key, value] of Object.entries(data ?? {}) as [string, unknown][]) {
      const files = [value].flat().filter((item) => item instanceof Blob);
      for (const file of files) form.append(key, file);
      if (files.length === 0 && value !== undefined) form.append(key, toText(value));
    }
    if (data !== undefined)
      request.data(encoding === "form" ? new URLSearchParams([...form] as string[][]) : form);
  };
}

/** Refuses null for strings that travel as text, where it would arrive as the text "null". */
export function refusesNull(part: string, keys: string[]): Extra {
  return (_request, input) => {
    const values = (input as Record<string, Record<string, unknown> | undefined>)[part];
    const key = keys.find((one) => values?.[one] === null);
    if (key !== undefined)
      throw new TypeError(`${part}.${key} is sent as text, so it cannot be null. Leave it out.`);
  };
}

/** Gives a download as a Blob. `alsoJson` says that the route can answer 200 with data too. */
export function readsFile(alsoJson: boolean): Extra {
  return (request) => {
    const { read = readBody } = request["~state"];
    request["~state"].read = (response, label) => {
      const isData =
        alsoJson &&
        !response.headers.has("content-disposition") &&
        response.headers.get("content-type")?.includes("json");
      return response.status === 200 && !isData ? response.blob() : read(response, label);
    };
  };
}

function checked(
  value: unknown,
  schema: Checkable | false | undefined,
  response: Response,
  label: string,
): unknown {
  const result = schema && schema.safeParse(value);
  if (!result || result.ok) return value;
  const description = result.issues
    .map(({ path, message }) => `${["body", ...path].join(".")}: ${message}`)
    .join("; ");
  throw new ApiError(
    label,
    response.status,
    { error: "Invalid response", description, issues: result.issues },
    response.headers,
  );
}

/** Checks the JSON answers of the given statuses, if the options ask for it. */
export function validates(options: ApiOptions, schema: Checkable, statuses: number[]): Extra {
  return (request) => {
    if (!options.validateResponses) return;
    request["~state"].read = async (response, label) =>
      checked(
        await readBody(response, label),
        statuses.includes(response.status) && schema,
        response,
        label,
      );
  };
}

async function* eventsOf(
  response: Response,
  label: string,
  schema: Checkable | false | undefined,
  signals: AbortSignal[],
): AsyncGenerator {
  let cause: unknown;
  try {
    for await (const { type, data } of parseEventStream(response.body ?? new Blob().stream())) {
      for (const signal of signals) signal.throwIfAborted();
      if (type === "end") return;
      if (type === "message") yield checked(JSON.parse(data), schema, response, label);
      if (type !== "error") continue;
      const { status = 500, ...body } = JSON.parse(data) as { status?: number };
      throw new ApiError(label, status, body);
    }
  } catch (error) {
    if (error instanceof ApiError) throw error;
    cause = error;
  }
  for (const signal of signals) signal.throwIfAborted();
  throw new ApiError(label, 0, { error: "Stream cut off" }, undefined, cause);
}

/** Gives server-sent events as an async iterable, and makes the request itself one. */
export function readsEvents(schema?: Checkable | false): Extra {
  return (request) => {
    const { read = readBody, signals } = request["~state"];
    request["~state"].read = (response, label) =>
      response.headers.get("content-type")?.startsWith("text/event-stream")
        ? eventsOf(response, label, schema, signals)
        : read(response, label);
    Object.assign(request, {
      async *[Symbol.asyncIterator]() {
        yield* (await request) as AsyncIterable<unknown>;
      },
    });
  };
}
