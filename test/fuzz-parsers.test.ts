import { NotSetTransition, RuleStopState, RuleTransition } from "antlr4ng";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Condition } from "../runtime/errors/index.js";
import { SqlParser } from "../src/parse/generated/SqlParser.js";
import { isFinished, parseRecovering, parseStatements } from "../src/parse/index.js";
import { decodeSource } from "../src/sources/decode.js";
import { readScript } from "../src/sources/index.js";
import { Draws } from "./support/draws.js";

// For a long run: FUZZ_SEED=2 FUZZ_ROUNDS=20000 npm test -- fuzz-parsers
const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 500);
const draws = new Draws(Number(process.env.FUZZ_SEED ?? 1));
const below = (bound) => draws.below(bound);
const pick = (choices) => choices[below(choices.length)];

const SPELLINGS = {
  WORD: [
    "a",
    "t",
    "int",
    "string",
    "date",
    "extract",
    "position",
    "dateadd",
    "decimal",
    "struct",
    "x",
    "row_count",
    "é",
  ],
  QUOTED_NAME: ["`a b`", "``"],
  STRING: ["'a'", "''", "'a.b'", "'\\U00110000'", "r'\\'", "'1-2'"],
  NUMBER: ["1", "0", "1.5", "2e400", "3L", "4BD", "99999999999999999999999"],
  TIME_UNIT: ["DAY", "years", "SECOND"],
  DOLLAR_TEXT: ["$$ x $$"],
};

const { _ATN: atn, literalNames, symbolicNames } = SqlParser;
const TYPES = Array.from({ length: atn.maxTokenType }, (_, index) => index + 1);
const spell = (type) =>
  literalNames[type]?.slice(1, -1) ?? pick(SPELLINGS[symbolicNames[type]] ?? [symbolicNames[type]]);

const anyWord = () => (below(10) > 0 ? SqlParser.WORD : 1 + below(SqlParser.NUMBER - 1));

/** For each state of the grammar, the fewest tokens that end its rule. */
const shortest = atn.states.map((state) => (state instanceof RuleStopState ? 0 : Number.POSITIVE_INFINITY));
const costOf = (step) =>
  shortest[step.target.stateNumber] +
  (step instanceof RuleTransition ? shortest[step.followState.stateNumber] : Number(!step.isEpsilon));
for (let changed = true; changed; ) {
  changed = false;
  for (const state of atn.states.filter(Boolean).reverse()) {
    const cost = Math.min(...state.transitions.map(costOf));
    if (cost < shortest[state.stateNumber]) [shortest[state.stateNumber], changed] = [cost, true];
  }
}

/** Walks the grammar at random, and by the shortest way once it is deep or the text is long. */
function derive(start, words, depth) {
  for (let state = start; !(state instanceof RuleStopState); ) {
    const hurried = words.length > 60 || below(10) < depth - 3;
    const step = pick(state.transitions.filter((next) => !hurried || costOf(next) === shortest[state.stateNumber]));
    const isTypeName = state.ruleIndex === SqlParser.RULE_dataType && step.ruleIndex === SqlParser.RULE_word;
    if (isTypeName) words.push(pick(["int", "string", "decimal", "timestamp", "char"]));
    else if (step instanceof RuleTransition) derive(step.target, words, depth + 1);
    else if (!step.isEpsilon) {
      words.push(spell(step instanceof NotSetTransition ? anyWord() : pick(step.label.toArray())));
    }
    state = step instanceof RuleTransition ? step.followState : step.target;
  }
  return words;
}

function statement() {
  const rule = pick(["topStatement", "statement", "definition", "dataStatement", "query", "block", "expression"]);
  const words = derive(atn.ruleToStartState[SqlParser.ruleNames.indexOf(rule)], [], 0);
  return rule === "expression" ? ["SELECT", ...words] : words;
}

function mutated(pieces, others) {
  const result = [...pieces];
  for (let edits = 1 + below(3); edits > 0; edits--)
    result.splice(below(result.length + 1), below(3), ...(below(2) ? [pick(others)] : []));
  return result;
}

/** Whether the work gave a result. Anything thrown must be a condition with a whole message. */
function survives(work, input) {
  try {
    work();
    return true;
  } catch (raised) {
    assert.ok(raised instanceof Condition, `${JSON.stringify(input)}\n${raised.stack}`);
    assert.not.match(raised.message, "undefined", input);
    return false;
  }
}

test("text made from the grammar gives a tree or a condition", () => {
  let parsed = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const text = statement().join(" ");
    if (survives(() => parseStatements(text), text)) parsed++;
  }
  assert.ok(parsed > ROUNDS / 5, `only ${parsed} texts parsed`);
});

test("mutated statements give a tree or a condition", () => {
  const others = [...TYPES.map(spell), ..."'\"`$#\\\0\ud800", "/*", "--", "END", ";", ";", "(", ")", "BEGIN"];
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutated([...statement(), ";", ...statement()], others).join(below(8) ? " " : "");
    assert.ok(survives(() => [parseRecovering(text), isFinished(text)], text));
    survives(() => parseStatements(text), text);
  }
});

test("mutated notebooks give cells or a condition", () => {
  const cells = [
    { cell_type: "code", source: ["%sql\n", "SELECT 1"] },
    null,
    { cell_type: "code", source: "%run ./a" },
  ];
  const samples = [
    `-- Databricks notebook source\nCREATE WIDGET TEXT w DEFAULT 'v';\n-- COMMAND ----------\n-- MAGIC %run ./a $w="1"\n-- COMMAND ----------\n-- MAGIC %sql SELECT '\${w}' /* \${x} */`,
    JSON.stringify({ cells, metadata: { language_info: { name: "sql" } } }),
  ].map((sample) => sample.split(/\b/));
  const others = [...samples.flat(), "\r", "\0", "\\", "null", "[]", "\xff", "\ufeff"];
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutated(pick(samples), others).join("");
    const neighbour = (file) => (below(2) ? { file, text } : undefined);
    const bytes = Buffer.from(text, pick(["utf8", "utf8", "latin1", "utf16le"]));
    survives(() => readScript({ file: "a", text: decodeSource(bytes, "a") }, { neighbour }), text);
  }
});

test.run();
