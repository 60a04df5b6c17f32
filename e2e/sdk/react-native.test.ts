import { join } from "node:path";
import { imitate } from "../../test-support/runtimes";
import { root } from "../../test-support/typescript";
// The tests' servers need what is taken away below.
import "../../test-support/servers";

imitate("React Native");
describe("requests", () =>
  void jest.requireActual("../../packages/api-client/src/runtime/request.test"));

describe("a version 1 SDK", () => {
  const sent = [];
  let answer;
  let api;
  beforeAll(() =>
    jest.isolateModules(() => {
      const fetch = async (url, { body }) => (sent.push([url, body]), answer);
      const { createClient } = jest.requireActual("@prepkit/api-client");
      const { createApi } = jest.requireActual(join(root, "e2e/compatibility/v1/sdk.generated.ts"));
      api = createApi(createClient({ baseUrl: "", fetch }), { validateResponses: true });
    }),
  );
  // React Native's response has no `body`.
  const answerWith = (type, text) => {
    answer = {
      status: 200,
      headers: new Headers({ "content-type": type }),
      text: async () => text,
    };
  };

  test("appends a native file as it is", async () => {
    const photo = { uri: "file:///a.png", name: "a.png", type: "image/png" };
    answerWith("application/json", "3");
    expect(await api.v2.photo.post({ data: { photo, note: "a\nb" } })).toBe(3);
    expect(sent.at(-1)[1].getParts()).toEqual([
      ["photo", photo],
      ["note", "a\nb"],
    ]);
  });

  test("gives the events of a stream that has ended", async () => {
    answerWith("text/event-stream", "data: 1\n\nevent: end\ndata: null\n\n");
    const ticks = [];
    for await (const tick of api.ticks.get()) ticks.push(tick);
    expect(ticks).toEqual([1]);
  });
});
