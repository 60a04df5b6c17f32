import {
  any,
  base64,
  bigint,
  boolean,
  date,
  email,
  file,
  float,
  hex,
  id,
  int,
  isoDate,
  isoDateTime,
  isoTime,
  nill,
  phoneISD,
  string,
  uuid,
  uuidv4,
} from "./atoms";
import { array, enumOf, lazy, obj, objValues, onDemand, oneOf, tuple, value } from "./compounds";
import { paged, pageQuery } from "./pages";

/**
 * The builders, under one name. It is spelled out because the bundler breaks the CommonJS types of a namespace.
 * @example
 * schema.obj({ name: schema.string() });
 */
export const schema: {
  readonly any: typeof any;
  readonly array: typeof array;
  readonly base64: typeof base64;
  readonly bigint: typeof bigint;
  readonly boolean: typeof boolean;
  readonly date: typeof date;
  readonly email: typeof email;
  readonly enumOf: typeof enumOf;
  readonly file: typeof file;
  readonly float: typeof float;
  readonly hex: typeof hex;
  readonly id: typeof id;
  readonly int: typeof int;
  readonly isoDate: typeof isoDate;
  readonly isoDateTime: typeof isoDateTime;
  readonly isoTime: typeof isoTime;
  readonly lazy: typeof lazy;
  readonly nill: typeof nill;
  readonly obj: typeof obj;
  readonly objValues: typeof objValues;
  readonly onDemand: typeof onDemand;
  readonly oneOf: typeof oneOf;
  readonly paged: typeof paged;
  readonly pageQuery: typeof pageQuery;
  readonly phoneISD: typeof phoneISD;
  readonly string: typeof string;
  readonly tuple: typeof tuple;
  readonly uuid: typeof uuid;
  readonly uuidv4: typeof uuidv4;
  readonly value: typeof value;
} = {
  any,
  array,
  base64,
  bigint,
  boolean,
  date,
  email,
  enumOf,
  file,
  float,
  hex,
  id,
  int,
  isoDate,
  isoDateTime,
  isoTime,
  lazy,
  nill,
  obj,
  objValues,
  onDemand,
  oneOf,
  paged,
  pageQuery,
  phoneISD,
  string,
  tuple,
  uuid,
  uuidv4,
  value,
};
