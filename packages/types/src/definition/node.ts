import type { AtomType, Json, Literal, Traits } from "./definition";

/** The keys and indexes that lead to a value. */
export type Path = (string | number)[];

/** Changes a value before it is checked. */
export interface Cleaner {
  readonly run: (value: unknown) => unknown;
  /** True for a built-in cleaner that never throws, has no side effects and creates no object, so it may run twice. */
  readonly pure: boolean;
  /** The cleaner also turns blank text into undefined, if the finished schema would not accept that text. */
  readonly dropsBlank?: boolean;
}

/** A user's function that runs once the type and the constraints hold. */
export type CheckOrTransform =
  | { readonly kind: "transform"; readonly run: (value: unknown) => unknown }
  | {
      readonly kind: "check" | "checkAsync";
      readonly run: (value: unknown) => unknown;
      readonly message: string;
      readonly path: Path;
    };

/** Another library's schema, which gives the verdict and the value. The node's own shape only describes. */
export interface Foreign {
  /** The library's name. An intersection has none, since it runs schemas of its own. */
  readonly vendor?: string;
  /** The node as the library describes it, before any method was chained. */
  readonly shape: Node;
  /** What the library is given for a value as it was sent. */
  readonly adapt: (value: unknown, dropsNulls: boolean) => unknown;
  /** How many of the value's keys the shape does not declare. A union chooses its alternative by that. */
  readonly countUndeclared: (value: unknown) => number;
  /** Throws `ValidationError`. */
  readonly validate: (value: unknown) => unknown;
  /** The same, for a schema that may have an asynchronous function. */
  readonly validateAsync?: ((value: unknown) => unknown) | undefined;
  /** It is known or likely to have one, so an endpoint runs it after access is granted. */
  readonly isAsync?: boolean | undefined;
  /** It takes undefined only because that is the library's default, so as a whole body or response it is required. */
  readonly isOptionalByDefault?: boolean | undefined;
  readonly describeOutput: () => Node;
}

/** The parts of a schema that are code, and so stay out of its definition. */
export interface Behaviour {
  readonly makeDefault?: () => unknown;
  /** How many steps were chained before `default()`. The default passes only through the transforms after those. */
  readonly stepsBeforeDefault?: number;
  readonly makeFallback?: () => unknown;
  readonly cleaners?: readonly Cleaner[];
  readonly steps?: readonly CheckOrTransform[];
  readonly formatCheck?: (text: string) => boolean;
  readonly foreign?: Foreign;
  /** The other library is asked about undefined too. `optional()`, `default()` and `required()` end that. */
  readonly passesAbsent?: boolean;
  /** Text from a query or a form is not converted, since a user's function in another library's schema reads it. */
  readonly takesText?: boolean;
  /** Whether a key that another library's schema does not name is declared by one of its patterns. */
  readonly isOtherKey?: (key: string) => boolean;
  readonly derive?: (row: never, db: never) => unknown;
  /** It was made by `paged()`. */
  readonly isPage?: boolean;
  /** The named type that this node refers to. Set only on nodes linked to a description's table of types. */
  readonly named?: NamedType;
}

/** An entry of a description's table of types. */
export interface NamedType {
  /** Unique in the table. */
  readonly key: string;
  /** As it was declared. Different types can share one. */
  readonly name: string;
  readonly node: Node;
}

export type Shape =
  | { readonly type: AtomType }
  | { readonly type: "value"; readonly value: Json }
  | { readonly type: "enum"; readonly options: readonly Literal[] }
  | {
      readonly type: "object";
      readonly keys: Readonly<Record<string, Node>>;
      /** What the other keys of a `loose` object hold. */
      readonly values?: Node | undefined;
    }
  | { readonly type: "map"; readonly values: Node }
  | { readonly type: "array"; readonly items: Node }
  | { readonly type: "tuple"; readonly elements: readonly Node[] }
  | { readonly type: "oneOf"; readonly alternatives: readonly Node[] }
  | { readonly type: "ref"; readonly ref: string; readonly resolve: () => Node };

/** The internal form of a schema, which the builders make and the engine runs. It is immutable. */
export type Node = Shape & Readonly<Traits> & { readonly behaviour?: Behaviour };

export const ANY: Node = { type: "/" };

export const DEFAULT_FILE_SIZE: number = 10 * 1024 * 1024;

export type NodeOf<Type extends Node["type"]> = Node & { readonly type: Type };

/** Whether a value arrives (`input`) or leaves (`output`). A default is optional only on the way in. */
export type Direction = "input" | "output";

export function hasDefault(node: Node): boolean {
  return node.default !== undefined || node.computedDefault === true;
}

/**
 * Whether an encoder leaves the key out when it has no value. The default of a field with a permission is
 * filled in before encoding, for callers who may see it.
 */
export function isSkippable(node: Node): boolean {
  return node.optional === true || node.permission !== undefined || node.onDemand === true;
}

/** Follows references to the node that has the structure. */
export function resolved(node: Node): Node {
  return node.type === "ref" ? resolved(node.resolve()) : node;
}
