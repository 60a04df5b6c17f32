const router = require("express4").Router();
const { fromHandler } = require("@prepkit/prep");
const books = require("./books.cjs");
const { declared, prepare } = require("./declarations.cjs");
const { validate } = require("./middleware.cjs");

router.get("/", prepare(declared.list, fromHandler(validate(books.rules.list), books.list)));
router.post("/", prepare(declared.create, fromHandler(validate(books.rules.create), books.create)));
router.get("/:bookId", prepare(declared.get, fromHandler(validate(books.rules.one), books.get)));
router.patch(
  "/:bookId",
  prepare(declared.update, fromHandler(validate(books.rules.update), books.update)),
);
router.delete(
  "/:bookId",
  prepare(declared.remove, fromHandler(validate(books.rules.one), books.remove)),
);

module.exports = router;
