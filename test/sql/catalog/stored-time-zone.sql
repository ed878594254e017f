-- case: views and functions run in the zone in which they were made
SET TIME ZONE 'Asia/Tokyo';
CREATE VIEW v AS SELECT hour(timestamp_seconds(0)) AS h, (SELECT TIMESTAMP'2020-01-01 00:00:00') AS t;
CREATE TEMPORARY VIEW w AS SELECT hour(timestamp_seconds(0)) AS h;
CREATE FUNCTION hour_of(t TIMESTAMP, given INT) RETURN array(hour(t), given);
SET TIME ZONE 'Europe/Paris';
SET TIME ZONE 'UTC';
SELECT v.*, w.h, hour_of(timestamp_seconds(0), hour(timestamp_seconds(0))) FROM v, w;
--> 9 | 2019-12-31 15:00:00 | 9 | [9, 0]
ALTER VIEW v AS SELECT hour(timestamp_seconds(0)) AS h;
SELECT * FROM v;
--> 0

-- case: FSCK needs no partitions
CREATE TABLE t (n INT);
FSCK REPAIR TABLE t;
--> (no rows)
