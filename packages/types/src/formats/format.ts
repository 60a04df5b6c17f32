import { schemaFor } from "../builders/chain";
import type { Schema } from "../builders/schema";

/** No value of these formats is longer. The limit bounds the time that a library's patterns can take. */
const MAX_LENGTH = 2084;

interface Format {
  /** The `format` of JSON Schema. */
  readonly name: string;
  /** Completes "Expected ...". */
  readonly expected: string;
  readonly test: (text: string) => boolean;
  /** The first that passes becomes the example in the docs. */
  readonly examples: readonly string[];
  readonly maxLength?: number;
  /** The source of a pattern that takes the same texts. */
  readonly pattern?: string | undefined;
}

export function format({
  name,
  expected,
  test: given,
  examples,
  maxLength = MAX_LENGTH,
  pattern,
}: Format): Schema<string> {
  const test = (text: string): boolean => {
    try {
      return text.length <= maxLength && given(text);
    } catch (error) {
      // validator.js measures bytes with encodeURI, which throws on half a surrogate pair.
      if ((error as Error).name === "URIError") return false;
      throw error;
    }
  };
  const example = examples.find(test);
  return schemaFor({
    type: "string",
    format: name,
    formatText: expected,
    ...(example === undefined ? {} : { examples: [example] }),
    ...(pattern === undefined ? {} : { formatPattern: pattern }),
    behaviour: { formatCheck: test },
  });
}
