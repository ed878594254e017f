// Installs and starts a Spark Connect server, for `npm run test:spark` and the benchmark.
import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { connect, createServer } from "node:net";
import { homedir, tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

const SPARK_VERSION = "4.3.0";
const STARTING_MILLISECONDS = 300_000;

const SETTINGS = {
  "spark.connect.grpc.binding.address": "127.0.0.1",
  "spark.driver.bindAddress": "127.0.0.1",
  "spark.driver.host": "127.0.0.1",
  "spark.log.level": "ERROR",
  "spark.ui.enabled": false,
  // Spark's own scripting needs these two, to run the same scripts.
  "spark.sql.scripting.continueHandlerEnabled": true,
  "spark.sql.scripting.cursorEnabled": true,
  // These only make small queries quicker.
  "spark.sql.adaptive.enabled": false,
  "spark.sql.artifact.isolation.enabled": false,
  "spark.sql.codegen.wholeStage": false,
  "spark.sql.shuffle.partitions": 1,
  "spark.sql.ui.explainMode": "simple",
  "spark.sql.ui.retainedExecutions": 1,
};

function hasSpark(folder) {
  const library = join(folder, "lib");
  const record = (python) => join(library, python, "site-packages", `pyspark-${SPARK_VERSION}.dist-info`);
  return existsSync(library) && readdirSync(library).some((python) => existsSync(record(python)));
}

/** The virtual environment that SPARK_VENV names, or one in the cache. */
function installSpark() {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "sqlpsm", `pyspark-${SPARK_VERSION}`);
  const folder = process.env.SPARK_VENV || cache;
  if (hasSpark(folder)) return folder;
  console.log(`Installing pyspark ${SPARK_VERSION} into ${folder}`);
  execFileSync("python3", ["-m", "venv", folder], { stdio: "inherit" });
  execFileSync(join(folder, "bin", "pip"), ["install", "--quiet", `pyspark==${SPARK_VERSION}`], { stdio: "inherit" });
  return folder;
}

/** Makes a server listen on a free port of the loopback interface, and gives the port. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

export async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), "close");
  return port;
}

async function isListening(port) {
  const socket = connect(port, "127.0.0.1");
  const opened = await once(socket, "connect").catch(() => undefined);
  socket.destroy();
  return opened !== undefined;
}

/** It listens on loopback, asks for a token, and ends with this process at the latest. */
export async function startSpark(extraSettings = {}) {
  const programs = join(installSpark(), "bin");
  const [port, token, folder] = [await freePort(), randomUUID(), mkdtempSync(join(tmpdir(), "sqlpsm-spark-"))];
  const settings = {
    ...SETTINGS,
    ...extraSettings,
    "spark.connect.grpc.binding.port": port,
    "spark.local.dir": folder,
  };
  const words = [
    ...["--class", "org.apache.spark.sql.connect.service.SparkConnectServer", "--master", "local[2]"],
    ...Object.entries(settings).flatMap(([key, value]) => ["--conf", `${key}=${value}`]),
    "spark-internal",
  ];
  const { SPARK_HOME, SPARK_REMOTE, PATH, ...inherited } = process.env;
  const own = {
    PATH: programs + delimiter + PATH,
    SPARK_CONNECT_AUTHENTICATE_TOKEN: token,
    SPARK_LOCAL_IP: "127.0.0.1",
  };
  const log = openSync(join(folder, "log"), "w");
  const server = spawn(join(programs, "spark-submit"), words, {
    cwd: folder,
    env: { ...inherited, ...own },
    stdio: ["ignore", log, log],
  });
  const stop = () => {
    server.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on("exit", stop);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  for (const deadline = Date.now() + STARTING_MILLISECONDS; !(await isListening(port)); await pause(250)) {
    if (server.exitCode === null && Date.now() < deadline) continue;
    throw new Error(`Spark did not start. It needs Java 17 or later.\n${readFileSync(join(folder, "log"), "utf8")}`);
  }
  return { remote: `sc://127.0.0.1:${port}/;token=${token}`, pid: server.pid, stop };
}
