import { imitate } from "../../test-support/runtimes";

imitate("Safari 16");
describe("requests", () =>
  void jest.requireActual("../../packages/api-client/src/runtime/request.test"));
describe("an SDK", () => void jest.requireActual("./calls.slow-test"));
