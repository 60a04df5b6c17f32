import { randomUUID } from "node:crypto";
import { createApp } from "./app";
import { connect } from "./database";

/** For the `prepkit` command, which only reads the routes: the database is never opened. */
export const { app } = createApp({ db: connect({}), key: randomUUID() });
