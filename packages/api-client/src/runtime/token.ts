const tokens = /* @__PURE__ */ new WeakMap<object, Map<unknown, object>>();

/**
 * A bearer token that renews itself when the server answers 401 "Token invalid".
 * @example
 * class ApiToken extends Token<User> {
 *   renewAPIToken(user: User) { return api.token.post({ data: { refresh: user.refresh } }); }
 * }
 * createClient({ baseUrl, token: new ApiToken({ refresh: token }) });
 */
export abstract class Token<User = unknown> {
  /** The current token. Set it in your constructor if you have one already. */
  protected _apiToken: string | undefined;
  #user: User;
  #renewal: Promise<string> | undefined;

  constructor(user: User) {
    this.#user = user;
  }

  /** Fetches a new token. Do not authenticate that request with this same token. */
  abstract renewAPIToken(user: User): PromiseLike<string>;

  /**
   * The key under which `getAPIToken` caches a user's token. By default, the user object itself.
   */
  static getUserKey(user: never): unknown {
    return user;
  }

  /** Returns this user's cached `Token`, or creates it, so that all requests share one renewal. */
  static getAPIToken<User, Made extends Token<User>>(
    this: (new (user: User) => Made) & Pick<typeof Token, "getUserKey">,
    user: User,
  ): Made {
    const byUser = tokens.get(this) ?? new Map<unknown, object>();
    const key = this.getUserKey(user as never);
    const token = (byUser.get(key) as Made | undefined) ?? new this(user);
    tokens.set(this, byUser.set(key, token));
    token.#user = user;
    return token;
  }

  /** Drops the token that `getAPIToken` keeps for a user, as on logging out. */
  static forget(user: unknown): void {
    tokens.get(this)?.delete(this.getUserKey(user as never));
  }

  /**
   * Returns the token to send. Pass a token that the server refused to renew it, unless it has been
   * renewed since.
   */
  async get(refused?: string): Promise<string> {
    if (!this.#renewal && this._apiToken && this._apiToken !== refused) return this._apiToken;
    return (this.#renewal ??= Promise.resolve(this.renewAPIToken(this.#user))
      .then((token) => (this._apiToken = token))
      .finally(() => (this.#renewal = undefined)));
  }
}
