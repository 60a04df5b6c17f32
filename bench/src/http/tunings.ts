// What each tuning of createServer gains: the same server, built with it and without it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { figure, isChosen, median, printTable, settings } from "../report.js";
import { contestants, type Contestant } from "./contestants.js";
import { workloads, type Workload } from "./requests.js";
import { launch, load, luaFor, withWrk, type Running } from "./run.js";

interface Tuning {
  /** The workload in which it matters. */
  readonly workload: string;
  /** The change to a file in serve/server that takes it out. */
  readonly edit: readonly [file: string, from: string, to: string];
}

const tunings: Record<string, Tuning> = {
  prototypes: {
    workload: "small",
    edit: [
      "create-server.ts",
      "classesFor(app);",
      "{ IncomingMessage: http.IncomingMessage, ServerResponse: http.ServerResponse };",
    ],
  },
  index: {
    workload: "app",
    edit: ["indexed-routing.ts", "MIN_LAYERS = 12", "MIN_LAYERS = Infinity"],
  },
  paths: { workload: "app", edit: ["indexed-routing.ts", "addFastPath(layer);", ""] },
  write: { workload: "small", edit: ["create-server.ts", "skipEmptyWrites(socket);", ""] },
};

const packages = join(import.meta.dirname, "../../../packages");

/** The benchmark's server with prepkit's source bundled in. */
async function buildServer(name: string, edit?: Tuning["edit"]): Promise<string> {
  const outfile = join(import.meta.dirname, `server-${name}.js`);
  await build({
    entryPoints: [join(import.meta.dirname, "server.js")],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    tsconfigRaw: {},
    plugins: [
      {
        name: "source",
        setup(bundler) {
          bundler.onResolve({ filter: /^@prepkit\/prep$/ }, () => ({
            path: join(packages, "prep/src/index.ts"),
          }));
          bundler.onResolve({ filter: /-libraries\.cjs$/ }, ({ path, resolveDir }) => ({
            path: join(resolveDir, path),
            external: true,
          }));
          if (!edit) return;
          const [file, from, to] = edit;
          bundler.onLoad({ filter: new RegExp(`server.${file}$`) }, ({ path }) => {
            const source = readFileSync(path, "utf8");
            assert(source.includes(from), `${file} no longer has ${from}`);
            return { contents: source.replace(from, to), loader: "ts" };
          });
        },
      },
    ],
  });
  return outfile;
}

/** Both servers run at once on one core, so that the machine's changing speed affects them alike. */
async function playRound(entries: string[], workload: Workload, script: string): Promise<number[]> {
  const running: Running[] = [];
  const loadAll = async (seconds: number): Promise<number[]> =>
    (await Promise.all(running.map((server) => load(server, script, seconds)))).map(
      ({ rate }) => rate,
    );
  try {
    for (const entry of entries)
      running.push(await launch("prepkit", contestants.prepkit as Contestant, workload, entry));
    await loadAll(workload.routes === "app" ? 10 : 5);
    return await loadAll(4 * settings.seconds);
  } finally {
    for (const { child } of running) child.kill();
  }
}

export const benchTunings = (): Promise<void> =>
  withWrk(async (script) => {
    const whole = await buildServer("whole");
    const rows: string[][] = [];
    for (const [name, { workload: title, edit }] of Object.entries(tunings)) {
      if (!isChosen(name)) continue;
      const [workload, entries] = [
        workloads[title] as Workload,
        [whole, await buildServer(name, edit)],
      ];
      writeFileSync(script, luaFor(workload));
      const gains: number[] = [];
      for (let round = 0; round < settings.rounds; round++) {
        const inTurn = <Item>(pair: Item[]): Item[] => (round % 2 ? [...pair].reverse() : pair);
        const [own = NaN, without = NaN] = inTurn(
          await playRound(inTurn(entries), workload, script),
        );
        gains.push(own / without);
      }
      rows.push([
        name,
        title,
        ...[median(gains), Math.min(...gains), Math.max(...gains)].map((one) => figure(one, 3)),
      ]);
    }
    printTable(
      "Tunings of createServer: requests per second, where the server without it is 1",
      ["tuning", "workload", "median", "least", "most"],
      rows,
    );
  });
