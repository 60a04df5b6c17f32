import { createClient, Token } from "@prepkit/api-client";
import { createApi, type Access, type Api } from "./sdk.generated";

/** For the routes that need no token. */
export const publicApi: Api = createApi(createClient({ baseUrl: "" }));

/** Kept only in memory. The HttpOnly session cookie gets a new one. */
class SessionToken extends Token<() => void> {
  constructor(token: string, onEnded: () => void) {
    super(onEnded);
    this._apiToken = token;
  }

  async renewAPIToken(onEnded: () => void): Promise<string> {
    return (await publicApi.token.post().on401SessionEnded(onEnded)).token;
  }
}

export function apiFor({ token }: Access, onEnded: () => void): Api {
  return createApi(createClient({ baseUrl: "", token: new SessionToken(token, onEnded) }));
}
