const Joi = require("joi17");
const passport = require("passport");
const { ExtractJwt, Strategy } = require("passport-jwt");

class ApiError extends Error {
  constructor(statusCode, message) {
    super(message);
    this.statusCode = statusCode;
  }
}

passport.use(
  new Strategy(
    {
      secretOrKey: "the key of the classic app, 32+ bytes",
      jwtFromRequest: ExtractJwt.fromAuthHeaderAsBearerToken(),
    },
    (token, done) => done(null, { name: token.sub, rights: token.rights }),
  ),
);

const auth = (right) => (req, res, next) =>
  passport.authenticate("jwt", { session: false }, (error, user) => {
    if (error || !user) return next(new ApiError(401, "Please authenticate"));
    req.user = user;
    next(right && !user.rights.includes(right) ? new ApiError(403, "Forbidden") : undefined);
  })(req, res, next);

const validate = (schemas) => (req, _res, next) => {
  const given = Object.fromEntries(Object.keys(schemas).map((part) => [part, req[part]]));
  const { value, error } = Joi.object(schemas).validate(given);
  if (error) return next(new ApiError(400, error.message));
  Object.assign(req, value);
  next();
};

const catchAsync = (fn) => (req, res, next) => {
  Promise.resolve(fn(req, res, next)).catch((error) => next(error));
};

module.exports = { ApiError, auth, catchAsync, validate };
