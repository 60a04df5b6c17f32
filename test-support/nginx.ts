import { spawnSync } from "node:child_process";
import { once } from "node:events";
import net from "node:net";
import { start } from "./processes";
import { codeOf } from "./recipes";
import { until } from "./servers";
import { scratch } from "./typescript";

const hasNginx = !spawnSync("nginx", ["-v"]).error;
if (!hasNginx && process.env.REQUIRE_SERVICES) throw new Error("No nginx was found.");

export const describeBehindNginx = hasNginx ? describe : describe.skip;

export async function freePort() {
  const server = net.createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs nginx with the manual's block before two loopback ports, and gives its URL. `more` are directives for its `http` block. */
export async function startNginx([first, second], more = "") {
  const port = await freePort();
  const block = codeOf("docs/deployment.md", "nginx", {
    "127.0.0.1:3001": `127.0.0.1:${first}`,
    "127.0.0.1:3002": `127.0.0.1:${second}`,
    "listen 8080;": `listen 127.0.0.1:${port};`,
  });
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const folder = scratch({
    "nginx.conf": `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${folders.join(" ")} ${more} ${block} }`,
  });
  const nginx = start("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  const url = `http://127.0.0.1:${port}`;
  await until(async () => {
    if (nginx.child.exitCode !== null) throw new Error(nginx.output.stderr);
    return fetch(url).then(
      () => true,
      () => false,
    );
  });
  return url;
}
