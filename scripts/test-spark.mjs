// Runs test/spark/*.spark.ts against a real Spark Connect server, which it installs, starts and stops.
import { startSpark } from "../test/support/spark.mjs";
import { runTests } from "./run-tests.mjs";

// With streams this short, the server itself makes the client reattach in the middle of a result.
const { remote, pid, stop } = await startSpark({ "spark.connect.execute.reattachable.senderMaxStreamSize": "300k" });
try {
  await runTests("test/spark", `${process.argv[2] ?? ""}.*\\.spark\\.ts$`, { TEST_SPARK: remote, TEST_SPARK_PID: pid });
} finally {
  stop();
}
