// An app in the classic style, which knows nothing of prepkit. ROUTES chooses its plain or its wrapped routes.
const express = require("express4");
const passport = require("passport");
const { ApiError } = require("./middleware.cjs");

const app = express();
app.use(express.json(), express.urlencoded({ extended: true }), passport.initialize());
app.use("/v1/books", require(`./${process.env.ROUTES ?? "wrapped"}-routes.cjs`));
app.use((_req, _res, next) => next(new ApiError(404, "Not found")));
// eslint-disable-next-line no-unused-vars -- Express counts the parameters
app.use((error, _req, res, _next) => {
  const code = error.statusCode ?? 500;
  res.status(code).send({ code, message: error.message });
});

// As if it first connected to its database.
setTimeout(() => {
  const server = app.listen(0, "127.0.0.1", () => console.log(`port ${server.address().port}`));
}, 50);
