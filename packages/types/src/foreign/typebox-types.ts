// Only TypeBox can compute a schema's type. The build lets these imports fail where it is not installed.
import type * as Earlier from "@sinclair/typebox";
// eslint-disable-next-line no-restricted-imports -- only its types
import type * as TypeBox from "typebox";

export type TypeBoxTypes<S> = S extends { readonly "~kind": string }
  ? { readonly input: TypeBox.Static<S>; readonly output: TypeBox.StaticDecode<S> }
  : S extends Earlier.TSchema
    ? { readonly input: Earlier.Static<S>; readonly output: Earlier.StaticDecode<S> }
    : never;
