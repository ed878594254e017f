import { execFile, execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { createServer as createTlsServer } from "node:tls";
import { createSession } from "sqlpsm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { failureOf } from "../support/errors.ts";
import { importModule } from "../support/modules.mjs";
import { ENDLESS, newSchemaName, onSpark, REMOTE, startRelay, withSession } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "sqlpsm-"));
test.after(() => rmSync(folder, { recursive: true }));

const cellOf = async (session, sql, params) => (await session.sql(sql, params)).toStrings()[0][0];

function commandLine(words, variables = {}) {
  const options = { env: { ...process.env, ...variables } };
  return new Promise((resolve) =>
    execFile(process.execPath, ["dist/bin/sqlpsm.cjs", ...words], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

function fileWith(text) {
  const path = join(folder, `${randomUUID()}.sql`);
  writeFileSync(path, text);
  return path;
}

test("the tables are the server's, and commands in a module reach it", () =>
  onSpark(async (session, schema) => {
    const { default: script } = await importModule("CREATE TABLE kept (id INT) USING parquet; SHOW TABLES");
    assert.equal((await script(session)).toStrings(), [[schema, "kept", "false"]]);
    await onSpark(async (other) => assert.is(await cellOf(other, `SELECT count(*) FROM ${schema}.kept`), "0"));
  }));

test("functions that are Spark's alone run there, also in a module", () =>
  onSpark(async (session) => {
    const { default: script } = await importModule(`BEGIN
      DECLARE text, engine STRING;
      SET text = reflect('java.lang.String', 'valueOf', 'b');
      SET engine = version();
      SELECT text, engine RLIKE '^4.* [0-9a-f]{40}$';
    END`);
    assert.equal((await script(session)).toStrings(), [["b", "true"]]);
  }));

test("a procedure of a module is called by its export, and scalar work sends nothing", async () => {
  let bytes = 0;
  const relay = await startRelay((direction, piece) => (bytes += direction === "up" ? piece.length : 0));
  const { add_up } = await importModule(`
    CREATE PROCEDURE add_up(IN n INT, OUT total BIGINT) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
      SET total = (SELECT count(*) FROM seeds);
      WHILE n > 0 DO SET total = total + n, n = n - 1; END WHILE;
    END`);
  await withSession({ remote: relay.remote }, async (session) => {
    await session.sql("CREATE TABLE seeds USING parquet AS SELECT 1 AS id");
    bytes = 0;
    assert.equal((await add_up(session, { n: 100_000 })).out, { total: 5_000_050_001n });
    assert.ok(bytes < 2000, `${bytes} bytes were sent`);
  });
  relay.stop();
});

test("parameters come back as they went in", () =>
  onSpark(async (session) => {
    const texts = ["'", "\\", "\\'", `\${x}`, `\${spark:spark.master}`, "-- x", "/*", "?", ":a", "\0", "😀"];
    const values = [...texts, -1, -(2n ** 63n), -1.5, true, null, new Date(-1), Uint8Array.of(0, 255), [1, null]];
    const { rows } = await session.sql(`SELECT ${values.map(() => "?")} FROM range(1)`, values);
    assert.equal(Object.values(rows[0]), values);
    assert.is(await cellOf(session, "SELECT 1-:n FROM range(1)", { n: -2 }), "3");
  }));

test("the options and SET and RESET hold on the server", () =>
  withSession({ remote: REMOTE, timeZone: "Asia/Tokyo", ansi: false }, async (session) => {
    const state = "SELECT concat_ws(' ', current_timezone(), try_element_at(array(2147483647), 1) + 1) FROM range(1)";
    assert.is(await cellOf(session, state), "Asia/Tokyo -2147483648");
    await session.sql("SET timezone = 'Europe/Oslo'");
    assert.is(await cellOf(session, state), "Europe/Oslo -2147483648");
    await session.sql("RESET");
    assert.is((await failureOf(session.sql(state))).condition, "ARITHMETIC_OVERFLOW");
    assert.is(await cellOf(session, "SELECT current_timezone() FROM range(1)"), "UTC");
  }));

test("an error has Spark's name, state and arguments, and our place", () =>
  onSpark(async (session) => {
    const error = await failureOf(session.sql("SELECT 1;\n  SELECT nope FROM range(1)", {}, { file: "a.sql" }));
    assert.equal([error.condition, error.sqlState], ["UNRESOLVED_COLUMN.WITH_SUGGESTION", "42703"]);
    assert.equal([error.messageArguments.objectName, error.place], ["`nope`", { file: "a.sql", line: 2, column: 3 }]);
    const nameless = await failureOf(session.sql("SELECT reflect('java.lang.Integer', 'parseInt', 'x') FROM range(1)"));
    assert.equal([nameless.condition, nameless.sqlState], ["SPARK_ERROR", "HY000"]);
    assert.not.match(nameless.message, "\tat ");
  }));

test("BEGIN ATOMIC and transactions are refused before anything runs", () =>
  onSpark(async (session) => {
    const create = "CREATE TABLE early (id INT) USING parquet";
    const procedure = "CREATE PROCEDURE p() LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN ATOMIC SELECT 1; END";
    for (const later of ["BEGIN ATOMIC SELECT 1; END", procedure, "BEGIN TRANSACTION; COMMIT"]) {
      const { default: script } = await importModule(`${create}; ${later}`);
      for (const run of [() => session.sql(`${create}; ${later}`), () => script(session)])
        assert.is((await failureOf(run())).condition, "NOT_SUPPORTED_ON_SPARK");
    }
    assert.equal((await session.sql("SHOW TABLES")).rows, []);
  }));

test("a table is saved to a local file, which a path in SQL reaches only through the server, and load is refused", () =>
  onSpark(async (session) => {
    const file = join(folder, "saved.parquet");
    await session.sql("CREATE TABLE saved USING parquet AS SELECT id, array(id / 2) AS halves FROM range(3, 4)");
    await session.save("saved", file);
    assert.equal((await session.sql(`SELECT * FROM parquet.\`${file}\``)).toStrings(), [["3", "[1.5]"]]);
    assert.is((await failureOf(session.load("more", [{ id: 1 }]))).condition, "NOT_SUPPORTED_ON_SPARK");
  }));

test("a FOR starts on the first batch of a query that never ends, and leaving stops the query", () =>
  onSpark(async (session) => {
    const query = `SELECT id FROM range(0, 30000, 1, 1) UNION ALL ${ENDLESS.replace("max(", "(")} WHERE hash(a.id, b.id) + 0.5 = 0`;
    const script = `BEGIN
      DECLARE seen INT DEFAULT 0;
      reading: FOR ${query} DO
        SET seen = seen + 1;
        IF seen = 15000 THEN LEAVE reading; END IF;
      END FOR;
      SELECT seen;
    END`;
    assert.is(await cellOf(session, script), "15000");
    assert.is(await cellOf(session, "SELECT count(*) FROM range(5)"), "5");
  }));

test("an abort and a time limit interrupt the statement, whose cores are then free", () =>
  onSpark(async (session) => {
    const signal = AbortSignal.timeout(1000);
    const script = `BEGIN DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SELECT 1; ${ENDLESS}; END`;
    assert.is(await session.sql(script, {}, { signal }).catch((reason) => reason), signal.reason);
    assert.is((await failureOf(session.sql(ENDLESS, {}, { timeout: 1 }))).condition, "INTERRUPTED");
    assert.is(await cellOf(session, "SELECT count(*) FROM range(5)"), "5");
  }));

test("closing releases the session on the server", async () => {
  const remote = `${REMOTE};session_id=${randomUUID()};user_id=ada`;
  const [first, second] = [createSession({ remote }), createSession({ remote })];
  await first.sql("CREATE TEMPORARY VIEW shared AS SELECT 1");
  assert.is(await cellOf(second, "SELECT * FROM shared"), "1");
  await first.close();
  assert.match((await failureOf(second.sql("SELECT * FROM shared"))).message, "has closed this session");
  await second.close();
});

test("a result whose stream is cut again and again arrives whole", async () => {
  let [bytes, cuts] = [0, 0];
  const relay = await startRelay((direction, piece, cut) => {
    bytes += direction === "down" ? piece.length : 0;
    if (bytes < 250_000) return true;
    [bytes, cuts] = [0, cuts + 1];
    cut();
    return false;
  });
  await withSession({ remote: relay.remote }, async (session) => {
    const { rows } = await session.sql("SELECT id FROM range(200000)");
    assert.equal([rows.length, rows.every(({ id }, at) => id === BigInt(at))], [200_000, true]);
  });
  relay.stop();
  assert.ok(cuts > 3);
});

test("a write whose answer is lost is sent once, and done once", async () => {
  let [sent, isArmed] = [0, false];
  const relay = await startRelay((direction, piece, cut) => {
    if (direction === "up" && piece.includes("INSERT")) [sent, isArmed] = [sent + 1, true];
    if (direction === "up" || !isArmed || piece.length < 100) return true;
    isArmed = false;
    cut();
    return false;
  });
  await withSession({ remote: relay.remote }, async (session) => {
    await session.sql("CREATE TABLE once (id INT) USING parquet; INSERT INTO once VALUES (1)");
    assert.equal([await cellOf(session, "SELECT count(*) FROM once"), sent, isArmed], ["1", 1, false]);
  });
  relay.stop();
});

test("a write that is lost on its way is an error, and is not sent again", async () => {
  const relay = await startRelay((_, piece, cut) => !piece.includes("INSERT") || (cut() ?? false));
  await withSession({ remote: relay.remote }, async (session) => {
    await session.sql("CREATE TABLE never (id INT) USING parquet");
    assert.match((await failureOf(session.sql("INSERT INTO never VALUES (1)"))).message, "does not know the statement");
    assert.is(await cellOf(session, "SELECT count(*) FROM never"), "0");
  });
  relay.stop();
});

test("a wrong token is refused", async () => {
  const error = await failureOf(createSession({ remote: `${REMOTE}-wrong` }).sql("SELECT 1"));
  assert.match(error.message, "refused the credentials");
});

test("the command line runs files on Spark, and none of them if one cannot work", async () => {
  const table = newSchemaName();
  const create = fileWith(`CREATE TABLE ${table} USING parquet AS SELECT :word AS word; SELECT * FROM ${table};`);
  const words = ["run", "--remote", "env", "--format", "csv", "--param", "word=it's", create];
  const refused = await commandLine([...words, fileWith("BEGIN ATOMIC SELECT 1; END")], { SPARK_REMOTE: REMOTE });
  assert.equal([refused.status, refused.stdout], [1, ""]);
  assert.match(refused.stderr, "NOT_SUPPORTED_ON_SPARK");
  assert.equal(await commandLine(words, { SPARK_REMOTE: REMOTE }), { status: 0, stdout: "word\nit's\n", stderr: "" });
});

test("use_ssl speaks TLS, and only to a server that is trusted", async () => {
  const [key, certificate] = [join(folder, "key.pem"), join(folder, "certificate.pem")];
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], { stdio: "ignore" });
  const options = { key: readFileSync(key), cert: readFileSync(certificate), ALPNProtocols: ["h2"] };
  const relay = await startRelay(undefined, (accept) => createTlsServer(options, accept));
  const remote = `${relay.remote.replace("127.0.0.1", "localhost")};use_ssl=true`;
  const words = ["run", "--remote", remote, "--format", "csv", fileWith("SELECT count(*) AS n FROM range(3)")];
  assert.is((await commandLine(words, { GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: certificate })).stdout, "n\n3\n");
  assert.match((await commandLine(words)).stderr, "Could not reach Spark");
  relay.stop();
});

// The files run in the order of their names, and this is the last test of the last.
test("a server that is killed in mid-script gives an error, which no handler catches", () =>
  onSpark(async (session) => {
    const script = `BEGIN DECLARE CONTINUE HANDLER FOR SQLEXCEPTION SELECT 'handled'; SELECT 1; ${ENDLESS}; END`;
    const results = session.stream(script);
    await results.next();
    await pause(500);
    process.kill(Number(process.env.TEST_SPARK_PID), "SIGKILL");
    const error = await failureOf(results.next());
    assert.equal([error.condition, error.place.line], ["SPARK_CONNECTION_FAILED", 1]);
    assert.match(error.message, "Could not learn the outcome of the statement");
  }));

test.run();
