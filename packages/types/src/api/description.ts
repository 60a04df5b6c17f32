import type { Definition } from "../definition/definition";

export const inputParts = ["params", "query", "headers", "cookies", "body"] as const;

/** A part of a request. */
export type InputPart = (typeof inputParts)[number];

/** A way to encode a request's body. */
export type BodyFormat = "json" | "form" | "multipart" | "text";

/** How a caller proves who they are: an OpenAPI security scheme. */
export type SecurityScheme =
  | {
      /** The kind of scheme, as OpenAPI names it. */
      type: "http";
      /** The first word of the Authorization header, such as `bearer`. */
      scheme: string;
      /** A hint at the kind of token, such as `JWT`. */
      bearerFormat?: string;
      /** Markdown for the docs. */
      description?: string;
    }
  | {
      /** The kind of scheme, as OpenAPI names it. */
      type: "apiKey";
      /** The part of the request that has the key. */
      in: "header" | "query" | "cookie";
      /** The name of the header, the query parameter or the cookie. */
      name: string;
      /** Markdown for the docs. */
      description?: string;
    }
  | {
      /** The kind of scheme, as OpenAPI names it. */
      type: "oauth2";
      /** The ways to get a token. */
      flows: Partial<Record<FlowName, OAuthFlow>>;
      /** Markdown for the docs. */
      description?: string;
    }
  | {
      /** The kind of scheme, as OpenAPI names it. */
      type: "openIdConnect";
      /** The address of the provider's discovery document. */
      openIdConnectUrl: string;
      /** Markdown for the docs. */
      description?: string;
    };

type FlowName = "authorizationCode" | "clientCredentials" | "implicit" | "password";

interface OAuthFlow {
  authorizationUrl?: string;
  tokenUrl?: string;
  refreshUrl?: string;
  /** What each scope means. Those that routes demand are added. */
  scopes?: Record<string, string>;
}

/** What a JWT must state. */
interface TokenDemands {
  issuer?: string[];
  audience?: string[];
  /** The `typ` of its header. */
  typ?: string[];
  /** Present if the rule limits them. */
  algorithms?: string[];
  claims?: Definition;
}

/** Who may call a route. A `rule` with no description is a plain function, about which nothing is known. */
export type AccessDescription =
  | {
      /** Whether it is public, one rule, or a combination of rules. */
      kind: "anybody";
    }
  | {
      /** Whether it is public, one rule, or a combination of rules. */
      kind: "rule";
      /** Who passes, in words. */
      description?: string;
      /** How a caller proves who they are. */
      scheme?: SecurityScheme;
      /** What a JWT must state. */
      token?: TokenDemands;
      /** The scopes that a token must have. */
      scopes?: string[];
      /** The other sites whose pages may send unsafe requests with its cookie. */
      origins?: string[];
    }
  | {
      /** Whether it is public, one rule, or a combination of rules. */
      kind: "and" | "or";
      /** The rules that are combined. */
      rules: AccessDescription[];
    };

/** One response that a route can send. */
export interface ResponseDescription {
  /** The HTTP status. */
  status: number;
  /** `manual` is written by the handler itself. `empty` has no body. */
  kind: "json" | "error" | "empty" | "manual" | "file" | "events";
  /** Whether the handler, an access rule or prepkit itself gives it. */
  source: "handler" | "access" | "framework";
  /** The text of an `error`. */
  error?: string;
  /** The body of a `json` or an `error`, or one event of `events`. */
  body?: Definition;
  /** The data of an error in a custom envelope. Only the app knows where in the body it goes. */
  data?: Definition;
  /** The type of a file. */
  mediaType?: string;
  /** The events have ids, and the stream goes on from the header Last-Event-ID. */
  resumable?: true;
  /** The declared headers. */
  headers?: Definition;
  /** Markdown for the docs. */
  description?: string;
}

/** A route. In version 1 it is self-contained, with no references to shared types. */
export interface RouteDescription {
  /** In lower case. */
  method: string;
  /** The full path, in Express 5's syntax. */
  path: string;
  /** The heading in the docs. */
  title?: string;
  /** Markdown for the docs. */
  description?: string;
  /** The route's place in the SDK, if it states one. */
  name?: string;
  /** `true`, or what to use instead. */
  deprecated?: boolean | string;
  /** It is marked as beta. */
  beta?: boolean;
  /** It is marked as experimental. */
  experimental?: boolean;
  /** Agents can call it through MCP. With no `name`, it has the SDK's, with `_` for `.`. */
  tool?: {
    /** The route's place in the SDK, if it states one. */
    name?: string;
  };
  /** The `id` of its section. */
  section?: string;
  /** Who may call it. */
  access: AccessDescription;
  /** The schema of each declared part of the request. */
  receives: Partial<Record<InputPart, Definition>>;
  /** The other schema libraries that check its input. */
  libraries?: string[];
  /** Present when there is a body. */
  accepts?: BodyFormat[];
  /** In bytes. Present when the route has a body and sets the option. */
  bodyLimit?: number;
  /** The route reads the body's exact bytes. With no `receives.body`, it takes any. */
  rawBody?: true;
  /** Null is read as absent in a field that is optional and not nullable. */
  nulls?: "absent";
  /** The route returns `{ data, total?, next? }`, and accepts `next` as the `cursor` query parameter. */
  paged?: true;
  /** The route takes the header Idempotency-Key, and replays its answer to a repeated request. */
  idempotency?: { required?: true };
  /** A caller gets `limit` requests in `seconds`, as far as the limiter says. */
  rateLimit?: {
    /** The route's place in the SDK, if it states one. */
    name: string;
    limit?: number;
    seconds?: number;
  };
  /** Every response that it can send. */
  returns: ResponseDescription[];
  /** Present if errors are RFC 9457 problem details. */
  errorFormat?: "problem";
  /**
   * Present if errors use the app's own envelope, which is then their `body`. `textAt` is the path to the error
   * text in it.
   */
  errorEnvelope?: { textAt?: (string | number)[] };
}

/** A heading of the docs, under which routes stand. */
export interface SectionDescription {
  /** What a route's `section` refers to. */
  id: string;
  /** The heading. */
  title: string;
  /** Markdown for the docs. */
  description?: string;
}

/** What `getApi(app)` returns. Each route stands alone, so a type is repeated wherever it is used. */
export interface ApiDescription {
  /** The format's version. */
  version: 1;
  /** The routes, in the app's order. */
  routes: RouteDescription[];
  /** The headings under which they stand. */
  sections: SectionDescription[];
}

/** What `getApi(app, { version: 2 })` returns. A named type is listed once, and `{ type: "ref", ref }` refers to it. */
export interface ApiDescriptionV2 {
  /** The format's version. */
  version: 2;
  /** The routes, in the app's order. */
  routes: RouteDescription[];
  /** The headings under which they stand. */
  sections: SectionDescription[];
  /** By name. Where two types share one, the second has a numbered key and states its `name`. */
  types: Record<string, Definition>;
}

/** A description of either version. The docs, the OpenAPI file and the SDK are made from this alone. */
export type AnyApiDescription = ApiDescription | ApiDescriptionV2;
