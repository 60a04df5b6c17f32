import { allItems } from "@prepkit/api-client";
import { attempt, find, notify, onSubmit, showList } from "./page";
import type { Access, Instruction } from "./sdk.generated";
import { apiFor, publicApi } from "./session";

function showScreen(access?: Access): void {
  find("#login").hidden = access !== undefined;
  find("main").hidden = find("#logout").hidden = access === undefined;
  find("#note").hidden = access?.role !== "admin";
}

const describe = (instruction: Instruction): string =>
  instruction.type === "email"
    ? `Email to ${instruction.to.map(({ recipient }) => recipient).join(", ")}`
    : `Call ${instruction.path}`;

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

async function enter(access: Access): Promise<void> {
  const api = apiFor(access, () => showScreen());
  const params = { userId: access.userId };
  const thenRefresh = (request: () => Promise<unknown>) => () => request().then(refresh);

  async function refresh(): Promise<void> {
    const [tags, media, subscriptions, executions] = await Promise.all([
      collect(allItems(api.tag.get, { query: { order: ["name"], limit: 200 } })),
      api.media.get({ query: { order: ["-id"] } }),
      api.user.subscription.get({ params }),
      api.user.execution.get({ params, query: { order: ["-id"], limit: 5 } }),
    ]);
    showList(
      "#tags",
      tags.map(({ id, name, color, internalNote }) => ({
        text: internalNote ? `${name} (${internalNote})` : name,
        color,
        remove: thenRefresh(() =>
          api.tag.byIds
            .delete({ params: { ids: [id] } })
            .on409Conflict(() => notify(`"${name}" is still in use.`)),
        ),
      })),
    );
    showList(
      "#media",
      media.data.map(({ id, title, url, tagId }) => ({
        text: `${title}: ${url}`,
        color: tags.find((tag) => tag.id === tagId)?.color,
        remove: thenRefresh(() => api.media.byIds.delete({ params: { ids: [id] } })),
      })),
    );
    showList(
      "#subscriptions",
      subscriptions.data.map(({ id, instructions }) => ({
        text: instructions.map(describe).join("; "),
        remove: thenRefresh(() =>
          api.user.subscription.byIds.delete({ params: { ...params, ids: [id] } }),
        ),
      })),
    );
    showList(
      "#executions",
      executions.data.map(({ summary }) => ({ text: summary })),
    );
    find("select").replaceChildren(
      new Option("None", ""),
      ...tags.map(({ id, name }) => new Option(name, String(id))),
    );
  }

  onSubmit("#tag", ({ value, flag, showIssues }) =>
    api.tag
      .post({
        data: {
          name: value("name"),
          color: value("color"),
          internalNote: value("internalNote") || undefined,
        },
      })
      .on400Fieldmissmatch(showIssues)
      .on409Conflict(() => flag("name", "That tag exists already"))
      .then(refresh),
  );
  onSubmit("#medium", ({ value, flag, showIssues }) =>
    api.media
      .post({
        data: {
          title: value("title"),
          url: value("url"),
          tagId: Number(value("tagId")) || undefined,
        },
      })
      .on400Fieldmissmatch(showIssues)
      .on409Conflict(() => flag("tagId", "That tag is gone"))
      .then(refresh),
  );
  onSubmit("#subscription", ({ value, showIssues }) =>
    api.user.subscription
      .post({
        params,
        data: {
          instructions: [
            { type: "email", subject: value("subject"), to: [{ recipient: value("recipient") }] },
          ],
        },
      })
      .on400Fieldmissmatch(showIssues)
      .then(refresh),
  );
  await refresh();
  showScreen(access);
}

onSubmit("#login", ({ value, flag, showIssues }) =>
  publicApi.login
    .post({ data: { email: value("email"), password: value("password") } })
    .on400Fieldmissmatch(showIssues)
    .on401WrongEmailOrPassword(({ error }) => flag("password", error))
    .on429TooManyAttempts(({ error }) => flag("password", error))
    .then(enter),
);

// Loading the page anew leaves nothing of the account in it.
find("#logout").onclick = () =>
  attempt(() => publicApi.logout.post().then(() => location.reload()));

attempt(() =>
  publicApi.token
    .post()
    .on401SessionEnded(() => showScreen())
    .then(enter),
);
