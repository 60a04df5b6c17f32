/** A response of supertest or superagent, or any object with a status and a parsed body. */
export interface ParsedResponse {
  status?: number;
  statusCode?: number;
  body?: unknown;
  text?: string;
  headers?: Record<string, unknown>;
}

/** A response, whichever client got it. */
export interface Observed {
  readonly status: number;
  /** Undefined when it is empty; the text when it is not JSON. */
  readonly body: unknown;
  readonly mediaType: string;
  readonly isHead: boolean;
  readonly header: (name: string) => string | undefined;
}

function bodyOf(text: string, mediaType: string): unknown {
  if (text === "") return undefined;
  try {
    return /json$/.test(mediaType) ? JSON.parse(text) : text;
  } catch {
    return text;
  }
}

const bare = (contentType: string | undefined): string =>
  (contentType?.split(";")[0] ?? "").trim().toLowerCase();

export function isFetchResponse(response: object): response is Response {
  return typeof (response as Partial<Response>).clone === "function";
}

export async function observeFetch(response: Response): Promise<Observed> {
  if (response.bodyUsed)
    throw new TypeError(
      "checkType() cannot see a body that was already read. Call it first: it leaves the body to you.",
    );
  return observeText(response, await response.clone().text());
}

export function observeText(response: Response, text: string): Observed {
  const header = (name: string): string | undefined => response.headers.get(name) ?? undefined;
  const mediaType = bare(header("content-type"));
  return {
    status: response.status,
    body: bodyOf(text, mediaType),
    mediaType,
    header,
    isHead: response.body === null && mediaType !== "",
  };
}

export function observeParsed(response: ParsedResponse): Observed {
  const status = response.status ?? response.statusCode;
  if (typeof status !== "number")
    throw new TypeError("checkType() takes a response. Await the request first.");
  const header = (name: string): string | undefined =>
    response.headers?.[name.toLowerCase()]?.toString();
  const mediaType = bare(header("content-type"));
  // supertest gives `{}` as the body of an empty response, so the text is the truth.
  const body = typeof response.text === "string" ? bodyOf(response.text, mediaType) : response.body;
  return {
    status,
    body,
    mediaType,
    header,
    isHead: (response as { req?: { method?: string } }).req?.method === "HEAD",
  };
}
