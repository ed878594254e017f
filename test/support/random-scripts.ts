/** Makes a script of nested blocks, loops, cursors and handlers, which leaves a trace of its path in `trail`. */
export function randomScript(draws) {
  const below = (bound) => draws.below(bound);
  const pick = (choices) => choices[below(choices.length)];
  let counter = 0;

  function number(scope, depth = 2) {
    if (depth === 0 || below(3) === 0)
      return pick([...scope.variables, ...scope.variables, "0", "2", "2147483647", "NULL"]);
    const [left, right] = [number(scope, depth - 1), number(scope, depth - 1)];
    return pick([
      `(${left} + ${right})`,
      `(${left} - ${right})`,
      `CAST(${left} DIV coalesce(${right}, 0) AS INT)`,
      `(${left} % int(${right}))`,
      `coalesce(${left}, ${right}, 1)`,
      `CAST(${pick(["'7'", "'seven'", "trail"])} AS INT)`,
      `(SELECT max(v) FROM log WHERE v <= ${pick(scope.variables)})`,
    ]);
  }

  const test = (scope) => `int(${number(scope, 1)}) ${pick(["<", "=", "<>", ">="])} int(${number(scope, 1)})`;
  const trace = (scope) => `SET trail = trail || ' ${++counter}:' || coalesce(string(${pick(scope.variables)}), '-');`;
  const list = (scope, depth) => Array.from({ length: 1 + below(3) }, () => statement(scope, depth - 1)).join("\n");

  function simple(scope) {
    const jumps = scope.jumps.map((jump) => `IF ${test(scope)} THEN ${jump}; END IF;`);
    const fetches = scope.cursors.map((cursor) => `FETCH ${cursor} INTO ${pick(scope.variables)};`);
    return pick([
      ...[trace(scope), trace(scope), ...jumps, ...fetches],
      ...Array.from({ length: 3 }, () => `SET ${pick(scope.variables)} = ${number(scope)};`),
      `INSERT INTO log SELECT ${pick(scope.variables)};`,
      `EXECUTE IMMEDIATE 'SELECT 6 DIV ?' INTO ${pick(scope.variables)} USING ${pick(scope.variables)};`,
      pick([
        "SELECT * FROM absent;",
        "SIGNAL SQLSTATE '45000';",
        "CREATE OR REPLACE TEMP VIEW log2 AS SELECT '1' AS v;",
      ]),
      scope.handling ? "RESIGNAL;" : trace(scope),
    ]);
  }

  function loop(scope, depth) {
    const label = `loop${++counter}`;
    const inner = { ...scope, jumps: [...scope.jumps, `LEAVE ${label}`, `ITERATE ${label}`] };
    const bounded = `SET ${label}_pass = ${label}_pass + 1; IF ${label}_pass > 3 THEN LEAVE ${label}; END IF;`;
    const body = list(inner, depth);
    const whole = pick([
      `WHILE ${test(scope)} DO ${bounded} ${body} END WHILE`,
      `REPEAT ${bounded} ${body} UNTIL ${test(scope)} END REPEAT`,
      `LOOP ${bounded} ${body} END LOOP`,
      `FOR SELECT v FROM ${pick(["log", "log2"])} ORDER BY v LIMIT 2 DO ${list({ ...inner, variables: [...scope.variables, "v"] }, depth)} END FOR`,
    ]);
    return `BEGIN DECLARE ${label}_pass INT DEFAULT 0; ${label}: ${whole}; END;`;
  }

  function block(scope, depth) {
    const [label, variable, cursor] = [`block${++counter}`, pick(["a", "b", "c"]), `cursor${counter}`];
    const inner = { ...scope, variables: [...scope.variables, variable], jumps: [...scope.jumps, `LEAVE ${label}`] };
    const handlers = [
      "SQLEXCEPTION",
      "DIVIDE_BY_ZERO",
      "SQLSTATE '22018'",
      "NOT FOUND",
      "SQLSTATE '45000', ARITHMETIC_OVERFLOW",
    ]
      .filter(() => below(3) === 0)
      .map(
        (conditions) =>
          `DECLARE ${pick(["EXIT", "CONTINUE"])} HANDLER FOR ${conditions} BEGIN ${trace(inner)} ${list({ ...inner, handling: true }, depth - 1)} END;`,
      );
    const initial = pick([
      "",
      "DEFAULT 1",
      `DEFAULT ${pick(scope.variables)}`,
      `DEFAULT 4 DIV ${pick(scope.variables)}`,
    ]);
    return `${label}: BEGIN
      DECLARE ${variable} INT ${initial};
      DECLARE ${cursor} CURSOR FOR SELECT v FROM log ORDER BY v LIMIT 1;
      ${handlers.join("\n")}
      OPEN ${cursor};
      ${list({ ...inner, cursors: [cursor] }, depth)}
    END;`;
  }

  function statement(scope, depth) {
    if (depth <= 0) return simple(scope);
    return pick([
      simple,
      loop,
      block,
      block,
      () =>
        `IF ${test(scope)} THEN ${list(scope, depth)} ELSEIF ${test(scope)} THEN ${trace(scope)} ELSE ${list(scope, depth)} END IF;`,
      () => `CASE int(${number(scope, 1)}) WHEN 1 THEN ${list(scope, depth)} WHEN 2 THEN ${trace(scope)} END CASE;`,
    ])(scope, depth);
  }

  const scope = { variables: ["a", "b"], jumps: [], cursors: [] };
  return `BEGIN DECLARE a INT DEFAULT 1; DECLARE b INT DEFAULT 0; ${block(scope, 3)} ${trace(scope)} END`;
}

export const RANDOM_SCRIPT_SCHEMA = `
  CREATE TABLE log (v INT); INSERT INTO log VALUES (0), (2);
  CREATE TEMP VIEW log2 AS SELECT 3 AS v;
  DECLARE VARIABLE trail STRING DEFAULT '';`;
