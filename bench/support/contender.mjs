// node contender.mjs WORKLOAD module|interpreter|twin
// Times one contender in a process of its own, so that none inherits what V8 has learnt from another.
import { createSession } from "sqlpsm";
import { importModule } from "../../test/support/modules.mjs";
import { measure } from "./measure.mjs";
import { readWorkload } from "./workloads.mjs";

const [name, contender] = process.argv.slice(2);
const { script, setup, twin, full } = readWorkload(name);
const { n, answer } = full;

async function prepare() {
  if (contender === "twin") {
    const job = await import(twin);
    const data = job.setup(n);
    return () => job.run(n, data);
  }
  const session = createSession({ mode: contender === "module" ? "compile" : "interpret" });
  if (setup) await session.sql(setup, { n });
  const run =
    contender === "module" ? (await importModule(script, { schema: setup })).default : () => session.sql(script, { n });
  return async () => (await run(session, { n })).rows[0].answer;
}

console.log(await measure(await prepare(), answer));
