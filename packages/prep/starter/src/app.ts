import "./env.js"; // First, so that every other module sees its variables.
import { errorHandler, notFound, serveDocs } from "@prepkit/prep";
import express from "express";
import { addNote, getNote, listNotes } from "./notes.js";
import { logIn, signUp } from "./users.js";

export const app = express();

app.post("/v/1/user", signUp);
app.post("/v/1/login", logIn);
app.get("/v/1/note", listNotes);
app.post("/v/1/note", addNote);
app.get("/v/1/note/:noteId", getNote);

serveDocs(app, { path: "/docs", title: "Notes" });
app.use(notFound(app));
app.use(errorHandler());
