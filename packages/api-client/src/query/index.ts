import type { ApiError } from "../runtime/api-error";
import { atCursor, nextOf, type Page, type PagedCall } from "../runtime/pages";
import type { Request } from "../runtime/request";
import type { RouteSpec } from "../runtime/route";
import type { Answer } from "../runtime/transport";
import { dataOf, keyOf } from "./keys";
import type { SkipToken, Tagged } from "./tanstack-types";

export { pathKey } from "./keys";

/** TanStack Query treats undefined as "no data yet", so an empty response becomes null. */
type DataOf<Call extends Request> = undefined extends Call["~data"]
  ? Exclude<Call["~data"], undefined> | null
  : Call["~data"];

type ErrorFor<Outcome> = Outcome extends {
  ok: false;
  status: infer Status;
  error: infer Text;
  body: infer Body;
}
  ? ApiError<Body> & { readonly status: Status; readonly error: Text }
  : never;

/** The errors of a call, as a union that narrows by `status` and `error`. */
export type ErrorOf<Call extends Request> = unknown extends Call["~outcome"]
  ? ApiError
  : ErrorFor<Call["~outcome"]>;

/** What `queryOptions` gives, for `useQuery`. */
export interface QueryOptions<Call extends Request> {
  /** The path's segments, then the rest of the input. */
  queryKey: readonly unknown[];
  /** Sends the request, and aborts it with the query. */
  queryFn: (context: { signal: AbortSignal }) => Promise<DataOf<Call>>;
  /** Never set. TanStack Query infers the type of its errors from it. */
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

/**
 * Options whose key is tagged with the data type, so that `getQueryData` and similar methods infer
 * it.
 */
export interface TaggedQueryOptions<Call extends Request> extends QueryOptions<Call> {
  /** The path's segments, then the rest of the input. */
  get queryKey(): Tagged<DataOf<Call>, ErrorOf<Call>>;
  set queryKey(key: readonly unknown[]);
}

/** The options of a query whose input may be `skipToken`. */
export interface SkippableQueryOptions<Call extends Request> extends Omit<
  TaggedQueryOptions<Call>,
  "queryFn"
> {
  /** Sends the request, or is `skipToken` while the input is. */
  queryFn: QueryOptions<Call>["queryFn"] | SkipToken;
}

/** An input whose path parameters may still be missing. */
type Pending<Input> = Input extends { params: infer Params }
  ? Omit<Input, "params"> & { params: { [Key in keyof Params]: Params[Key] | null | undefined } }
  : Input;
type EachPending<Input extends unknown[]> = { [Index in keyof Input]: Pending<Input[Index]> };

/** What `mutationOptions` gives, for `useMutation`. */
export interface MutationOptions<Call extends Request, Input> {
  /** Calls the method with the mutation's variables as its input. */
  mutationFn: (input: Input) => Promise<DataOf<Call>>;
  /** Never set. TanStack Query infers the type of its errors from it. */
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

/**
 * Sends the request and returns its data. A failure always rejects with the `ApiError`, even where
 * a catcher ran and the request itself would reject with `false`.
 */
async function run<Call extends Request>(request: Call): Promise<DataOf<Call>> {
  const result = (await request.result()) as Answer | { ok: false };
  if (!result.ok) throw request["~state"].error as ApiError;
  return (result.data ?? null) as DataOf<Call>;
}

function queryKeyOf(start: () => Request, isSkipped: boolean, infinite?: true): unknown[] {
  try {
    // A request is not sent until it is awaited, so this one is built only to read its state.
    const state = start()["~state"];
    const { method, path, version, query, headers: own } = state;
    const headers = { ...Object.fromEntries(own), cookie: undefined };
    return keyOf(path, {
      method,
      version,
      query,
      data: dataOf(state),
      headers,
      pending: isSkipped || undefined,
      infinite,
    });
  } catch (error) {
    // The query may be disabled until its input is complete, so it still gets a key. If it runs, it
    // throws the same error again.
    const {
      method,
      version,
      path = [],
    } = (Object(error) as { "~route"?: RouteSpec })["~route"] ?? {};
    const text = path.map((part) => (typeof part === "string" ? part : ":")).join("");
    return keyOf(text, { method, version, pending: true, infinite });
  }
}

/** Returns `queryKey` and `queryFn`. If the input is `skipToken`, that becomes the `queryFn`. */
function skippable(
  method: (...input: unknown[]) => Request,
  input: unknown[],
  queryFn: unknown,
  infinite?: true,
): object {
  const [first] = input;
  const isSkipped = typeof first === "symbol";
  return {
    queryKey: queryKeyOf(() => (isSkipped ? method() : method(...input)), isSkipped, infinite),
    queryFn: isSkipped ? first : queryFn,
  };
}

/**
 * Options for `useQuery`. The key starts with the path's segments, so `pathKey("user", 1)` invalidates all below that path.
 * @example
 * useQuery(queryOptions(api.user.byUserId.get, { params: { userId } }));
 * useQuery(queryOptions(() => api.user.get().auth(token)));
 */
export function queryOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  ...input: NoInfer<Input | EachPending<Input>>
): TaggedQueryOptions<Call>;
/** With `skipToken` in place of the input, the query waits. */
export function queryOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  input: NoInfer<Pending<Input[0]>> | SkipToken,
): SkippableQueryOptions<Call>;
// `ReturnType` and `Parameters` read the last signature.
export function queryOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  ...input: NoInfer<Input>
): QueryOptions<Call>;
export function queryOptions(
  method: (...input: unknown[]) => Request,
  ...input: unknown[]
): object {
  return skippable(method, input, async ({ signal }: { signal: AbortSignal }) =>
    run(method(...input).signal(signal)),
  );
}

