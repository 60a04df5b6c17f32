const router = require("express4").Router();
const books = require("./books.cjs");
const { auth, validate } = require("./middleware.cjs");

router.get("/", validate(books.rules.list), books.list);
router.post("/", auth(), validate(books.rules.create), books.create);
router.get("/:bookId", validate(books.rules.one), books.get);
router.patch("/:bookId", auth("edit"), validate(books.rules.update), books.update);
router.delete("/:bookId", auth("edit"), validate(books.rules.one), books.remove);

module.exports = router;
