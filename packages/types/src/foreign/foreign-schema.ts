import type { TypeBoxTypes } from "./typebox-types";

/** Any Standard Schema, whether or not it can describe itself. */
interface Standard<Types = unknown> {
  readonly "~standard": { readonly version: 1; readonly vendor: string; readonly types?: Types };
}

/** zod before 3.24. */
interface EarlyZod<Input = unknown, Output = unknown> {
  readonly _input: Input;
  readonly _output: Output;
  safeParseAsync: CallableFunction;
}

interface Joi17<Result = unknown> {
  prefs: CallableFunction;
  validate(value: never): Result;
}

/** Yup before 1.7. */
interface EarlyYup<Output = unknown> {
  readonly __outputType: Output;
}

type TypeBox =
  { readonly "~kind": string } | { readonly static: unknown; readonly params: unknown[] };

/** A schema of zod, valibot, ArkType, Yup, TypeBox or Joi, or any other Standard Schema. */
export type ForeignSchema = Standard | EarlyZod | Joi17 | EarlyYup | TypeBox;

interface Sides<Input, Output> {
  readonly input: Input;
  readonly output: Output;
}

/** The types that the library gives a schema's input and output. */
export type ForeignTypes<S> =
  S extends Standard<infer Types>
    ? NonNullable<Types> extends Sides<unknown, unknown>
      ? NonNullable<Types>
      : Sides<unknown, unknown>
    : S extends EarlyZod<infer Input, infer Output>
      ? Sides<Input, Output>
      : S extends Joi17<infer Result>
        ? Extract<Result, { error: undefined }> extends { value: infer Value }
          ? Sides<Value, Value>
          : Sides<unknown, unknown>
        : S extends EarlyYup<infer Output>
          ? Sides<Output, Output>
          : TypeBoxTypes<S>;
