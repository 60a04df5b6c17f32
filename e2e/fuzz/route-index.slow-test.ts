import fc from "fast-check";
import { addFastPath } from "../../packages/prep/src/serve/server/plain-paths";
import { RouteIndex } from "../../packages/prep/src/serve/server/route-index";
import { runs } from "../../test-support/arbitraries";
import { expresses } from "../../test-support/servers";
import { OWN, PATTERNS } from "./route-paths";

test.each(expresses)(
  "on $name, the index never hides a layer that matches",
  ({ express, major }) => {
    const texts = (pieces, maxLength) =>
      fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => `/${all.join("")}`);
    const path = texts(["/", "/", "/", "a", "a", "B", ":id", ...OWN[major]], 5);
    const urls = fc.array(texts(["/", "/", "a", "a", "b", "B", ".", "7"], 6), {
      minLength: 60,
      maxLength: 60,
    });
    let matches = 0;
    fc.assert(
      fc.property(
        fc.oneof(path, path, fc.constantFrom(...PATTERNS)),
        fc.constantFrom("get", "use"),
        fc.boolean(),
        urls,
        (one, method, strict, all) => {
          const router = express.Router({ strict });
          try {
            router[method](one, () => {});
          } catch {
            return;
          }
          const index = new RouteIndex(router.stack, () => {});
          const matching = all.filter((url) => router.stack[0].match(url));
          matches += matching.length;
          expect(matching.filter((url) => index.next(url, 0) !== 0)).toEqual([]);
        },
      ),
      runs(3000),
    );
    expect(matches).toBeGreaterThan(5000);
  },
);

test.each(expresses)("on $name, a route is not tried for a longer path", ({ express }) => {
  const router = express.Router();
  for (const path of ["/", "/a", "/a/:id", "/a/:id/b"]) router.get(path, () => {});
  const index = new RouteIndex(router.stack, () => {});
  expect(["/", "/A/", "/a/7", "/a/7/b", "/a/7/c"].map((path) => index.next(path, 0))).toEqual([
    0, 1, 2, 3, 4,
  ]);
});

describe("the fast path for plain paths", () => {
  const { express } = expresses.find(({ major }) => major === 5);
  const layerFor = (method, path, settings) =>
    express.Router(settings)[method](path, () => {}).stack[0];
  const outcomeOf = (layer, path) => {
    try {
      const match = layer.matchers[0](path);
      return (
        match && [match.path, Object.entries(match.params), Object.getPrototypeOf(match.params)]
      );
    } catch (error) {
      return error.message;
    }
  };

  test("gives what Express's matcher gives", () => {
    const paths = (segments, maxLength) =>
      fc
        .array(fc.constantFrom(...segments), { minLength: 1, maxLength })
        .map((all) => `/${all.join("/")}`);
    const urls = paths(
      ["a", "a", "a", "a.b", "A", "ab", "7", "", "%61", "%zz", "é", "\n", ":id"],
      4,
    );
    let matches = 0;
    fc.assert(
      fc.property(
        paths(["a", "a", "A", "a.b", ":id", ":id", ":$b_2", ":__proto__", ":constructor"], 3),
        fc.constantFrom("get", "use"),
        fc.record({ strict: fc.boolean(), caseSensitive: fc.boolean() }),
        fc.array(urls, { minLength: 40, maxLength: 40 }),
        (path, method, settings, all) => {
          const [own, shortened] = [0, 1].map(() => layerFor(method, path, settings));
          const [original] = shortened.matchers;
          addFastPath(shortened);
          for (const url of all) {
            expect(outcomeOf(shortened, url)).toEqual(outcomeOf(own, url));
            if (shortened.matchers[0] !== original && outcomeOf(own, url)) matches++;
          }
        },
      ),
      runs(600),
    );
    expect(matches).toBeGreaterThan(1500);
  });

  test("leaves alone a matcher that somebody has replaced", () => {
    const layer = layerFor("get", "/a/:id");
    const [original] = layer.matchers;
    const match = (path) => path !== "/a/closed" && original(path);
    layer.matchers[0] = match;
    addFastPath(layer);
    expect(layer.matchers[0]).toBe(match);
  });
});
