import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { median } from "./measure.mjs";

const DEBIAN = "/usr/lib/postgresql";
const RUNS = 3;

function findPrograms() {
  const installed = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : [];
  const hasAll = (folder) => ["initdb", "pg_ctl", "psql"].every((program) => existsSync(join(folder, program)));
  return [...process.env.PATH.split(delimiter), ...installed].find(hasAll);
}

function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}

/** Starts a PostgreSQL of its own on loopback, or gives `undefined` where none is installed. */
export async function startPostgres() {
  const programs = findPrograms();
  if (!programs) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "sqlpsm-postgres-"));
  const [data, port] = [join(folder, "data"), await freePort()];
  // PostgreSQL refuses to run as root.
  const asRoot = process.getuid?.() === 0;
  if (asRoot) execFileSync("chown", ["nobody", folder]);
  chmodSync(folder, 0o700);
  const tool = (name, args, input) => {
    const [command, ...rest] = [...(asRoot ? ["runuser", "-u", "nobody", "--"] : []), join(programs, name), ...args];
    return execFileSync(command, rest, { cwd: folder, input, encoding: "utf8", stdio: "pipe" });
  };
  // The comparison is with an engine in memory, so PostgreSQL is spared durability.
  const settings = {
    listen_addresses: "127.0.0.1",
    port,
    unix_socket_directories: folder,
    fsync: "off",
    synchronous_commit: "off",
    shared_buffers: "512MB",
    work_mem: "256MB",
    max_parallel_workers_per_gather: 0,
  };
  tool("initdb", ["-D", data, "-U", "bench", "-A", "trust", "--locale=C", "--no-sync"]);
  const options = Object.entries(settings).map(([key, value]) => `-c ${key}=${value}`);
  tool("pg_ctl", ["-D", data, "-l", join(folder, "log"), "-o", options.join(" "), "-w", "start"]);
  const psql = (sql) =>
    tool("psql", ["-h", "127.0.0.1", "-p", port, "-U", "bench", "-qAtX", "-v", "ON_ERROR_STOP=1", "postgres"], sql);
  return {
    version: psql("SHOW server_version").split(" ")[0].trim(),
    time({ postgres, full: { n, answer } }) {
      const fresh = `DROP SCHEMA public CASCADE; CREATE SCHEMA public;\n${postgres}\nSELECT setup(${n}); ANALYZE;`;
      const output = psql(`${fresh}\n\\timing on\n${`SELECT run(${n});\n`.repeat(RUNS)}`);
      const runs = [...output.matchAll(/^(.*)\nTime: ([\d.]+) ms/gm)];
      if (runs.length !== RUNS || runs.some(([, given]) => given !== answer))
        throw new Error(`PostgreSQL gave ${output}`);
      return median(runs.map(([, , time]) => Number(time)));
    },
    stop() {
      tool("pg_ctl", ["-D", data, "-m", "immediate", "-w", "stop"]);
      rmSync(folder, { recursive: true });
    },
  };
}
