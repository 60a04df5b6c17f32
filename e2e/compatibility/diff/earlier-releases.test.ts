import { readFileSync } from "node:fs";
import { join } from "node:path";
import express from "express";
import { Kysely, PostgresDialect } from "kysely";
import { z } from "zod";
import * as p from "@prepkit/prep";
import * as crud from "@prepkit/prep/crud";
import * as t from "@prepkit/types";
import * as formats from "@prepkit/types/formats";
import addRoutes from "./app.cjs";

const db = new Kysely({ dialect: new PostgresDialect({ pool: {} }) });

test.each(["21937d0", "be498b9"])(
  "a description saved by %s shows no break against the same app",
  (release) => {
    const saved = JSON.parse(readFileSync(join(__dirname, `${release}.json`), "utf8"));
    const app = addRoutes(express(), { p, t, formats, z, crud: { ...crud, db } });
    const changes = p.diffApis(saved, p.getApi(app));
    expect(changes.filter(({ isBreaking }) => isBreaking)).toEqual([]);
    expect(changes).toContainEqual(
      expect.objectContaining({ route: "POST /zod/refined", isWarning: true }),
    );
  },
);
