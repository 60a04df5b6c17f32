import type { StandardProps, StandardSchema } from "../json-schema/standard-types";
import { TARGET, type Adapter } from "./adapter";
import { arkTypeAdapter } from "./libraries/arktype";
import { joiAdapter } from "./libraries/joi";
import { isTypeBox, typeBoxAdapter } from "./libraries/typebox";
import { valibotAdapter } from "./libraries/valibot";
import { yupAdapter } from "./libraries/yup";
import { zod3Adapter } from "./libraries/zod3";
import { zod4Adapter } from "./libraries/zod4";

function standardAdapter(schema: StandardSchema): Adapter {
  const props = schema["~standard"];
  const { vendor, jsonSchema } = props as Pick<StandardProps, "vendor"> & Partial<StandardProps>;
  const validate: Adapter["validate"] = (value) => props.validate(value);
  return {
    vendor,
    describe: jsonSchema && ((direction) => jsonSchema[direction]({ target: TARGET })),
    validate,
    validateAsync: validate,
    dropsUndeclared: "before",
    hidesPresence: true,
  };
}

/** The function that adapts a schema of another library, or undefined for any other value. None of them is imported. */
export function adapterMakerFor(value: unknown): ((schema: never) => Adapter) | undefined {
  if (Object(value) !== value) return undefined;
  const schema = value as Record<string | symbol, unknown>;
  const { vendor, validate } = Object(schema["~standard"]) as Partial<StandardProps>;
  if (typeof schema.safeParseAsync === "function" && (schema._zod ?? schema._def))
    return schema._zod ? zod4Adapter : zod3Adapter;
  if (schema.$_root && typeof schema.describe === "function") return joiAdapter;
  if (schema.__isYupSchema__ === true) return yupAdapter;
  if (typeof validate !== "function") return isTypeBox(schema) ? typeBoxAdapter : undefined;
  if (vendor === "valibot") return valibotAdapter;
  return vendor === "arktype" && typeof schema.expression === "string"
    ? arkTypeAdapter
    : standardAdapter;
}
