import { BIGINT, STRING, VOID } from "../../runtime/values/types.js";
import { call, choose, intLiteral, literal, stringLiteral } from "../typed/build.js";
import type { Expression, RuntimeName } from "../typed/expression.js";
import { CONDITION } from "../types/rules.js";
import type { BuiltFunction, DirectFunction, Family } from "./declaration.js";

const raise = (message: Expression): Expression => ({
  ...call("raiseUserError", [message], VOID, "accept"),
  volatile: true,
});

const ofSession = (names: string[], implementation: RuntimeName): DirectFunction => ({
  names,
  parameters: [],
  returns: STRING,
  implementation,
  context: true,
});

const constant = (names: string[], value: Expression): BuiltFunction => ({ names, parameters: [], build: () => value });

const ofEngine = (names: string[], text: string): BuiltFunction => ({
  names,
  parameters: [],
  build(_, site) {
    site.assumeEmbedded();
    return stringLiteral(text);
  },
});

export const misc: Family = {
  title: "Errors and the session",
  functions: [
    { names: ["raise_error"], parameters: [{ name: "message", type: STRING }], build: ([message]) => raise(message) },
    {
      names: ["assert_true"],
      parameters: [
        { name: "condition", type: CONDITION },
        { name: "message", type: STRING, default: stringLiteral("The condition of assert_true is not true.") },
      ],
      build: ([holds, message]) => choose(holds, literal(null, VOID), raise(message)),
    },
    ofSession(["current_catalog"], "currentCatalogName"),
    ofSession(["current_schema", "current_database"], "currentSchemaName"),
    ofSession(["current_path"], "currentSearchPath"),
    // A session has no login, reads no files while it runs, and keeps each table in one partition.
    ofEngine(["current_user", "session_user", "user"], "sqlpsm"),
    constant(["input_file_name"], stringLiteral("")),
    constant(["input_file_block_start", "input_file_block_length"], literal(-1, BIGINT)),
    constant(["spark_partition_id"], intLiteral(0)),
    // The release of Spark whose answers we give, and then, where Spark has its commit, our name.
    ofEngine(["version"], "4.3.0 sqlpsm"),
  ],
};
