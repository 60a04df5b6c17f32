import type { Eventually } from "../access/eventually";
import { brandOutcome, DontRespond, outcomeKind } from "../outcomes/outcomes";
import type { EncodedAnswer } from "../response/encode-result";
import type { RouteContext } from "./route-context";

/** An outcome that encodes itself. Adapters use it for answers that other people's code has begun. */
export class CustomOutcome extends DontRespond {
  readonly encode: (context: RouteContext) => Eventually<EncodedAnswer>;

  constructor(encode: CustomOutcome["encode"]) {
    super();
    this.encode = encode;
  }

  static {
    brandOutcome(this.prototype, "custom");
  }
}

export const isCustomOutcome = (value: unknown): value is CustomOutcome =>
  outcomeKind(value) === "custom";
