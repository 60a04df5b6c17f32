import * as t from "@prepkit/types";

const { array, obj, string } = t;

test("no default that holds a password is shown", () => {
  const pin = string().semantic("password");
  const all = obj({
    pin: pin.default("hunter2"),
    list: array(pin).default(["hunter2"]),
    login: obj({ user: string(), pin }).default({ user: "me", pin: "hunter2" }),
    shown: obj({ user: string(), pin: pin.optional() }).default({ user: "guest" }),
  });
  const standard = all["~standard"].jsonSchema.input({ target: "draft-07" });
  for (const shown of [all.toJsonSchema(), all.getType(), standard]) {
    expect(JSON.stringify(shown)).not.toContain("hunter2");
    expect(JSON.stringify(shown)).toContain("guest");
  }
  expect(all.parse({}).login.pin).toBe("hunter2");
});
