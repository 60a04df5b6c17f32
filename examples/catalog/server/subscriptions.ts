import {
  array,
  boolean,
  email,
  enumOf,
  id,
  obj,
  oneOf,
  string,
  value,
  type InferType,
} from "@prepkit/types";
import { languageCode } from "@prepkit/types/formats";
import { createdAt, rowId } from "./catalog";
import type { Database } from "./database";

const action = enumOf(["create", "update", "delete"]);

const conditions = obj({
  actions: array(action).min(1).unique().optional().description("All by default."),
  tagName: string().trim().toLowerCase().optional().example("sunset"),
});

const instructions = array(
  oneOf(
    obj({
      type: value("email"),
      subject: string().min(1).max(200),
      to: array(obj({ recipient: email(), language: languageCode().default("en") }))
        .min(1)
        .max(10),
    }),
    obj({
      type: value("api"),
      method: enumOf(["post", "put", "delete"]),
      path: string()
        .pattern(/^\/[\w/-]*$/)
        .max(200)
        .example("/v/1/media"),
    }),
  ).name("Instruction"),
)
  .min(1)
  .max(10);

export const subscription = obj({
  id: rowId,
  userId: id("int").example(1),
  mode: enumOf(["recurring", "once"]).default("recurring").public(),
  active: boolean().default(true).readOnly().description("False when a `once` has fired.").public(),
  conditions: conditions.default({}).public(),
  instructions: instructions.public(),
  notes: string().max(500).optional().public(),
});

export const execution = obj({
  id: rowId,
  userId: id("int").example(1),
  subscriptionId: id("int").public(),
  summary: string().description("What would have been done. Nothing is sent.").public(),
  createdAt,
});

function describe(instruction: InferType<typeof instructions>[number]): string {
  if (instruction.type === "api")
    return `call ${instruction.method.toUpperCase()} ${instruction.path}`;
  return `email "${instruction.subject}" to ${instruction.to.map(({ recipient }) => recipient).join(", ")}`;
}

/** Records what the matching subscriptions would do. It runs in the tag's own transaction. */
export async function recordTagEvent(
  trx: Database,
  event: { action: InferType<typeof action>; tagName: string },
): Promise<void> {
  for (const stored of await trx
    .selectFrom("subscription")
    .selectAll()
    .where("active", "=", true)
    .orderBy("id")
    .execute()) {
    const wanted = conditions.parse(stored.conditions);
    if (
      wanted.actions?.includes(event.action) === false ||
      (wanted.tagName ?? event.tagName) !== event.tagName
    )
      continue;
    // The update locks the row, so of two events at once only one finds a `once` still active.
    const claim = trx
      .updateTable("subscription")
      .set({ active: stored.mode !== "once" })
      .where("id", "=", stored.id)
      .where("active", "=", true);
    if (!(await claim.returning("id").executeTakeFirst())) continue;
    const summary = `${event.action} "${event.tagName}": ${instructions.parse(stored.instructions).map(describe).join("; ")}`;
    await trx
      .insertInto("execution")
      .values({ userId: stored.userId, subscriptionId: stored.id, summary })
      .execute();
  }
}
