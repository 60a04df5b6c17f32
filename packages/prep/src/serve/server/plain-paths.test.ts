import { expresses, listen } from "../../../../../test-support/servers";
import { createServer } from "../../index";

const { express } = expresses.find(({ name }) => name.includes("5"));

test("under createServer, a plain path is matched without its regular expression", async () => {
  const app = express().get("/shelves/:shelf", (req, res) => res.json(req.params));
  const call = await listen(createServer(app));
  const exec = jest.spyOn(RegExp.prototype, "exec");
  const isMatchedByPattern = (path) =>
    exec.mock.calls.some(
      ([text], index) => text === path && exec.mock.contexts[index].source.includes("shelves"),
    );
  const bodies = [(await call("/shelves/top")).body, (await call("/shelves/a%20b")).body];
  const byPattern = ["/shelves/top", "/shelves/a%20b"].map(isMatchedByPattern);
  exec.mockRestore();
  expect(bodies).toEqual([{ shelf: "top" }, { shelf: "a b" }]);
  expect(byPattern).toEqual([false, true]);
});
