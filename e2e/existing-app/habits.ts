import fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";

const user = { name: "Åda <b>", id: 7 };
const file = join(__dirname, "../package.json");
const later = (task) => setTimeout(task, 2);
const failure = (status) => Object.assign(new Error("It failed"), { status });
const catchAsync = (fn) => (req, res, next) => {
  Promise.resolve(fn(req, res, next)).catch(next);
};

/** Handlers as people write them for Express. Whatever JSON they send with a declared status fits `{ id, name }`. */
export const habits = {
  "res.json": (_req, res) => res.json(user),
  "res.json in a callback": (_req, res) => later(() => res.json(user)),
  "an async function": async (_req, res) => void res.status(201).json(await user),
  "an async wrapper": catchAsync(async (_req, res) => res.json(await user)),
  "an async wrapper that fails": catchAsync(() => Promise.reject(failure(409))),
  "a promise chain": (_req, res, next) => {
    Promise.resolve(user).then(res.json.bind(res)).catch(next);
  },
  "res.send with an object": (_req, res) => res.send(user),
  "res.send with text": (_req, res) => res.send("<p>Hello</p>"),
  "res.send with text that looks like JSON": (_req, res) => res.type("text").send('{"a":1}'),
  "res.send with bytes": (_req, res) => res.send(Buffer.from([0, 255])),
  "res.send with nothing": (_req, res) => res.send(),
  "res.send with indented JSON": (_req, res) =>
    res.type("json").send(JSON.stringify(user, null, 4)),
  "res.send with JSON as bytes": (_req, res) =>
    res.type("json").send(Buffer.from(JSON.stringify(user))),
  "a JSON type on other text": (_req, res) => res.type("json").send("OK"),
  "a media type of its own": (_req, res) => res.type("application/vnd.api+json").json(user),
  "res.jsonp": (_req, res) => res.jsonp(user),
  "res.format": (_req, res) => res.format({ json: () => res.json(user) }),
  sendStatus: (_req, res) => res.sendStatus(202),
  "204 with a body": (_req, res) => res.status(204).json(user),
  "res.end": (_req, res) => res.status(200).end(),
  "res.end with JSON": (_req, res) => res.type("json").end(JSON.stringify(user)),
  "writeHead and end": (_req, res) =>
    res.writeHead(200, { "Content-Type": "application/json" }).end(JSON.stringify(user)),
  "headers and cookies": (_req, res) =>
    res.set({ "X-Total": "1", ETag: '"own"' }).cookie("a", "1").cookie("b", "2").json(user),
  redirect: (_req, res) => res.redirect(303, "/elsewhere"),
  sendFile: (_req, res) => res.sendFile(file, { dotfiles: "allow" }),
  "sendFile of a missing file": (_req, res) => res.sendFile(`${file}.missing`),
  download: (_req, res) => res.download(file, "export.json", { dotfiles: "allow" }),
  render: (_req, res) => res.render(file, { title: "Hello" }),
  "render of a missing view": (_req, res) => res.render("missing.json"),
  "a pipe": (_req, res) => fs.createReadStream(file).pipe(res.type("json")),
  "a pipe of JSON lines": (_req, res) =>
    Readable.from(['{"a":1}\n', '{"a":2}\n']).pipe(res.type("json")),
  "write, then end with JSON": (_req, res) => {
    res.type("json").write('{"a":1}\n');
    later(() => res.end('{"a":2}\n'));
  },
  "an undeclared error": (_req, res) => res.status(422).json({ errors: { name: ["taken"] } }),
  "its own 400": (_req, res) => res.status(400).json({ message: "No" }),
  "next()": (_req, _res, next) => next(),
  "next() in a callback": (_req, _res, next) => later(next),
  'next("route")': (_req, _res, next) => next("route"),
  'next("router")': (_req, _res, next) => next("router"),
  "next(error)": (_req, _res, next) => next(failure(418)),
  "next(text)": (_req, _res, next) => next("It failed"),
  "next() after the answer": (_req, res, next) => {
    res.json(user);
    next();
  },
  "a throw": () => {
    throw failure(500);
  },
  "a second answer": (_req, res) => {
    res.json(user);
    if (!res.headersSent) res.sendStatus(500);
  },
  "values from earlier middleware": (req, res) =>
    res.json({ id: req.user.id, name: [req.tenant, res.locals.plan, req.params.org].join() }),
  "undeclared parts": (req, res) =>
    res.json({ id: 1, name: JSON.stringify([req.params, req.query, req.body]) }),
};
