import { transformSync } from "esbuild";
import { expresses } from "../../../../../test-support/servers";
import { isOwnMatch } from "./layer-match";

test.each(expresses)("the match of $name is known, also when minified", ({ express }) => {
  const { match } = express.Router().get("/", () => {}).stack[0];
  const { code } = transformSync(`exports.match = ${match}`, { minify: true });
  const minified = {};
  new Function("exports", code)(minified);
  expect([match, minified.match].map(isOwnMatch)).toEqual([true, true]);
  expect([new Proxy(match, {}), match.bind(null), undefined].map(isOwnMatch)).toEqual([
    false,
    false,
    false,
  ]);
});
