export interface Finding {
  readonly isBreaking: boolean;
  readonly text: string;
}

export interface Change extends Finding {
  /** A route's method and path, or for a named type, `type User`. */
  readonly route: string;
  /** For a named type: the routes that use it. */
  readonly affects?: readonly string[];
}

export const breaking = (text: string): Finding => ({ isBreaking: true, text });
export const compatible = (text: string): Finding => ({ isBreaking: false, text });

export const REWORDED: Finding = compatible("docs, defaults or other details differ");
