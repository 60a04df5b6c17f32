import { join, js, type Code } from "./emitter";

/** Constant text if it has no condition; otherwise `yes` or `no`. */
interface Choice {
  readonly condition?: Code;
  yes: string;
  no: string;
}

/** A concatenation in generated code. Each `+` allocates, so neighbouring constants are merged beforehand. */
export class TextChain {
  private parts: Code[] = [];
  private open: Choice | undefined;

  text(text: string): this {
    this.open ??= { yes: "", no: "" };
    this.open.yes += text;
    this.open.no += text;
    return this;
  }

  choice(condition: Code, yes: string, no: string): this {
    if (this.open?.condition) this.close();
    const lead = this.open?.yes ?? "";
    this.open = { condition, yes: lead + yes, no: lead + no };
    return this;
  }

  value(code: Code): this {
    this.close();
    this.parts.push(code);
    return this;
  }

  /** The statement that adds everything so far to a variable. The chain then starts anew. */
  appendTo(variable: Code): Code {
    this.close();
    const { parts } = this;
    this.parts = [];
    return parts.length > 0 ? js`${variable} += ${join(parts, js` + `)};` : js``;
  }

  private close(): void {
    const { open } = this;
    if (open)
      this.parts.push(
        open.condition ? js`(${open.condition} ? ${open.yes} : ${open.no})` : js`${open.yes}`,
      );
    this.open = undefined;
  }
}
