const Joi = require("joi17");
const { ApiError, catchAsync } = require("./middleware.cjs");

const books = new Map([[1, { id: 1, title: "Emma", year: 1815, addedBy: "jane" }]]);
let lastId = 1;

async function find(id) {
  if (!books.has(id)) throw new ApiError(404, "No such book");
  return books.get(id);
}

const params = Joi.object({ bookId: Joi.number().integer() });
const fields = { title: Joi.string().trim(), year: Joi.number().integer() };

exports.rules = {
  list: { query: Joi.object({ limit: Joi.number().integer().min(1).default(10) }) },
  create: { body: Joi.object(fields).and("title", "year").min(1) },
  one: { params },
  update: { params, body: Joi.object(fields).min(1) },
};

exports.list = (req, res) => {
  setImmediate(() => res.json({ results: [...books.values()].slice(0, req.query.limit) }));
};

exports.create = catchAsync(async (req, res) => {
  const book = { id: ++lastId, ...req.body, addedBy: req.user.name };
  books.set(book.id, book);
  res.status(201).send(book);
});

exports.get = (req, res, next) => {
  find(req.params.bookId).then((book) => res.json(book), next);
};

exports.update = catchAsync(async (req, res) => {
  res.send(Object.assign(await find(req.params.bookId), req.body));
});

exports.remove = catchAsync(async (req, res) => {
  books.delete((await find(req.params.bookId)).id);
  res.status(204).send();
});
