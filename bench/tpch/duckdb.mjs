// DuckDB's tpch extension gives the data and the query texts, and DuckDB the answers to check against.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { timeQuery } from "./timing.mjs";

const quoted = (text) => `'${text.replaceAll("'", "''")}'`;

/** Gives a connection with the extension loaded, or says what is `missing`. It downloads nothing. */
export async function openDuckDb() {
  const duckdb = await import("@duckdb/node-api").catch(() => undefined);
  if (!duckdb) return { missing: "To get DuckDB: npm install" };
  const instance = await duckdb.DuckDBInstance.create(":memory:", {
    threads: "1",
    autoinstall_known_extensions: "false",
  });
  const connection = await instance.connect();
  const close = () => {
    connection.closeSync();
    instance.closeSync();
  };
  const version = duckdb.version();
  try {
    await connection.run(`LOAD ${quoted(extensionFromPython(version) ?? "tpch")}`);
    return { connection, close };
  } catch {
    close();
    return { missing: `To get DuckDB's tpch extension: pip install duckdb-extension-tpch==${version.slice(1)}` };
  }
}

function extensionFromPython(version) {
  const script =
    "import importlib.util as u; print(u.find_spec('duckdb_extension_tpch').submodule_search_locations[0])";
  const { status, stdout } = spawnSync("python3", ["-c", script], { encoding: "utf8" });
  return status === 0 ? join(stdout.trim(), "extensions", version, "tpch.duckdb_extension") : undefined;
}

/** Makes the tables, writes each to a file in `folder`, and times the queries. */
export async function runOnDuckDb(connection, scale, folder) {
  const rowsOf = async (text) => (await connection.runAndReadAll(text)).getRows();
  await connection.run(`CALL dbgen(sf = ${scale})`);

  const tables = [];
  for (const [name] of await rowsOf("SHOW TABLES")) {
    const file = join(folder, `${name}.parquet`);
    await connection.run(`COPY ${name} TO ${quoted(file)}`);
    tables.push({ name, file });
  }

  const queries = [];
  for (const [text] of await rowsOf("SELECT query FROM tpch_queries() ORDER BY query_nr")) {
    const { result, milliseconds } = await timeQuery(() => rowsOf(text));
    queries.push({
      text,
      milliseconds,
      rows: result.map((row) => row.map((cell) => (cell === null ? null : String(cell)))),
    });
  }
  return { tables, queries };
}
