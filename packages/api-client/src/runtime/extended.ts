type OnDemandKeys<Value> = "~onDemand" extends keyof Value
  ? Value["~onDemand"] & keyof Value
  : never;
type Below<Asked, Key> = Key extends keyof Asked ? NonNullable<Asked[Key]> : unknown;
type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};

/** A result with the on-demand fields that `Asked` names, and without the others. */
export type Extended<Value, Asked> = Value extends readonly unknown[]
  ? { [Index in keyof Value]: Extended<Value[Index], Asked> }
  : Value extends Blob | string | number | boolean | null | undefined
    ? Value
    : Value extends AsyncIterable<infer Event>
      ? AsyncIterable<Extended<Event, Asked>>
      : Value extends object
        ? string extends keyof Value
          ? { [Key in keyof Value]: Extended<Value[Key], Asked> }
          : Flat<
              {
                [
                  Key in keyof Value as Key extends OnDemandKeys<Value> | "~onDemand" ? never : Key
                ]: Extended<Value[Key], Below<Asked, Key>>;
              } & {
                [Key in OnDemandKeys<Value> & keyof Asked]:
                  | Extended<Exclude<Value[Key], undefined>, Below<Asked, Key>>
                  | Extract<Asked[Key], undefined>;
              }
            >
        : Value;

/** What `result()` gives for a call that asks for on-demand fields. */
export type ExtendedOutcome<Outcome, Asked> = Outcome extends { ok: true; data: infer Data }
  ? Flat<Omit<Outcome, "data"> & { data: Extended<Data, Asked> }>
  : Outcome;

/** A named type used as input: each optional key also accepts an explicit undefined. */
export type Given<Value> = Value extends readonly unknown[]
  ? { [Index in keyof Value]: Given<Value[Index]> }
  : Value extends Blob | string | number | boolean | null | undefined
    ? Value
    : Value extends object
      ? {
          [Key in keyof Value]:
            | Given<Value[Key]>
            | (Partial<Pick<Value, Key>> extends Pick<Value, Key> ? undefined : never);
        }
      : Value;
