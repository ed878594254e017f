// node growing.mjs NAME FACTOR prints the milliseconds and the peak kilobytes of one size, from a process of its own.
import { existsSync, readFileSync } from "node:fs";
import { createSession } from "sqlpsm";
import { measure } from "./measure.mjs";
import { GROWING } from "./sized-scripts.mjs";

/** On Linux the figure of `resourceUsage` starts from that of the parent process. */
function peakKilobytes() {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const { size, sql, answer } = GROWING[process.argv[2]];
const n = size * Number(process.argv[3]);
const run = async () => (await createSession().sql(sql(n))).toStrings()[0][0];
const time = await measure(run, String(answer(n)), { warmUps: 1 });
console.log(JSON.stringify({ time, memory: peakKilobytes() }));
