// The serializer calls `toJSON`, as JSON.stringify does. So an ObjectId fits `string()`, and a document fits its fields.
import type { AnyHttpCode, HttpCode, HttpError, HttpErrorWith } from "../outcomes/outcomes";

/** A date and a bigint are written as text. */
type FormOf<Value> = Value extends Date | bigint ? Value | string : Members<Value>;

/** It always has the virtual `id`, which Mongoose's types call optional. */
interface MongooseDocument {
  readonly $isDeleted: CallableFunction;
}

type Fields<Value> = { readonly [Key in keyof Value]: Sendable<Value[Key]> };

type Members<Value> = Value extends Date | CallableFunction
  ? Value
  : Value extends readonly (infer Item)[]
    ? Item[] extends Value
      ? readonly Sendable<Item>[]
      : { readonly [Index in keyof Value]: Sendable<Value[Index]> }
    : Value extends object
      ? | Fields<Value>
        | (Value extends { id: string } ? Fields<Omit<Value, "id">> & MongooseDocument : never)
      : Value;

interface WithJsonForm<Value> {
  toJSON(): FormOf<Exclude<Value, undefined>>;
}

/** The value, where it and each of its parts may also be something whose `toJSON()` gives that. */
export type Sendable<Value> = Members<Value> | WithJsonForm<Value>;

/** The same for each thing that a handler may return. */
export type SendableResult<Result> =
  Result extends HttpErrorWith<infer Status, infer Text, infer Data>
    ? HttpErrorWith<Status, Text, Sendable<Data>>
    : Result extends AnyHttpCode
      ? HttpCode<Result["status"], Sendable<Result["body"]>, Sendable<Result["headers"]>>
      : Result extends HttpError | { readonly "~outcome": string }
        ? Result
        : Result extends AsyncIterable<infer Event>
          ? AsyncIterable<Sendable<Event>>
          : Sendable<Result>;
