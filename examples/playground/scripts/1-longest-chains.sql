-- Halve an even number; triple an odd one and add 1.
-- Which starts take longest to reach 1?
BEGIN
  DECLARE start, steps, longest INT DEFAULT 0;
  DECLARE n BIGINT DEFAULT 0;
  CREATE TABLE records (start INT, steps INT);
  WHILE start < 50000 DO
    SET start = start + 1;
    SET n = start, steps = 0;
    chain: WHILE n > 1 DO
      IF n % 2 = 0 THEN SET n = n DIV 2;
      ELSE SET n = 3 * n + 1;
      END IF;
      SET steps = steps + 1;
    END WHILE;
    IF steps > longest THEN
      SET longest = steps;
      INSERT INTO records VALUES (start, steps);
    END IF;
  END WHILE;
  SELECT * FROM records ORDER BY steps DESC LIMIT 5;
END
