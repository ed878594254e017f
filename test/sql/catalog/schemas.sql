-- case: missing parts of a name come from the current catalog and schema
CREATE CATALOG lake;
CREATE SCHEMA lake.raw;
CREATE TABLE Lake.Raw.Fish AS SELECT 1 AS n;
USE lake;
SELECT current_catalog(), current_schema(), n FROM raw.fish;
--> lake | default | 1
USE SCHEMA raw;
SELECT n FROM fish;
--> 1
USE CATALOG sea;
--! NO_SUCH_CATALOG_EXCEPTION
CREATE TABLE cooked.fish (n INT);
--! SCHEMA_NOT_FOUND

-- case: only CASCADE drops what a catalog or schema holds
CREATE CATALOG lake;
CREATE TABLE lake.default.fish (n INT);
CREATE CATALOG lakeside;
CREATE FUNCTION lakeside.default.one() RETURN 1;
DROP SCHEMA lakeside.default;
--! SCHEMA_NOT_EMPTY
DROP CATALOG lake;
--! CATALOG_NOT_EMPTY
DROP CATALOG lake CASCADE;
CREATE CATALOG lake;
SELECT lakeside.default.one(), count(*) FROM lake.information_schema.tables;
--> 1 | 0
DROP CATALOG lake;
SHOW CATALOGS;
--> lakeside
--> spark_catalog

-- case: settings are set, shown and reset
SET ansi_mode = false;
SELECT 1 / 0;
--> NULL
RESET ansi_mode;
SET spark.sql.ansi.enabled;
--> spark.sql.ansi.enabled | true
SET spark.sql.ansi.enabled = maybe;
--! INVALID_CONF_VALUE.TYPE_MISMATCH
SET TIME ZONE INTERVAL '-3:30' HOUR TO MINUTE;
SELECT current_timezone();
--> -03:30
SET TIME ZONE 'Mars/Olympus';
--! INVALID_CONF_VALUE.TIME_ZONE

-- case: maintenance checks its target, and changes nothing
CREATE TABLE logs AS SELECT 1 AS n;
OPTIMIZE logs;
VACUUM logs;
GRANT SELECT ON TABLE logs TO readers;
CACHE TABLE twice AS SELECT n * 2 AS m FROM logs;
SELECT m FROM twice;
--> 2
OPTIMIZE log;
--! TABLE_OR_VIEW_NOT_FOUND
