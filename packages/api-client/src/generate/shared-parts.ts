import { SchemaWriter } from "./schema-writer";
import { TypeWriter } from "./type-writer";

/** What all the routes of an SDK write to, so that each thing stands in it once. */
export class SharedParts {
  readonly types: TypeWriter = new TypeWriter();
  /** Absent for an SDK with no schemas. */
  readonly schemas: SchemaWriter | undefined;
  private readonly names = new Map<string, string>();

  constructor(withSchemas: boolean) {
    this.schemas = withSchemas ? new SchemaWriter() : undefined;
  }

  /** The name under which this source stands already, or else the given one, which it has from now on. */
  nameOf(source: string, name: string): string {
    if (!this.names.has(source)) this.names.set(source, name);
    return this.names.get(source) ?? name;
  }
}
