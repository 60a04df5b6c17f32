import { ApiError } from "../runtime/api-error";
import { toJson } from "../runtime/encoding";
import type { Request } from "../runtime/request";
import type { Answer } from "../runtime/transport";

/** TanStack Query takes undefined for "no data yet", so an empty answer is null. */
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

export interface QueryOptions<Call extends Request> {
  queryKey: readonly unknown[];
  queryFn: (context: { signal: AbortSignal }) => Promise<DataOf<Call>>;
  /** Never set. TanStack Query infers the type of its errors from it. */
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

export interface MutationOptions<Call extends Request, Input> {
  mutationFn: (input: Input) => Promise<DataOf<Call>>;
  /** Never set. TanStack Query infers the type of its errors from it. */
  throwOnError?: (error: ErrorOf<Call>) => boolean;
}

/** It always rejects with the error, where a request that a catcher took would reject with `false`. */
async function run<Call extends Request>(request: Call): Promise<DataOf<Call>> {
  const result = (await request.result()) as Answer | { ok: false; status: number; body: unknown };
  const { method, path } = request["~state"];
  if (!result.ok) throw new ApiError(`${method} ${path}`, result.status, result.body);
  return (result.data ?? null) as DataOf<Call>;
}

/**
 * Options for `useQuery`. The key starts with the path's segments, so a prefix such as `["user"]` invalidates all below it.
 * @example
 * useQuery(queryOptions(api.user.byUserId.get, { params: { userId } }));
 * useQuery(queryOptions(() => api.user.get().auth(token)));
 */
export function queryOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  ...input: NoInfer<Input>
): QueryOptions<Call> {
  // A request is not sent until it is awaited, so this one only lends its parts.
  const { method: verb, path, version, query, data, headers: own } = method(...input)["~state"];
  const headers = { ...Object.fromEntries(own), cookie: undefined };
  return {
    queryKey: [
      ...path.split("/").filter(Boolean),
      JSON.parse(toJson({ method: verb, version, query, data, headers })),
    ],
    queryFn: ({ signal }) => run(method(...input).signal(signal)),
  };
}

/**
 * Options for `useMutation`. The variables are the method's input.
 * @example
 * useMutation(mutationOptions(api.user.name.put)).mutate({ params: { userId }, data: { name } });
 */
export function mutationOptions<Input extends unknown[], Call extends Request>(
  method: (...input: Input) => Call,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- TanStack Query's way to say that mutate() needs no argument
): MutationOptions<Call, [] extends Input ? Input[0] | void : Input[0]> {
  return { mutationFn: (input) => run(method(...([input] as Input))) };
}
