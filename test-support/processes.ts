import { spawn } from "node:child_process";
import { once } from "node:events";
import { until } from "./servers";

const running = new Set();
afterAll(() => Promise.all([...running].map((child) => child.stop())));

/** Starts a program, which is ended with the test file at the latest. */
export function start(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, NODE_ENV: undefined, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(
    ([code]) => (running.delete(handle), { code, ...output }),
  );
  const handle = {
    child,
    output,
    ended,
    stop: (signal) => (child.kill(signal), ended),
    /** The first match of the pattern in what it prints. */
    async printed(pattern) {
      await until(() => pattern.test(output.stdout + output.stderr) || child.exitCode !== null);
      const match = pattern.exec(output.stdout + output.stderr);
      if (!match)
        throw new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`);
      return match;
    },
  };
  running.add(handle);
  return handle;
}

export const run = (command, args, options) => start(command, args, options).ended;

/** Runs a program that must succeed, and gives what it printed. */
export async function succeed(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options);
  if (code !== 0)
    throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${stdout}${stderr}`);
  return stdout;
}
