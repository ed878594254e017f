import { SqlError } from "sqlpsm";
import * as assert from "uvu/assert";

/** The `SqlError` that a call rejects with. */
export async function failureOf(call) {
  const error = await call.then(
    () => assert.unreachable("It should have been rejected."),
    (reason) => reason,
  );
  assert.instance(error, SqlError, String(error?.stack));
  return error;
}
