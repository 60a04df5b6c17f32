import { imitate } from "../../../../test-support/runtimes";

imitate("Safari 16");
describe("requests", () => void jest.requireActual("./request.test"));
describe("an SDK", () => void jest.requireActual("./sdk-calls.test"));
