import { enumOf, int, obj, string } from "@prepkit/types";
import { anybody, HttpError, httpErrorSchema, prepare } from "../../index";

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

// A subclass may have a code of its own, of any type.
class Coded extends HttpError<404, "Gone"> {
  override code = "E_GONE";
}
const coded: HttpError = new Coded(404, "Gone");
