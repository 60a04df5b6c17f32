import { array, obj, string } from "@prepkit/types";
import { anybody, createPrepare, prepare, type ErrorEnvelope } from "../../index";

const hasAccess = anybody;

const schema = obj({ errors: array(string()) });
const errorFormat: ErrorEnvelope<typeof schema> = {
  schema,
  encode: ({ error }) => ({ errors: [error] }),
};
createPrepare({ errorFormat });
prepare(
  { hasAccess, errorFormat: { schema, encode: ({ status }, req) => [status.toFixed(), req.path] } },
  () => 1,
);
export const wrong: ErrorEnvelope<typeof schema> = {
  schema,
  // @ts-expect-error -- errors is a list
  encode: ({ error }) => ({ errors: error }),
};
