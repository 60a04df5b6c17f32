/** What a route's function cannot be called. A module that exports `then` could not be imported dynamically. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while
  with yield exports globalThis module require then
  client createApi fromDefinition input options runtime`.split(/\s+/),
);
