-- case: a procedure writes a table, and hands back OUT and INOUT values
CREATE TABLE visits (page STRING) USING parquet;
CREATE PROCEDURE visit(IN page STRING, OUT seen BIGINT, INOUT calls INT) LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN
  INSERT INTO visits VALUES (page);
  SET seen = (SELECT count(*) FROM visits WHERE visits.page = visit.page);
  SET calls = calls + 1;
END;
BEGIN
  DECLARE seen, calls INT DEFAULT 0;
  CALL visit('home', seen, calls);
  CALL visit('help', seen, calls);
  CALL visit(page => 'home', calls => calls, seen => seen);
  SELECT seen, calls;
END;
--> 2 | 3

-- case: a procedure walks a tree by calling itself
CREATE TABLE parts USING parquet AS SELECT * FROM VALUES (2, 1), (3, 1), (4, 2) AS parts(id, parent);
CREATE PROCEDURE walk(IN node INT, INOUT path STRING) LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN
  SET path = path || '(' || node;
  FOR child AS SELECT id FROM parts WHERE parent = node ORDER BY id DO
    CALL walk(child.id, path);
  END FOR;
  SET path = path || ')';
END;
DECLARE VARIABLE path STRING DEFAULT '';
CALL walk((SELECT min(parent) FROM parts), path);
SELECT path;
--> (1(2(4))(3))

-- case: a procedure gives result sets, and its caller catches its errors
CREATE TABLE stock USING parquet AS SELECT 12 AS units;
CREATE PROCEDURE share(IN ways INT DEFAULT 4) LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN
  SELECT units DIV ways FROM stock;
END;
BEGIN
  DECLARE EXIT HANDLER FOR SQLSTATE '22012' SELECT 'caught';
  CALL share();
  CALL share(0);
END;
--> caught

-- case: a definer's procedure reads the schema that it was made in
CREATE TABLE homes USING parquet AS SELECT 'own' AS home;
CREATE PROCEDURE default.whose(OUT home STRING) LANGUAGE SQL SQL SECURITY DEFINER AS
BEGIN
  SET home = (SELECT home FROM homes);
END;
USE default;
BEGIN
  DECLARE found STRING;
  DECLARE EXIT HANDLER FOR TABLE_OR_VIEW_NOT_FOUND SELECT found, current_schema();
  CALL whose(found);
  SELECT home FROM homes;
END;
--> own | default

-- case: a procedure that was dropped is gone
CREATE PROCEDURE brief() LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN CREATE TABLE made (id INT) USING parquet; END;
CALL brief();
SELECT count(*) FROM made;
DROP PROCEDURE brief;
CALL brief();
--! ROUTINE_NOT_FOUND
