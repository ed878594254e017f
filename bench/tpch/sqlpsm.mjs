// The process that loads the tables and times the queries on sqlpsm.
import { once } from "node:events";
import { createSession } from "sqlpsm";
import { timeQuery } from "./timing.mjs";

const [{ tables, texts }] = await once(process, "message");
const session = createSession();

for (const { name, file } of tables) await session.load(name, file);

/** Rows are made when they are first read, which belongs to the time. */
const withRows = ({ rows, toStrings }) => ({ rows, toStrings });

const queries = [];
for (const text of texts) {
  const { result, first, milliseconds } = await timeQuery(() => session.sql(text).then(withRows));
  queries.push({ rows: result.toStrings(), first, milliseconds });
}

process.send({ queries, peakBytes: 1024 * process.resourceUsage().maxRSS }, () => process.disconnect());
