import { getApi } from "../describe/get-api";
import { section } from "../describe/section";
import { apiToMd } from "../derive/markdown/api-to-md";
import { apiToHtml } from "../derive/html/api-to-html";
import { apiToOpenApi } from "../derive/openapi/api-to-open-api";

/**
 * The functions that describe an app, under one name, as in `@apparts/prep`.
 * @deprecated Use `getApi`, `apiToHtml`, `apiToMd`, `apiToOpenApi` and `section` themselves.
 */
export const genApiDocs: {
  readonly getApi: typeof getApi;
  readonly apiToHtml: typeof apiToHtml;
  readonly apiToMd: typeof apiToMd;
  readonly apiToOpenApi: typeof apiToOpenApi;
  readonly section: typeof section;
} = { section, getApi, apiToHtml, apiToMd, apiToOpenApi };
