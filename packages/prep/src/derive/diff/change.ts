/** A `warning` is a change that may break callers, where the description cannot tell. */
export type Severity = "breaking" | "warning" | "compatible";

export interface Finding {
  readonly severity: Severity;
  readonly text: string;
}

export interface Change extends Finding {
  /** A route's method and path, or for a named type, `type User`. */
  readonly route: string;
  /** For a named type: the routes that use it. */
  readonly affects?: readonly string[];
}

export const breaking = (text: string): Finding => ({ severity: "breaking", text });
export const warning = (text: string): Finding => ({ severity: "warning", text });
export const compatible = (text: string): Finding => ({ severity: "compatible", text });
export const breakingIf = (isBreaking: boolean, text: string): Finding =>
  (isBreaking ? breaking : compatible)(text);

export const REWORDED: Finding = compatible("docs, defaults or other details differ");
