import { randomUUID } from "node:crypto";
import { connect, createServer } from "node:net";
import { createSession } from "sqlpsm";
import { listen } from "../support/spark.mjs";

/** `npm run test:spark` gives the connection string of the server that it has started. */
export const REMOTE = process.env.TEST_SPARK;

/** It runs for hours, unless it is stopped. */
export const ENDLESS = "SELECT max(hash(a.id, b.id)) FROM range(1000000000) AS a, range(10000) AS b";

export const newSchemaName = () => `test_${randomUUID().slice(0, 8)}`;

/** Runs `work` on a new session, in a schema of its own. */
export async function withSession(options, work) {
  const [session, schema] = [createSession(options), newSchemaName()];
  try {
    await session.sql(`CREATE SCHEMA ${schema}; USE ${schema}`);
    return await work(session, schema);
  } finally {
    await session.close();
  }
}

export const onSpark = (work) => withSession({ remote: REMOTE }, work);

/** Stands between a session and the server. `watch` sees each piece that passes, and drops it by returning false. */
export async function startRelay(watch = () => true, serve = createServer) {
  const sockets = new Set();
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  const [, port] = /:(\d+)/.exec(REMOTE);
  const relay = serve((client) => {
    const server = connect(port, "127.0.0.1");
    for (const [from, to, direction] of [
      [client, server, "up"],
      [server, client, "down"],
    ]) {
      sockets.add(from.setNoDelay().unref());
      from.on("data", (bytes) => watch(direction, bytes, cut) !== false && to.write(bytes));
      from.on("error", () => {}).on("close", () => to.destroy());
    }
  });
  const remote = REMOTE.replace(port, await listen(relay.unref()));
  return { remote, stop: () => cut(relay.close()) };
}
