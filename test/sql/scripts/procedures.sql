-- case: OUT values come back only when no condition escapes
CREATE PROCEDURE split_bill(amount DECIMAL(8,2), OUT each_pays DECIMAL(8,2), INOUT bills INT, guests INT DEFAULT 2)
LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
  SET bills = bills + 1;
  SET each_pays = amount / guests;
END;
DECLARE VARIABLE owed DECIMAL(8,2);
DECLARE VARIABLE settled = 0;
CALL split_bill(45, owed, settled);
SELECT owed, settled;
--> 22.50 | 1
CALL split_bill(guests => 0, amount => 9, bills => settled, each_pays => owed);
--! DIVIDE_BY_ZERO
SELECT owed, settled;
--> 22.50 | 1
CALL split_bill(1, 2, settled);
--! INVALID_PROCEDURE_ARGUMENT

-- case: a procedure may call itself, up to a depth
CREATE PROCEDURE dig(levels INT, INOUT reached INT) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
  SET reached = reached + 1;
  IF levels > 1 THEN CALL dig(levels - 1, reached); END IF;
END;
BEGIN DECLARE depth INT DEFAULT 0; CALL dig(64, depth); SELECT depth; END;
--> 64
BEGIN DECLARE depth INT DEFAULT 0; CALL dig(65, depth); END;
--! CALL_DEPTH_EXCEEDED

-- case: a DEFINER procedure keeps the schema of its creation
CREATE SCHEMA attic;
USE SCHEMA attic;
CREATE PROCEDURE whereabouts() LANGUAGE SQL SQL SECURITY DEFINER AS BEGIN SELECT current_schema(); END;
USE SCHEMA default;
CALL attic.whereabouts();
--> attic
SELECT current_schema();
--> default

-- case: an atomic block undoes its writes, and those of what it calls
CREATE TABLE moves (step INT);
CREATE PROCEDURE log_move(step INT) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN ATOMIC INSERT INTO moves VALUES (step); END;
CALL log_move(1);
BEGIN ATOMIC CALL log_move(2); UPDATE moves SET step = step + 10; SIGNAL SQLSTATE '45001'; END;
--! USER_RAISED_EXCEPTION
SELECT * FROM moves;
--> 1
BEGIN BEGIN ATOMIC SELECT 1; END; END;
--! INVALID_ATOMIC_BLOCK

-- case: a widget is the default of a marker
CREATE WIDGET TEXT region DEFAULT 'north';
SELECT :region;
--> north
-- params: {"region": "south"}
SELECT :region;
--> south
REMOVE WIDGET region;
SELECT :region;
--! UNBOUND_SQL_PARAMETER

-- case: what would change the meaning of a procedure is refused, not ignored
CREATE PROCEDURE loose() LANGUAGE SQL SQL SECURITY INVOKER DEFAULT COLLATION UTF8_LCASE AS BEGIN SELECT 'a' = 'A'; END;
--! NOT_IMPLEMENTED
SET spark.sql.timestampType = TIMESTAMP_NTZ;
--! NOT_IMPLEMENTED
