/**
 * Names that a route's generated function cannot have. `then` is among them because a module that
 * exports it cannot be imported dynamically.
 */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield exports globalThis module require then
  client createApi fromDefinition input options runtime`.split(/\s+/),
);
