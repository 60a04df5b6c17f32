import type { JsonSchema, SecurityScheme } from "@prepkit/types";

export type Content = Record<string, { schema: JsonSchema; [member: string]: unknown }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header" | "cookie";
  required: boolean;
  description?: string;
  deprecated?: boolean;
  style?: string;
  explode?: boolean;
  schema?: JsonSchema;
  content?: Content;
}

export interface ResponseObject {
  description: string;
  content?: Content;
  headers?: Record<string, { schema: JsonSchema; required: boolean; description?: string }>;
}

export interface Operation {
  operationId: string;
  summary: string;
  description?: string;
  tags?: string[];
  deprecated?: boolean;
  security: Record<string, string[]>[];
  /** Set only for a route outside the `basePath`. */
  servers?: OpenApiDocument["servers"];
  parameters?: Parameter[];
  requestBody?: { required: boolean; description?: string; content: Content };
  responses: Record<string, ResponseObject>;
  [extension: `x-${string}`]: unknown;
}

/** An OpenAPI 3.1 document. */
export interface OpenApiDocument {
  openapi: "3.1.0";
  info: { title: string; version: string; description?: string };
  servers: { url: string; description?: string }[];
  tags: { name: string; description?: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: {
    schemas: Record<string, JsonSchema>;
    securitySchemes: Record<string, SecurityScheme>;
  };
}
