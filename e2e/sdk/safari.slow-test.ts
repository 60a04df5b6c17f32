import { imitate } from "../../test-support/runtimes";
// Imported here, so that its afterAll belongs to the file and closes the servers of both suites.
import "../../test-support/servers";

imitate("Safari 16");
describe("requests", () =>
  void jest.requireActual("../../packages/api-client/src/runtime/request.test"));
describe("an SDK", () => void jest.requireActual("./calls.slow-test"));
