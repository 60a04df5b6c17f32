import assert from "node:assert/strict";
import { execFile, spawn, spawnSync, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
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
import { contestants, type Contestant } from "./contestants.js";
import { workloads, type Call, type Workload } from "./requests.js";

export interface Running extends Contestant {
  readonly name: string;
  readonly url: string;
  readonly child: ChildProcess;
}

const canPin = spawnSync("taskset", ["-c", "1", "true"]).status === 0;
const onCore = (core: number, command: string, args: string[]): [string, string[]] =>
  canPin ? ["taskset", ["-c", String(core), command, ...args]] : [command, args];

export async function launch(
  name: string,
  contestant: Contestant,
  { routes }: Workload,
  entry = join(import.meta.dirname, "server.js"),
): Promise<Running> {
  const child = spawn(...onCore(0, process.execPath, [entry, name, String(routes)]), {
    env: { ...process.env, NODE_ENV: "production", ETAG: settings.etag ? "on" : "" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const [port] = (await once(child, "message", { signal: AbortSignal.timeout(60_000) })) as [
    number,
  ];
  return { ...contestant, name, child, url: `http://127.0.0.1:${port}` };
}

async function verify(
  { name, url, checks }: Running,
  { path, body, headers, answer }: Call,
): Promise<void> {
  const send = (changes: RequestInit): Promise<Response> =>
    fetch(url + path, { method: body ? "POST" : "GET", body, headers, ...changes });
  const given = await send({});
  if (answer === undefined) assert.equal(given.status, 400, `${name} takes a bad order`);
  else assert.deepEqual(await given.json(), answer, `${name} gives another answer`);
  if (body && checks) {
    const bad = body.replace(/"(qty|count\d+)":\d+/, '"$1":"many"');
    assert.equal((await send({ body: bad })).status, 400, `${name} takes a bad body`);
  }
  if (headers.Authorization) {
    const forged = { ...headers, Authorization: `${headers.Authorization}x` };
    assert.equal((await send({ headers: forged })).status, 401, `${name} takes a bad token`);
  }
}

export function luaFor({ calls }: Workload): string {
  const quote = (text: string): string => JSON.stringify(text);
  const requests = calls.map(({ path, body, headers }) => {
    const fields = Object.entries(headers).map(
      ([name, value]) => `[${quote(name)}] = ${quote(value)}`,
    );
    return `wrk.format("${body ? "POST" : "GET"}", ${quote(path)}, { ${fields.join(", ")} }, ${body ? quote(body) : "nil"})`;
  });
  const unexpected =
    calls[0]?.answer === undefined ? "summary.requests - errors.status" : "errors.status";
  return `local all, sent = nil, 0
    function init() all = { ${requests.join(",\n")} } end
    function request() sent = sent + 1; return all[sent % #all + 1] end
    function done(summary, latency)
      local errors = summary.errors
      print("RESULT", summary.requests * 1e6 / summary.duration, latency:percentile(99) / 1e3, ${unexpected} + errors.connect + errors.read + errors.write)
    end`;
}

export async function load(
  { name, url }: Pick<Running, "name" | "url">,
  script: string,
  seconds: number,
): Promise<{ rate: number; p99: number }> {
  const { stdout: output } = await promisify(execFile)(
    ...onCore(1, "wrk", ["-t1", "-c32", `-d${seconds}s`, "-s", script, url]),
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

/** Starts each server, warms it up, and measures it twice: in that order, then in reverse. */
async function playRound(
  workload: Workload,
  script: string,
  round: number,
): Promise<Map<Running, Sample[]>> {
  const running: Running[] = [];
  try {
    // The first to start is idle for longest, which changes what V8 keeps. So the order turns round.
    const entries = Object.entries(contestants);
    for (const [name, contestant] of round % 2 ? entries.reverse() : entries)
      if (isChosen(name) && (workload.only?.includes(name) ?? !contestant.isNamedOnly))
        running.push(await launch(name, contestant, workload));
    for (const server of running) for (const call of workload.calls) await verify(server, call);
    for (const server of running) await load(server, script, workload.routes === "app" ? 6 : 3);
    const measure = async (server: Running): Promise<Sample> => {
      const result = await load(server, script, settings.seconds);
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
    for (const [{ name }, own] of await playRound(workload, script, round))
      samples.set(name, [...(samples.get(name) ?? []), ...own]);
  }
  const ratesOf = (name: string): number[] => samples.get(name)?.map(({ rate }) => rate) ?? [];
  const ratio = (name: string, other: string): string =>
    samples.has(other) ? figure(pairedRatio(ratesOf(name), ratesOf(other)), 2) : "";
  const { baselines = ["fastify", "zod"] } = workload;
  printTable(
    `HTTP: ${title}`,
    ["server", "requests/s", ...baselines.map((name) => `${name} = 1`), "p99 ms", "memory MB"],
    [...samples].map(([name, own]) => [
      contestants[name]?.label ?? name,
      withSpread(ratesOf(name)),
      ...baselines.map((other) => ratio(name, other)),
      figure(median(own.map(({ p99 }) => p99)), 1),
      figure(median(own.map(({ rss }) => rss)) / 2 ** 20),
    ]),
  );
}

/** Runs a group that needs wrk, with the path of a file for its scripts. */
export async function withWrk(run: (script: string) => Promise<void>): Promise<void> {
  if (spawnSync("wrk", ["--version"]).error) {
    console.log("\nThis group is skipped: wrk is missing. On Debian, run `apt-get install wrk`.");
    return;
  }
  if (!canPin)
    console.log("\ntaskset or a second core is missing, so the server and wrk are not pinned.");
  const folder = mkdtempSync(join(tmpdir(), "prepkit-bench-"));
  try {
    await run(join(folder, "request.lua"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const benchHttp = (): Promise<void> =>
  withWrk(async (script) => {
    for (const [title, workload] of Object.entries(workloads))
      if (settings.workloads?.includes(title) ?? true) await compare(title, workload, script);
  });
