// A small API with habits that are no bugs, and bugs that are switched on by name.
import { randomUUID } from "node:crypto";
import { setImmediate as tick } from "node:timers/promises";
import express from "express";
import {
  authenticate,
  createPrepare,
  HttpCode,
  httpCodeSchema,
  HttpError,
  httpErrorSchema,
} from "@prepkit/prep";
import { array, boolean, int, obj, string, uuid } from "@prepkit/types";

export const as = { ada: { "x-user": "ada" }, bob: { "x-user": "bob" } };

export function boardsApp(bug) {
  const [boards, cards, app] = [[], [], express()];
  const prepare = createPrepare({
    hasAccess: authenticate((req) => req.get("x-user"))(),
    logError() {},
  });
  const errors = [httpErrorSchema(404, "Not found"), httpErrorSchema(409, "Taken")];
  const add = (method, path, receives, success, handler) =>
    app[method](
      path,
      prepare({ receives, returns: [success, ...errors] }, (req, _res, user) => handler(req, user)),
    );
  const must = (row) => {
    if (!row) throw new HttpError(404, "Not found");
    return row;
  };
  const boardOf = ({ params }, user, unchecked) =>
    must(
      boards.find(
        ({ id, owner }) => id === params.boardId && (owner === user || bug === unchecked),
      ),
    );
  const cardOf = (req, user, unchecked = "") => {
    const { id: boardId } = boardOf(req, user, unchecked);
    return must(
      cards.find(
        (card) =>
          card.id === req.params.cardId && (card.boardId === boardId || bug === "wrong parent"),
      ),
    );
  };
  const isTaken = (name, user, own) =>
    boards.some((one) => one !== own && one.owner === user && one.name === name);

  const boardInput = obj({ name: string().min(1).max(30), note: string().optional() });
  const board = boardInput.extend({ id: uuid(), name: string(), views: int(), refusals: int() });
  const cardInput = obj({
    text: string().max(50),
    isUrgent: boolean().optional(),
    points: int().optional(),
  });
  const card = cardInput.extend({ id: int(), deletedAt: int().optional() });
  const inBoard = obj({ boardId: uuid() });
  const params = inBoard.extend({ cardId: int() });

  add(
    "post",
    "/boards",
    { body: boardInput },
    httpCodeSchema(201, board),
    async ({ body }, owner) => {
      const made = {
        ...body,
        name: body.name.trim(),
        id: randomUUID(),
        owner,
        views: 0,
        refusals: 0,
      };
      if (isTaken(made.name, owner)) return new HttpError(409, "Taken");
      if (bug === "race") await tick().then(tick);
      boards.push(made);
      return new HttpCode(201, made);
    },
  );
  add("get", "/boards", {}, array(board), (_req, user) =>
    boards.filter(({ owner }) => owner === user || bug === "lists all"),
  );
  add("get", "/boards/:boardId", { params: inBoard }, board, (req, user) => {
    const found = boardOf(req, user, "reads any");
    found.views++;
    return found;
  });
  add(
    "patch",
    "/boards/:boardId",
    { params: inBoard, body: boardInput.partial() },
    board,
    (req, user) => {
      const [found, { name = found.name, note = found.note }] = [
        boardOf(req, user, "changes any"),
        req.body,
      ];
      if (bug === "half refused") found.note = note;
      if (
        isTaken(
          name.trim(),
          found.owner,
          bug === "clashes with itself" && req.body.name ? undefined : found,
        ) &&
        bug !== "no unique patch"
      ) {
        found.refusals++;
        return new HttpError(409, "Taken");
      }
      return Object.assign(bug === "not saved" ? { ...found } : found, {
        name: name.trim(),
        note: bug === "wipes" ? req.body.note : note,
      });
    },
  );
  add("delete", "/boards/:boardId", { params: inBoard }, httpCodeSchema(204), (req, user) => {
    const found = boardOf(req, user, "deletes any");
    if (bug !== "deletes nothing") boards.splice(boards.indexOf(found), 1);
    return new HttpCode(204);
  });
  add(
    "post",
    "/boards/:boardId/cards",
    { params: inBoard, body: cardInput },
    obj({ data: card }),
    (req, user) => {
      const data = { ...req.body, id: cards.length + 1, boardId: boardOf(req, user, "").id };
      cards.push(bug === "lost" ? {} : data);
      return { data };
    },
  );
  const query = obj({ limit: int().min(1).default(20), offset: int().min(0).default(0) });
  add(
    "get",
    "/boards/:boardId/cards",
    { params: inBoard, query },
    obj({ items: array(card), total: int() }),
    (req, user) => {
      const { id } = boardOf(req, user, "");
      const all = cards.filter(({ boardId, deletedAt }) => boardId === id && !deletedAt);
      const start = req.query.offset + Number(bug === "skips a row" && req.query.offset > 0);
      const size = Math.min(req.query.limit, 3) + Number(bug === "over the limit");
      return { items: all.slice(start, start + size), total: all.length };
    },
  );
  add("get", "/boards/:boardId/cards/:cardId", { params }, card, (req, user) => {
    const found = cardOf(req, user);
    if (bug === "crashes on stored text") new RegExp(found.text);
    return found;
  });
  add(
    "patch",
    "/boards/:boardId/cards/:cardId",
    { params, body: cardInput.partial() },
    card,
    (req, user) => {
      const changes = Object.entries(req.body).filter(
        ([, value]) => value || bug !== "skips false",
      );
      return Object.assign(cardOf(req, user), Object.fromEntries(changes));
    },
  );
  add("delete", "/boards/:boardId/cards/:cardId", { params }, card, (req, user) =>
    Object.assign(cardOf(req, user), { deletedAt: Date.now() }),
  );
  return app;
}
