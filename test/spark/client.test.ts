// What a remote session does without a Spark server. The tests that need one are *.spark.ts.
import { execFileSync, spawnSync } from "node:child_process";
import { createServer as createHttp2Server } from "node:http2";
import { createServer } from "node:net";
import { build } from "esbuild";
import { createSession } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseConnectionString } from "../../src/spark/connection-string.ts";
import { failureOf } from "../support/errors.ts";
import { freePort, listen } from "../support/spark.mjs";

test("a connection string has a default port, escapes, and headers", () => {
  const endpoint = parseConnectionString("sc://example.test/;user_id=ada;token=a%3Bb==;X-Cluster-Id=7;use_ssl=True");
  assert.equal([endpoint.address, endpoint.userId, endpoint.usesTls], ["example.test:15002", "ada", true]);
  assert.equal(Object.fromEntries(endpoint.headers), { "x-cluster-id": "7", authorization: "Bearer a;b==" });
  assert.is(parseConnectionString("sc://[::1]:443").address, "[::1]:443");
});

test("a token takes TLS with it, unless it stays on this machine", () => {
  const usesTls = (text) => parseConnectionString(text).usesTls;
  assert.equal(["sc://localhost/;token=t", "sc://127.0.0.1:1/;token=t", "sc://example.test"].filter(usesTls), []);
  for (const host of ["example.test", "localhost.example.test", "127.0.0.1.example.test"]) {
    assert.ok(usesTls(`sc://${host}/;token=t`));
    assert.ok(usesTls(`sc://${host}/;authorization=Basic%20t`));
    assert.throws(() => usesTls(`sc://${host}/;token=t;use_ssl=false`), /without TLS/);
  }
});

test("a bad connection string is refused at once, and never quoted", () => {
  const tails = [";secret", ";token=secret%", ";token=secret%0A", ";use_ssl=secret", ";session_id=secret", "secret"];
  const texts = ["http://secret", "sc://user:secret@localhost", "sc://localhost:99999/;token=secret", ""];
  for (const remote of [...texts, ...tails.map((tail) => `sc://localhost/${tail}`)]) {
    assert.throws(
      () => createSession({ remote }),
      (error) => error instanceof TypeError && !error.message.includes("secret"),
      remote,
    );
  }
});

test("SPARK_REMOTE is read only when it is asked for", async () => {
  const env = { ...process.env, SPARK_REMOTE: `sc://127.0.0.1:${await freePort()}/;token=secret` };
  const run = (...words) =>
    spawnSync(process.execPath, ["dist/bin/sqlpsm.cjs", "run", ...words], { env, input: "SELECT 1", encoding: "utf8" });
  assert.is(run().status, 0);
  const { status, stderr } = run("--remote", "env");
  assert.is(status, 1);
  assert.match(stderr, /Could not reach Spark at 127\.0\.0\.1:\d+\..*ECONNREFUSED/);
  assert.not.match(stderr, "secret");
  assert.is(run("--remote", "localhost").status, 2);
});

test("a server that accepts and says nothing is given up", async () => {
  const silent = createServer((socket) => socket.on("error", () => {}).unref()).unref();
  const session = createSession({ remote: `sc://127.0.0.1:${await listen(silent)}` });
  const script = "BEGIN DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SELECT 1; DELETE FROM t; END";
  assert.is((await failureOf(session.sql(script, {}, { timeout: 100 }))).condition, "INTERRUPTED");
  const error = await failureOf(session.sql(script));
  assert.is(error.condition, "SPARK_CONNECTION_FAILED");
  assert.match(error.message, "does not answer");
  silent.close();
});

test("parameters travel as headers, and a token that is echoed stays out of the message", async () => {
  let seen = {};
  const gate = createHttp2Server().on("stream", (stream, headers) => {
    seen = headers;
    const refusal = { "grpc-status": 16, "grpc-message": `no ${headers.authorization}` };
    stream.respond({ "content-type": "application/grpc", ...refusal }, { endStream: true });
  });
  const session = createSession({ remote: `sc://127.0.0.1:${await listen(gate)}/;token=secret;x-cluster-id=7` });
  assert.match((await failureOf(session.sql("SELECT 1"))).message, /refused the credentials: no Bearer \*\*\*$/);
  assert.equal([seen.authorization, seen["x-cluster-id"], seen.token], ["Bearer secret", "7", undefined]);
  gate.close();
});

test("closing is harmless on an embedded session, and final on a remote one", async () => {
  const [embedded, remote] = [createSession(), createSession({ remote: `sc://127.0.0.1:${await freePort()}` })];
  await Promise.all([embedded.close(), remote.close(), remote.close()]);
  assert.equal((await embedded.sql("SELECT 1 AS n")).rows, [{ n: 1 }]);
  assert.match((await failureOf(remote.sql("SELECT 1"))).message, "has been closed");
});

test("gRPC is in no bundle, and an embedded session loads neither it nor Arrow", async () => {
  const heavy = /grpc-js|protobufjs|flechette/;
  const options = { bundle: true, write: false, metafile: true, format: "esm", platform: "browser" };
  const { metafile } = await build({ entryPoints: ["dist/src/index.js"], ...options });
  assert.not.match(Object.keys(metafile.inputs).join(), /grpc-js|protobufjs/);
  const script = `import("sqlpsm").then(async ({ createSession }) => {
    await createSession().sql("SELECT 1");
    console.log(Object.keys(require.cache).join());
  })`;
  assert.not.match(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }), heavy);
});

test.run();
