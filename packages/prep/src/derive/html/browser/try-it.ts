import type { BodyFormat } from "@prepkit/types";
import type { PathToken } from "@prepkit/types/internal/api";
import type { Credential } from "../../access-text";
import { labelOf, present } from "./credentials";

interface TryItField {
  readonly part: "params" | "query" | "headers" | "body";
  readonly name: string;
  readonly value: string;
  readonly isRequired: boolean;
  readonly isFile: boolean;
}

/** What the page needs to build a route's form, which it does when the form is first opened. */
export interface TryItSpec {
  readonly method: string;
  readonly path: readonly PathToken[];
  readonly fields: readonly TryItField[];
  /** The initial text of a JSON or text body. Undefined for a form. */
  readonly text: string | undefined;
  readonly format: BodyFormat;
  readonly credentials: readonly Credential[];
}

/** Builds each route's "Try it" form, and sends it. */
export function enableTryIt(): void {
  type Filled = TryItField & { input: HTMLInputElement };
  const MAX_SHOWN = 200_000;
  const { server = "" } = document.body.dataset;
  const origin = location.protocol === "file:" ? "http://localhost:3000" : location.origin;
  // All forms share the server and the credentials, by their labels. They live only as long as the page.
  const shared = new Map([["Server", /^https?:/i.test(server) ? server : origin + server]]);

  function add<Tag extends keyof HTMLElementTagNameMap>(
    parent: Element,
    tag: Tag,
    members: Partial<HTMLElementTagNameMap[Tag]>,
  ): HTMLElementTagNameMap[Tag] {
    return parent.appendChild(Object.assign(document.createElement(tag), members));
  }

  function pathOf(tokens: readonly PathToken[], fields: readonly Filled[]): string {
    const valueOf = (name: string): string =>
      fields.find((field) => field.part === "params" && field.name === name)?.input.value ?? "";
    const isGiven = (token: PathToken): boolean =>
      token.kind === "group"
        ? token.tokens.some(isGiven)
        : token.kind !== "text" && valueOf(token.name) !== "";
    return tokens
      .map((token) => {
        if (token.kind === "text") return token.text;
        if (token.kind === "group") return isGiven(token) ? pathOf(token.tokens, fields) : "";
        const segments =
          token.kind === "wildcard" ? valueOf(token.name).split("/") : [valueOf(token.name)];
        if (segments.some((segment) => /^\.{0,2}$/.test(segment)))
          throw new Error(`${token.name} cannot be empty, "." or "..".`);
        return segments.map(encodeURIComponent).join("/");
      })
      .join("");
  }

  async function send(
    spec: TryItSpec,
    fields: readonly Filled[],
    text: string | undefined,
    signal: AbortSignal,
  ): Promise<Response> {
    const [query, headers, multipart, form] = [
      new URLSearchParams(),
      new Headers(),
      new FormData(),
      new URLSearchParams(),
    ];
    for (const { part, name, input } of fields) {
      if (input.files) for (const file of Array.from(input.files)) multipart.append(name, file);
      else if (input.value !== "" && part !== "params")
        ({ query, headers, body: spec.format === "form" ? form : multipart })[part].append(
          name,
          input.value,
        );
    }
    if (text && spec.format === "json") headers.set("Content-Type", "application/json");
    const path = pathOf(spec.path, fields);
    const undo = spec.credentials.flatMap((credential) => {
      const value = shared.get(labelOf(credential))?.trim();
      return value ? present(credential, value, headers, query) : [];
    });
    const url =
      (shared.get("Server") ?? "").replace(/\/$/, "") +
      path +
      (String(query) && `?${String(query)}`);
    return fetch(url, {
      method: spec.method,
      headers,
      signal,
      credentials: spec.credentials.some(({ kind }) => kind === "cookie")
        ? "include"
        : "same-origin",
      body: { json: text, text, form, multipart }[spec.format],
    }).finally(() => {
      for (const one of undo) one();
    });
  }

  async function show(response: Response, status: HTMLElement, output: HTMLElement): Promise<void> {
    const type = response.headers.get("content-type") ?? "";
    status.textContent = `${String(response.status)} ${response.statusText}`;
    if (type !== "" && !/json|text|xml/.test(type)) {
      add(output, "a", {
        textContent: `Download (${type})`,
        download: "",
        href: URL.createObjectURL(await response.blob()),
      });
      return;
    }
    // It is read piece by piece, so that a stream of events shows as it arrives.
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (
      let piece = await reader?.read();
      piece && !piece.done && text.length < MAX_SHOWN;
      piece = await reader?.read()
    )
      output.textContent = text += piece.value;
    if (text.length >= MAX_SHOWN) await reader?.cancel();
    else if (type.includes("json") && text)
      output.textContent = JSON.stringify(JSON.parse(text), undefined, 2);
  }

  function build(details: HTMLElement, spec: TryItSpec): void {
    const form = add(details, "form", {});
    const labelled = (text: string): HTMLLabelElement => add(form, "label", { textContent: text });
    for (const label of ["Server", ...spec.credentials.map(labelOf)]) {
      const input = add(labelled(label), "input", {
        type: label === "Server" ? "url" : "password",
        value: shared.get(label) ?? "",
        className: "shared",
        name: label,
        autocomplete: "off",
      });
      input.addEventListener("input", () => {
        shared.set(label, input.value);
        for (const other of Array.from(document.querySelectorAll<HTMLInputElement>(".shared")))
          if (other !== input && other.name === label) other.value = input.value;
      });
    }
    const fields = spec.fields.map((field): Filled => {
      const members = field.isFile
        ? { type: "file", multiple: true }
        : { value: field.value, placeholder: field.isRequired ? "required" : "optional" };
      return {
        ...field,
        input: add(
          labelled(`${field.name} (${field.part === "params" ? "path" : field.part})`),
          "input",
          members,
        ),
      };
    });
    const body =
      spec.text === undefined
        ? undefined
        : add(labelled("Body"), "textarea", {
            value: spec.text,
            spellcheck: false,
            rows: Math.min(12, spec.text.split("\n").length + 1),
          });
    add(form, "button", { textContent: "Send", className: "send" });
    const status = add(form, "output", {});
    const output = add(form, "pre", {});
    let running: AbortController | undefined;
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      running?.abort();
      const { signal } = (running = new AbortController());
      status.textContent = "Sending…";
      output.textContent = "";
      Promise.resolve()
        .then(async () => show(await send(spec, fields, body?.value, signal), status, output))
        .catch((error: unknown) => {
          const hint =
            error instanceof TypeError
              ? " Is the server running, and does it allow this origin (CORS)?"
              : "";
          if (!signal.aborted) status.textContent = `${(error as Error).message}${hint}`;
        });
    });
  }

  // `toggle` does not bubble, so listen in the capture phase.
  document.addEventListener(
    "toggle",
    ({ target }) => {
      if (target instanceof HTMLElement && target.dataset.spec && !target.querySelector("form"))
        build(target, JSON.parse(target.dataset.spec) as TryItSpec);
    },
    true,
  );
}
