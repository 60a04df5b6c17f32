import type { Traits } from "./definition";

/** What each trait is for. A new trait does not compile until it is listed here. */
interface TraitRoles {
  min: "constraint";
  max: "constraint";
  format: "constraint";
  patterns: "constraint";
  multipleOf: "constraint";
  unique: "constraint";
  mediaTypes: "constraint";

  exclusiveMin: "part of a constraint";
  exclusiveMax: "part of a constraint";
  formatText: "part of a constraint";
  formatPattern: "part of a constraint";
  messages: "part of a constraint";

  optional: "presence";
  nullable: "presence";
  default: "presence";
  computedDefault: "presence";
  requiredIf: "presence";
  permission: "presence";
  onDemand: "presence";
  unknownKeys: "presence";

  description: "docs";
  title: "docs";
  examples: "docs";
  semantic: "docs";
  name: "docs";
  deprecated: "docs";
  beta: "docs";
  experimental: "docs";
  cleaning: "docs";
  conversions: "docs";
  checks: "docs";

  public: "model";
  key: "model";
  auto: "model";
  readOnly: "model";
  version: "model";
  derived: "model";
  mapped: "model";
}

type ConstraintName = {
  [Name in keyof Traits]-?: TraitRoles[Name] extends "constraint" ? Name : never;
}[keyof Traits];

/** A table with an entry for every constraint. The engine, JSON Schema, the diff and the samples each have one. */
export type ByConstraint<Entry> = Readonly<Record<ConstraintName, Entry>>;
