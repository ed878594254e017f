-- case: batches by a range of ids see every row, also one that an update moves into a later batch
BEGIN
  DECLARE first INT DEFAULT 0;
  DECLARE seen, total BIGINT DEFAULT 0;
  CREATE TABLE readings AS SELECT CAST(id AS INT) AS id FROM range(2000);
  WHILE first < 2000 DO
    SET seen = seen + (SELECT count(*) FROM readings WHERE id >= first AND first + 300 > id);
    IF first = 900 THEN
      UPDATE readings SET id = 1999 WHERE id BETWEEN first - 900 AND first - 891;
    END IF;
    SET total = total + (SELECT count(*) FROM readings WHERE id > first + 1098);
    SET first = first + 300;
  END WHILE;
  SELECT seen, total;
END
--> 2010 | 1814

-- case: a key of two columns finds its rows while they change
BEGIN
  DECLARE i INT DEFAULT 0;
  CREATE TABLE stock (site INT, item STRING, moves INT);
  INSERT INTO stock VALUES (0, 'a', 0), (0, 'b', 0), (NULL, 'a', 0), (0, NULL, 0);
  WHILE i < 20 DO
    UPDATE stock SET site = site + 1, moves = moves + 1 WHERE site = i AND item = chr(97);
    UPDATE stock SET moves = moves + 1 WHERE site = 0 AND item = chr(97 + i % 2);
    SET i = i + 1;
  END WHILE;
  SELECT * FROM stock;
END
--> 20 | a | 20
--> 0 | b | 10
--> NULL | a | 0
--> 0 | NULL | 0

-- case: a key that would raise is not computed for an empty table
CREATE TABLE nothing (k INT);
SELECT id, (SELECT count(*) FROM nothing WHERE k = 1 DIV id) FROM range(1)
--> 0 | 0
