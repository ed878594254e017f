import { type Condition, condition, NOT_IMPLEMENTED } from "../../runtime/errors/index.js";
import { spanOfToken, type Tokens, textOf } from "./tokens.js";

/** Valid SQL that the grammar leaves out, as the words that it begins with. */
type Constructs = readonly (readonly [RegExp, string])[];

const STATEMENTS: Constructs = [
  [/^(CREATE|ALTER|DROP|REFRESH) (OR \w+ )?(TEMPORARY |PRIVATE )?(STREAMING|LIVE) /, "streaming tables and pipelines"],
  [/^(APPLY CHANGES|CREATE FLOW) /, "streaming tables and pipelines"],
  [/^(CREATE|ALTER|DROP|DESCRIBE|SHOW) (EXTERNAL )?VOLUMES? /, "volumes"],
  [/^(CREATE|ALTER|DROP|DESCRIBE|SHOW) (CONNECTION|SHARE|RECIPIENT|EXTERNAL LOCATION)S? /, "a workspace's own objects"],
  [/^SHOW GRANTS? /, "SHOW GRANTS"],
  [/^SHOW TABLE EXTENDED /, "SHOW TABLE EXTENDED"],
  [/^(RESTORE|UNDROP) /, "a table's history"],
  [/^REORG /, "REORG"],
  [/^ALTER MATERIALIZED VIEW /, "ALTER MATERIALIZED VIEW"],
  [/^CONVERT TO /, "CONVERT TO DELTA"],
  [/^LOAD DATA /, "LOAD DATA"],
  [/^(ADD|LIST) (JAR|FILE|ARCHIVE)S? /, "a cluster's resources"],
  [/^INSERT OVERWRITE (LOCAL )?DIRECTORY /, "INSERT OVERWRITE DIRECTORY"],
];

const CLAUSES: Constructs = [
  [/^JSON_TABLE \( /, "JSON_TABLE"],
  [/^WITH ORDINALITY /, "WITH ORDINALITY"],
  [/^\) USING '/, "TRANSFORM with an external program"],
  [/^\( DESCRIBE /, "DESCRIBE as a subquery"],
  [/^@ (V\d+|\d{17}) /, "a table's history"],
  [/^REPLACE ON /, "INSERT … REPLACE ON"],
  [/^DROP (FEATURE|FOREIGN KEY) /, "dropping a table feature, or a foreign key by its columns"],
  [/^\w+ PREDICTIVE OPTIMIZATION /, "predictive optimization"],
  [/^ON ANY FILE /, "privileges on files"],
  [/^MASK \w/, "column masks"],
  [/^ROW FORMAT /, "Hive's row formats"],
  [/^(WITH|SET) ROW FILTER /, "row filters"],
];

const LONGEST_BEGINNING = 6;
/** The error comes within this many tokens of a clause's first word. */
const REACH = 8;

function constructAt(tokens: Tokens, index: number, constructs: Constructs): Condition | undefined {
  const words = Array.from({ length: LONGEST_BEGINNING }, (_, offset) =>
    textOf(tokens.at(index + offset)).toUpperCase(),
  );
  const feature = constructs.find(([beginning]) => beginning.test(words.join(" ")))?.[1];
  return feature === undefined ? undefined : condition(NOT_IMPLEMENTED, { feature }).at(spanOfToken(tokens.at(index)));
}

/** Tells what we do not support from what is no SQL, given where a statement began and where it failed. */
export function unsupportedConstruct(tokens: Tokens, failure: number, start: number): Condition | undefined {
  let found = constructAt(tokens, start, STATEMENTS);
  for (let index = failure; !found && index >= Math.max(start, failure - REACH); index--) {
    found = constructAt(tokens, index, CLAUSES);
  }
  return found;
}
