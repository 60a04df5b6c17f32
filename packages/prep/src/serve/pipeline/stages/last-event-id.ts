import type { Stage } from "../stage";

/** Gives a route whose events resume the id of the last one that the caller got. */
export const lastEventId: Stage = {
  name: "last event id",
  isNeeded: ({ events }) => events?.resumable === true,
  run({ req }) {
    const id = req.get("last-event-id");
    Object.assign(req, { lastEventId: id === "" ? undefined : id });
    return undefined;
  },
};
