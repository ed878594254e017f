import { createSession, type ResultSet, type SessionOptions, SqlError } from "sqlpsm";

export type Mode = NonNullable<SessionOptions["mode"]>;

export interface Order {
  readonly text: string;
  readonly mode: Mode;
}

export interface Table {
  readonly columns: ResultSet["columns"];
  /** The first few. */
  readonly rows: readonly (readonly (string | null)[])[];
  readonly rowCount: number;
}

export interface Report {
  /** The last few. */
  readonly tables: readonly Table[];
  readonly tableCount: number;
  readonly milliseconds: number;
  readonly failure?: Pick<SqlError, "condition" | "sqlState" | "message" | "place">;
}

const MOST_TABLES = 10;
const MOST_ROWS = 200;

async function run({ text, mode }: Order): Promise<Report> {
  const kept: ResultSet[] = [];
  let tableCount = 0;
  let failure: Report["failure"];
  const started = performance.now();
  try {
    for await (const resultSet of createSession({ mode }).stream(text)) {
      tableCount++;
      if (kept.push(resultSet) > MOST_TABLES) kept.shift();
    }
  } catch (raised) {
    if (!(raised instanceof SqlError)) throw raised;
    const { condition, sqlState, message, place } = raised;
    failure = { condition, sqlState, message, place };
  }
  const milliseconds = performance.now() - started;
  return { tables: kept.map(toTable), tableCount, milliseconds, failure };
}

function toTable(resultSet: ResultSet): Table {
  const rows = resultSet.toStrings();
  return { columns: resultSet.columns, rows: rows.slice(0, MOST_ROWS), rowCount: rows.length };
}

addEventListener("message", ({ data }: MessageEvent<Order>) => run(data).then(postMessage, reportError));
