import { HttpCode, httpCodeSchema, HttpError, httpErrorSchema } from "@prepkit/prep";
import { array, int, obj, string } from "@prepkit/types";
import { prepare } from "./access.js";

// Put your database here.
const notes: { id: number; text: string; userId: number }[] = [];

const note = obj({ id: int(), text: string().min(1).max(500).example("Buy milk") }).name("Note");

export const listNotes = prepare(
  { title: "List my notes", returns: [array(note)] },
  (_req, _res, token) => notes.filter(({ userId }) => userId === token.userId),
);

export const addNote = prepare(
  {
    title: "Add a note",
    receives: { body: note.pick(["text"]) },
    returns: [httpCodeSchema(201, note)],
  },
  ({ body }, _res, token) => {
    const added = { id: notes.length + 1, text: body.text, userId: token.userId };
    notes.push(added);
    return new HttpCode(201, added);
  },
);

export const getNote = prepare(
  {
    title: "Get one of my notes",
    receives: { params: obj({ noteId: int() }) },
    returns: [note, httpErrorSchema(404, "Note not found")],
  },
  ({ params }, _res, token) =>
    notes.find(({ id, userId }) => id === params.noteId && userId === token.userId) ??
    new HttpError(404, "Note not found"),
);
