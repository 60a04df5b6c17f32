import { array, enumOf, int, obj, string } from "@prepkit/types";
import {
  anybody,
  createPrepare,
  HttpError,
  httpErrorSchema,
  prepare,
  type ErrorEnvelope,
} from "../../index";

const hasAccess = anybody;
const data = obj({ left: int(), reason: enumOf(["sold", "lost"]) });
const returns = [string(), httpErrorSchema(409, "Out of stock", data)] as const;
const error = new HttpError(409, "Out of stock");

prepare({ hasAccess, returns }, () => error.with({ left: 2, reason: "sold" }));
prepare({ hasAccess, returns }, async () =>
  new HttpError(409, "Out of stock").with({ left: 2, reason: "lost" }),
);
// @ts-expect-error -- the data is missing
prepare({ hasAccess, returns }, () => error);
// @ts-expect-error -- left is a number
prepare({ hasAccess, returns }, () => error.with({ left: "2", reason: "sold" }));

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

// A subclass may have a code of its own, of any type.
class Coded extends HttpError<404, "Gone"> {
  override code = "E_GONE";
}
const coded: HttpError = new Coded(404, "Gone");
