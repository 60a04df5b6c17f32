import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import jwt from "jsonwebtoken";
import {
  figure,
  interleave,
  isChosen,
  median,
  pairedRatio,
  printTable,
  settings,
  withSpread,
} from "../report.js";
import {
  JWT_KEY,
  makeBadOrder,
  makeOrder,
  publicRow,
  receiptFor,
  rows,
  WIDE_ROUTES,
} from "../workloads.js";
import { contestants, type Contestant } from "./contestants.js";

interface Workload {
  readonly path: string;
  readonly routes: number;
  readonly body?: string;
  readonly headers: Record<string, string>;
  readonly answer: unknown;
}

interface Running extends Contestant {
  readonly name: string;
  readonly url: string;
  readonly child: ChildProcess;
}

const order = makeOrder(2);
const small = {
  path: "/small/7?notify=true",
  routes: 1,
  body: JSON.stringify(order),
  headers: { "Content-Type": "application/json" },
  answer: receiptFor(7, order),
};
const token = jwt.sign({ sub: "7", action: "login" }, JWT_KEY, { expiresIn: "1d" });
const workloads: Record<string, Workload> = {
  small,
  jwt: {
    ...small,
    path: "/jwt/7?notify=true",
    headers: { ...small.headers, Authorization: `Bearer ${token}` },
  },
  list: { path: "/list", routes: 1, headers: {}, answer: rows.map(publicRow) },
  wide: { ...small, routes: WIDE_ROUTES },
};

const canPin = spawnSync("taskset", ["-c", "1", "true"]).status === 0;
const onCore = (core: number, command: string, args: string[]): [string, string[]] =>
  canPin ? ["taskset", ["-c", String(core), command, ...args]] : [command, args];

async function launch(
  name: string,
  contestant: Contestant,
  { path, routes }: Workload,
): Promise<Running> {
  const child = spawn(
    ...onCore(0, process.execPath, [join(import.meta.dirname, "server.js"), name, String(routes)]),
    {
      env: { ...process.env, NODE_ENV: "production" },
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    },
  );
  const [port] = (await once(child, "message", { signal: AbortSignal.timeout(60_000) })) as [
    number,
  ];
  return { ...contestant, name, child, url: `http://127.0.0.1:${port}${path}` };
}

async function verify(
  { name, url, checks }: Running,
  { body, headers, answer }: Workload,
): Promise<void> {
  const send = (changes: RequestInit): Promise<Response> =>
    fetch(url, { method: body ? "POST" : "GET", body, headers, ...changes });
  assert.deepEqual(await (await send({})).json(), answer, `${name} gives another answer`);
  if (body && checks)
    assert.equal(
      (await send({ body: JSON.stringify(makeBadOrder(2)) })).status,
      400,
      `${name} takes a bad order`,
    );
  if (headers.Authorization)
    assert.equal(
      (await send({ headers: { ...headers, Authorization: `Bearer ${token}x` } })).status,
      401,
      `${name} takes a bad token`,
    );
}

function luaFor({ body, headers }: Workload): string {
  return [
    ...(body ? ['wrk.method = "POST"', `wrk.body = ${JSON.stringify(body)}`] : []),
    ...Object.entries(headers).map(
      ([name, value]) => `wrk.headers[${JSON.stringify(name)}] = ${JSON.stringify(value)}`,
    ),
    "function done(summary, latency)",
    "  local errors = summary.errors",
    '  print("RESULT", summary.requests * 1e6 / summary.duration, latency:percentile(99) / 1e3, errors.status + errors.connect + errors.read + errors.write)',
    "end",
  ].join("\n");
}

function load(
  { name, url }: Running,
  script: string,
  seconds: number,
): { rate: number; p99: number } {
  const output = execFileSync(
    ...onCore(1, "wrk", ["-t1", "-c32", `-d${seconds}s`, "-s", script, url]),
    { encoding: "utf8" },
  );
  const [rate = NaN, p99 = NaN, errors] =
    /RESULT\s(.*)/.exec(output)?.[1]?.split("\t").map(Number) ?? [];
  assert.equal(errors, 0, `${name} failed requests under load`);
  return { rate, p99 };
}

interface Sample {
  readonly rate: number;
  readonly p99: number;
  readonly rss: number;
}

/** Starts each server, warms it up, and measures it twice: in the listed order, then in reverse. */
async function playRound(workload: Workload, script: string): Promise<Map<Running, Sample[]>> {
  const running: Running[] = [];
  try {
    for (const [name, contestant] of Object.entries(contestants))
      if (isChosen(name)) running.push(await launch(name, contestant, workload));
    for (const server of running) await verify(server, workload);
    for (const server of running) load(server, script, 2);
    const measure = async (server: Running): Promise<Sample> => {
      const result = load(server, script, settings.seconds);
      server.child.send("memory");
      const [rss] = (await once(server.child, "message")) as [number];
      return { ...result, rss };
    };
    return await interleave(running, measure, 2);
  } finally {
    for (const { child } of running) child.kill();
  }
}

async function compare(title: string, workload: Workload, script: string): Promise<void> {
  writeFileSync(script, luaFor(workload));
  const samples = new Map<string, Sample[]>();
  // Two processes of one server can differ by a tenth for their whole lives, so each round starts new ones.
  for (let round = 0; round < settings.rounds; round++) {
    for (const [{ name }, own] of await playRound(workload, script))
      samples.set(name, [...(samples.get(name) ?? []), ...own]);
  }
  const ratesOf = (name: string): number[] => samples.get(name)?.map(({ rate }) => rate) ?? [];
  const ratio = (name: string, other: string): string =>
    isChosen(other) ? figure(pairedRatio(ratesOf(name), ratesOf(other)), 2) : "";
  printTable(
    `HTTP: ${title}`,
    ["server", "requests/s", "Fastify = 1", "Express + zod = 1", "p99 ms", "memory MB"],
    [...samples].map(([name, own]) => [
      contestants[name]?.label ?? name,
      withSpread(ratesOf(name)),
      ratio(name, "fastify"),
      ratio(name, "zod"),
      figure(median(own.map(({ p99 }) => p99)), 1),
      figure(median(own.map(({ rss }) => rss)) / 2 ** 20),
    ]),
  );
}

export async function benchHttp(): Promise<void> {
  if (spawnSync("wrk", ["--version"]).error) {
    console.log(
      "\nThe HTTP group is skipped: wrk is missing. On Debian, run `apt-get install wrk`.",
    );
    return;
  }
  if (!canPin)
    console.log("\ntaskset or a second core is missing, so the server and wrk are not pinned.");
  const folder = mkdtempSync(join(tmpdir(), "prepkit-bench-"));
  try {
    for (const [title, workload] of Object.entries(workloads)) {
      if (settings.workloads?.includes(title) ?? true)
        await compare(title, workload, join(folder, "request.lua"));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
