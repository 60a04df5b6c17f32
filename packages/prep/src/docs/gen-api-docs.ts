export { getApi } from "../describe/get-api";
export { apiToMd } from "./api-to-md";
export { apiToHtml } from "./html/api-to-html";
export { apiToOpenApi } from "./openapi/api-to-open-api";
