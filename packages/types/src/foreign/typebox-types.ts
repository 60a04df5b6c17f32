// Only TypeBox can compute a schema's type. The build lets these imports fail where it is not installed.
import type * as Earlier from "@sinclair/typebox";
// eslint-disable-next-line no-restricted-imports -- only its types
import type * as TypeBox from "typebox";

interface Sides<Input, Output, Absent> {
  readonly input: Input | Absent;
  readonly output: Output | Absent;
}

export type TypeBoxTypes<S> = S extends { readonly "~kind": string }
  ? Sides<
      TypeBox.Static<S>,
      TypeBox.StaticDecode<S>,
      S extends TypeBox.TOptional ? undefined : never
    >
  : S extends Earlier.TSchema
    ? Sides<
        Earlier.Static<S>,
        Earlier.StaticDecode<S>,
        S extends Earlier.TOptional<Earlier.TSchema> ? undefined : never
      >
    : never;
