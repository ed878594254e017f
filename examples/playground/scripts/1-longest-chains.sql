-- Halve an even number, and triple an odd one plus 1.
-- Which starts take longest to reach 1?
BEGIN
  DECLARE start, longest INT DEFAULT 0;
  DECLARE steps INT;
  DECLARE n, peak BIGINT;
  CREATE TABLE records (start INT, steps INT, peak BIGINT);

  WHILE start < 50000 DO
    SET start = start + 1;
    SET n = start, peak = start, steps = 0;
    WHILE n > 1 DO
      SET n = IF(n % 2 = 0, n DIV 2, 3 * n + 1);
      SET peak = greatest(peak, n), steps = steps + 1;
    END WHILE;
    IF steps > longest THEN
      SET longest = steps;
      INSERT INTO records VALUES (start, steps, peak);
    END IF;
  END WHILE;

  SELECT * FROM records ORDER BY steps DESC LIMIT 4;
END
