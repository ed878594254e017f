-- case: EXECUTE IMMEDIATE makes and fills tables with computed names
BEGIN
  DECLARE i INT DEFAULT 0;
  WHILE i < 2 DO
    SET i = i + 1;
    EXECUTE IMMEDIATE 'CREATE TABLE part_' || i || ' (n INT, word STRING) USING parquet';
    EXECUTE IMMEDIATE 'INSERT INTO part_' || i || ' VALUES (?, ?)' USING -i, repeat('''', i);
  END WHILE;
  EXECUTE IMMEDIATE 'SELECT * FROM part_1 UNION ALL SELECT * FROM part_2 ORDER BY n';
END;
--> -2 | ''
--> -1 | '

-- case: six positional arguments keep their order, and named ones their names
CREATE TABLE one USING parquet AS SELECT 0 AS zero;
BEGIN
  DECLARE positional, named STRING;
  DECLARE b INT DEFAULT -2;
  EXECUTE IMMEDIATE 'SELECT concat(?, ?, ?, ?, ?, ?, zero) FROM one' INTO positional USING 'a', 'b', 'c', 'd', 'e', 'f';
  EXECUTE IMMEDIATE 'SELECT :a-:b-:b FROM one' INTO named USING b, 1 AS a;
  SELECT positional, named;
END;
--> abcdef0 | 5

-- case: statements that differ only in their literals each keep their own
CREATE TABLE words (n INT, word STRING) USING parquet;
BEGIN
  DECLARE i INT DEFAULT 0;
  WHILE i < 3 DO
    SET i = i + 1;
    EXECUTE IMMEDIATE 'INSERT INTO words VALUES (-' || i || ', ''${w' || i || '}'')';
  END WHILE;
  SELECT sum(n), array_join(sort_array(collect_list(word)), ' ') FROM words;
END;
--> -6 | ${w1} ${w2} ${w3}

-- case: the text of a dynamic statement comes from a table
CREATE TABLE checks USING parquet AS
  SELECT * FROM VALUES (1, 'SELECT count(*) FROM checks'), (2, 'SELECT 1 FROM absent') AS checks(id, text);
BEGIN
  DECLARE found INT;
  DECLARE report STRING DEFAULT '';
  DECLARE CONTINUE HANDLER FOR SQLSTATE '42P01' SET found = -1;
  FOR SELECT text FROM checks ORDER BY id DO
    EXECUTE IMMEDIATE text INTO found;
    SET report = report || found || ';';
  END FOR;
  SELECT report;
END;
--> 2;-1;

-- case: IDENTIFIER names tables and columns
BEGIN
  DECLARE target STRING DEFAULT 'visits';
  DECLARE wanted STRING DEFAULT 'n';
  DECLARE n INT DEFAULT 4;
  CREATE TABLE IDENTIFIER(target) (n INT) USING parquet;
  INSERT INTO IDENTIFIER(target) VALUES (n + 1);
  SHOW COLUMNS IN IDENTIFIER(target);
  SELECT IDENTIFIER(wanted) FROM IDENTIFIER('vis' || substr(target, 4));
END;
--> 5

-- case: parameters reach statements inside and outside a block
-- params: {"table": "orders", "least": -5, "note": "it's -- :least", "top": 1}
CREATE TABLE IDENTIFIER(:table) USING parquet AS SELECT id, :note AS note FROM range(:least, 0);
BEGIN
  DECLARE total BIGINT;
  SET total = (SELECT sum(id) FROM orders WHERE id >:least);
  SELECT 0-:least, total, note FROM orders WHERE note LIKE ANY ('x%', :note) ORDER BY id LIMIT :top;
END;
--> 5 | -10 | it's -- :least
