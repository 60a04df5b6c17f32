import type { FieldmissmatchError } from "./sdk.generated";

export const find = (selector: string): HTMLElement =>
  document.querySelector(selector) as HTMLElement;

export function notify(text: string): void {
  find("#notice").textContent = text;
}

/** Runs what a click asked for. A rejection with `false` means that a catcher has shown the error. */
export function attempt(action: () => PromiseLike<unknown>): void {
  notify("");
  action().then(undefined, (error: unknown) => error !== false && notify((error as Error).message));
}

export interface Submission {
  value: (name: string) => string;
  /** Shows a message beside an input. */
  flag: (name: string, message: string) => void;
  showIssues: (body: FieldmissmatchError) => void;
}

export function onSubmit(selector: string, send: (submission: Submission) => Promise<void>): void {
  const form = find(selector) as HTMLFormElement;
  const flag = (name: string, message: string): void => {
    const input = form.elements.namedItem(name);
    if (!(input instanceof HTMLElement)) return notify(message);
    input.setAttribute("aria-invalid", "true");
    input.after(
      Object.assign(document.createElement("span"), {
        className: "issue",
        role: "alert",
        textContent: message,
      }),
    );
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    form.querySelectorAll(".issue").forEach((issue) => issue.remove());
    form
      .querySelectorAll("[aria-invalid]")
      .forEach((input) => input.removeAttribute("aria-invalid"));
    const data = new FormData(form);
    const showIssues: Submission["showIssues"] = ({ issues }) =>
      issues.forEach(({ path, message }) => flag(String(path.at(-1)), message));
    attempt(() =>
      send({ value: (name) => String(data.get(name) ?? ""), flag, showIssues }).then(() =>
        form.reset(),
      ),
    );
  };
}

export function showList(
  selector: string,
  entries: { text: string; color?: string; remove?: () => Promise<void> }[],
): void {
  const items = entries.map(({ text, color = "", remove }) => {
    const item = Object.assign(document.createElement("li"), { textContent: text });
    item.style.borderColor = color;
    if (remove)
      item.append(
        Object.assign(document.createElement("button"), {
          textContent: "Delete",
          ariaLabel: `Delete ${text}`,
          onclick: () => attempt(remove),
        }),
      );
    return item;
  });
  find(selector).replaceChildren(...items);
}
