import { SchemaWriter } from "./schema-writer";
import { TypeWriter } from "./type-writer";

/**
 * The writers that all routes of an SDK share, so that each type, schema and constant is declared
 * once.
 */
export class SharedParts {
  readonly types: TypeWriter = new TypeWriter();
  /** Absent for an SDK with no schemas. */
  readonly schemas: SchemaWriter | undefined;
  private readonly names = new Map<string, string>();

  constructor(withSchemas: boolean) {
    this.schemas = withSchemas ? new SchemaWriter() : undefined;
  }

  /** Returns the name already registered for this code, or registers `name`. */
  registerName(source: string, name: string): string {
    if (!this.names.has(source)) this.names.set(source, name);
    return this.names.get(source) ?? name;
  }
}