type Cursor = string | undefined;

/** What `infiniteQueryOptions` gives, for `useInfiniteQuery`. */
export interface InfiniteQueryOptions<Call extends Request> {
  /** The path's segments, then the rest of the input. */
  get queryKey(): Tagged<{ pages: Call["~data"][]; pageParams: Cursor[] }, ErrorOf<Call>>;
  set queryKey(key: readonly unknown[]);
  /** Sends the request, and aborts it with the query. */
  queryFn: (context: { signal: AbortSignal; pageParam: Cursor }) => Promise<Call["~data"]>;
  /** The first page's cursor, if the input has one. */
  initialPageParam: Cursor;
  /** Gives a page's `next`. */
  getNextPageParam: (last: Call["~data"], all: unknown, cursor: Cursor) => Cursor;
  /** Never set. TanStack Query infers the type of its errors from it. */
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

/**
 * Options for `useInfiniteQuery`, for a route that returns `paged()`.
 * @example
 * const { data, fetchNextPage } = useInfiniteQuery(infiniteQueryOptions(api.tag.get, { query: { limit: 20 } }));
 */
export function infiniteQueryOptions<Input extends unknown[], Call extends PagedCall>(
  method: (...input: Input) => Call,
  ...input: NoInfer<Input | EachPending<Input>>
): InfiniteQueryOptions<Call>;
/** With `skipToken` in place of the input, the query waits. */
export function infiniteQueryOptions<Input extends unknown[], Call extends PagedCall>(
  method: (...input: Input) => Call,
  input: NoInfer<Pending<Input[0]>> | SkipToken,
): Omit<InfiniteQueryOptions<Call>, "queryFn"> & {
  queryFn: InfiniteQueryOptions<Call>["queryFn"] | SkipToken;
};
export function infiniteQueryOptions(
  method: (...input: unknown[]) => Request,
  ...input: unknown[]
): object {
  const queryFn = async ({
    signal,
    pageParam,
  }: {
    signal: AbortSignal;
    pageParam: Cursor | null;
  }): Promise<unknown> => run(atCursor(method(...input), pageParam ?? undefined).signal(signal));
  return {
    // The key is marked as infinite, because a plain query with the same input caches data of
    // another shape.
    ...skippable(method, input, queryFn, true),
    initialPageParam: undefined,
    getNextPageParam: (last: Page, _all: unknown, cursor: Cursor) => nextOf(last, cursor),
  };
}

/**
 * Options for `useMutation`. The variables are the method's input.
 * @example
 * useMutation(mutationOptions(api.user.name.put)).mutate({ params: { userId }, data: { name: "Ada" } });
 */
export function mutationOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- TanStack Query's way to say that mutate() needs no argument
): MutationOptions<Call, [] extends Input ? Input[0] | void : Input[0]> {
  return { mutationFn: (input) => run(method(...([input] as Input))) };
}
