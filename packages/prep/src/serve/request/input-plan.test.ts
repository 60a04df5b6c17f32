import { fromDefinition, int, obj, string } from "@prepkit/types";
import { anybody, checkRequest, prepare } from "../../index";
import { planOfEndpoint } from "../endpoint/plan";

const routeWith = (id) =>
  prepare({ hasAccess: anybody, receives: { params: obj({ id }) } }, () => 1);

test("routes that spell out the same path parameters share a reader", () => {
  const [one, other] = [int(), int()].map((id) => planOfEndpoint(routeWith(id)).inputs[0]);
  expect(one).toBe(other);
});

test("routes whose parameters differ only in a detail each keep their own", () => {
  const schemas = [
    int(),
    string(),
    int().min(8),
    int().min(8, "Too low"),
    int().transform((id) => id + 1),
    int().transform((id) => id + 2),
    string().pattern(/7/),
    string().pattern(/8/, "No eight"),
  ];
  const results = schemas
    .map(routeWith)
    .map((route) => checkRequest(route, { params: { id: "7" } }))
    .map((result) => (result.ok ? result.value.params.id : result.issues[0].message));
  expect(results).toEqual([7, "7", "Expected at least 8", "Too low", 8, 9, "7", "No eight"]);
});

test("a bound that plain JavaScript gave as a bigint holds", () => {
  const route = routeWith(fromDefinition({ type: "int", max: 5n }));
  expect(["5", "6"].map((id) => checkRequest(route, { params: { id } }).ok)).toEqual([true, false]);
});
