const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** A script of about `count` lines: assignments, branches, handlers and statements on a table. */
export function longScript(count) {
  const part = (index) => `  BEGIN
    DECLARE share DECIMAL(12,2);
    DECLARE EXIT HANDLER FOR DIVIDE_BY_ZERO SET skipped = skipped + 1;
    SET share = total / (${index} % 7);
    IF share > ${index} THEN
      UPDATE ledger SET amount = amount + share WHERE id = ${index % 10};
    ELSE
      SET total = total + (SELECT count(*) FROM ledger WHERE amount < share);
    END IF;
  END;`;
  return `BEGIN
  DECLARE total, skipped INT DEFAULT 1;
  CREATE OR REPLACE TABLE ledger AS SELECT id, CAST(id AS DECIMAL(18,2)) AS amount FROM range(10);
${lines(count / 10, part)}
  SELECT skipped AS answer;
END`;
}

/** Each has a size, the SQL for any size, and its answer. */
export const GROWING = {
  "rows (join, group, sort)": {
    size: 100_000,
    sql: (n) => `
      CREATE OR REPLACE TABLE facts AS SELECT id, id * 7919 % ${n / 10} AS kind FROM range(${n});
      CREATE OR REPLACE TABLE kinds AS SELECT id AS kind, concat('kind ', id) AS name FROM range(${n / 10});
      SELECT sum(members) AS answer FROM (
        SELECT count(*) AS members, rank() OVER (ORDER BY name) AS place FROM facts JOIN kinds USING (kind) GROUP BY name
      ) WHERE place > 0`,
    answer: (n) => n,
  },
  "passes (keyed writes)": {
    size: 30_000,
    sql: (n) => `BEGIN
      DECLARE i INT DEFAULT 0;
      CREATE OR REPLACE TABLE queue (id INT, tries INT);
      WHILE i < ${n} DO
        INSERT INTO queue VALUES (i, 0);
        UPDATE queue SET tries = tries + 1 WHERE id = i;
        DELETE FROM queue WHERE id = i - 1 AND i % 2 = 1;
        SET i = i + 1;
      END WHILE;
      SELECT sum(tries) AS answer FROM queue;
    END`,
    answer: (n) => n / 2,
  },
  "lines of script": { size: 700, sql: longScript, answer: (n) => 1 + n / 70 },
};
