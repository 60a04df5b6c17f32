import type { InputPart } from "@prepkit/types";
import type { Request } from "express";

/** The request, where `read` gives each part of the input. Its second argument gives the request's own. */
export function viewOf(
  req: Request,
  read: (part: InputPart, own: () => unknown) => unknown,
): Request {
  const valid = new Proxy(
    {},
    {
      get: (_, part) =>
        part === "headers" || part === "cookies"
          ? read(part, () => (req as { valid?: Record<string, unknown> }).valid?.[part] ?? {})
          : undefined,
    },
  );
  return new Proxy(req, {
    get(target, key): unknown {
      const own = (): unknown => Reflect.get(target, key);
      if (key === "valid") return valid;
      return key === "params" || key === "query" || key === "body" ? read(key, own) : own();
    },
  });
}
