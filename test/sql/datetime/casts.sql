-- case: text to DATE
SELECT try_cast(t AS DATE) FROM VALUES (1,'2024'),(2,'2024-2'),(3,' 2024-2-29 '),(4,'2023-02-29'),(5,'2024-02-29Tanything'),(6,'2024-02-29x'),(7,'24-02-01'),(8,'-0044-03-15'),(9,'+12345-01-01'),(10,'5881580-07-11'),(11,'5881580-07-12'),(12,''),(13,'2024-02 1'),(14,'0000-02-29'),(15,'1900-02-29'),(16,'20240229'),(17,'2024-02-') v(n,t) ORDER BY n;
--: date
--> 2024-01-01
--> 2024-02-01
--> 2024-02-29
--> NULL
--> 2024-02-29
--> NULL
--> NULL
--> -0044-03-15
--> +12345-01-01
--> +5881580-07-11
--> NULL
--> NULL
--> NULL
--> 0000-02-29
--> NULL
--> NULL
--> NULL
SELECT cast('soon' AS DATE);
--! CAST_INVALID_INPUT

-- case: text to TIMESTAMP
SELECT try_cast(t AS TIMESTAMP), try_cast(t AS TIMESTAMP_NTZ) FROM VALUES (1,'2024-03-01 7'),(2,'2024-03-01T7:5'),(3,'2024-03-01 07:05:09.1234567'),(4,'2024-03-01 07:05Z'),(5,'2024-03-01 07:05:09+5:30'),(6,'2024-03-01 07:05:09 Asia/Tokyo'),(7,'2024-03-01 07:05:09 asia/tokyo'),(8,'2024-03-01 24:00:00'),(9,'2024-03-01T'),(10,'2024-03-01 07:05:09.'),(11,'2024-03-01 07:05:09-0800'),(12,'2024-03-01 07:05:09+19:00'),(13,'294247-01-10 04:00:54.775807'),(14,'294247-01-10 04:00:55'),(15,'0001-01-01 00:00:00.000001'),(16,'2024-03-01 07:05:09 GMT-3'),(17,'2024-03-01 07:05:60'),(18,'2024-03-01  07:05:09'),(19,'2024-03-01 07:05:09 EST'),(20,'2024-03-01Z') v(n,t) ORDER BY n;
--: timestamp, timestamp_ntz
--> 2024-03-01 07:00:00 | 2024-03-01 07:00:00
--> 2024-03-01 07:05:00 | 2024-03-01 07:05:00
--> 2024-03-01 07:05:09.123456 | 2024-03-01 07:05:09.123456
--> NULL | NULL
--> 2024-03-01 01:35:09 | 2024-03-01 07:05:09
--> 2024-02-29 22:05:09 | 2024-03-01 07:05:09
--> NULL | NULL
--> NULL | NULL
--> NULL | NULL
--> 2024-03-01 07:05:09 | 2024-03-01 07:05:09
--> 2024-03-01 15:05:09 | 2024-03-01 07:05:09
--> NULL | NULL
--> +294247-01-10 04:00:54.775807 | +294247-01-10 04:00:54.775807
--> NULL | NULL
--> 0001-01-01 00:00:00.000001 | 0001-01-01 00:00:00.000001
--> 2024-03-01 10:05:09 | 2024-03-01 07:05:09
--> NULL | NULL
--> NULL | NULL
--> 2024-03-01 12:05:09 | 2024-03-01 07:05:09
--> NULL | NULL

-- case: timestamps and numbers
SELECT cast(TIMESTAMP'1969-12-31 23:59:59.5' AS BIGINT), cast(TIMESTAMP'1969-12-31 23:59:59.5' AS DOUBLE), cast(TIMESTAMP'2024-01-01 00:00:00.125' AS DECIMAL(12,2)), cast(-1.5 AS TIMESTAMP), cast(1.0000019 AS TIMESTAMP), cast(1e0 AS TIMESTAMP), cast(9223372036854775807 AS TIMESTAMP), try_cast(TIMESTAMP'2100-01-01' AS INT);
--: bigint, double, decimal(12,2), timestamp, timestamp, timestamp, timestamp, int
--> -1 | -0.5 | 1704067200.13 | 1969-12-31 23:59:58.5 | 1970-01-01 00:00:01.000001 | 1970-01-01 00:00:01 | +294247-01-10 04:00:54.775807 | NULL
SELECT cast(TIMESTAMP'2100-01-01' AS INT);
--! CAST_OVERFLOW
SELECT cast(double('NaN') AS TIMESTAMP);
--! CAST_INVALID_INPUT
SELECT cast(DATE'2024-01-01' AS INT);
--! DATATYPE_MISMATCH
SELECT cast(TIMESTAMP_NTZ'2024-01-01' AS BIGINT);
--! DATATYPE_MISMATCH

-- case: intervals
SELECT cast(INTERVAL '-1 02:03:04.5' DAY TO SECOND AS INTERVAL HOUR), cast(INTERVAL '-1-7' YEAR TO MONTH AS INTERVAL YEAR), cast(INTERVAL '1 02' DAY TO HOUR AS INT), cast(INTERVAL '1.5' SECOND AS DECIMAL(5,2)), cast(90 AS INTERVAL HOUR TO MINUTE), cast(1.5 AS INTERVAL DAY), cast(1.5 AS INTERVAL SECOND), cast(14 AS INTERVAL YEAR TO MONTH), cast(INTERVAL 100 HOURS AS INTERVAL MINUTE TO SECOND);
--: interval hour, interval year, int, decimal(5,2), interval hour to minute, interval day, interval second, interval year to month, interval minute to second
--> INTERVAL '-26' HOUR | INTERVAL '-1' YEAR | 26 | 1.50 | INTERVAL '01:30' HOUR TO MINUTE | INTERVAL '1' DAY | INTERVAL '01.5' SECOND | INTERVAL '1-2' YEAR TO MONTH | INTERVAL '6000:00' MINUTE TO SECOND
SELECT cast('-3-4' AS INTERVAL YEAR TO MONTH), cast("interval -'-3' year" AS INTERVAL YEAR), cast('1 2:3' AS INTERVAL DAY TO MINUTE), cast('100.25' AS INTERVAL SECOND), try_cast('1 25' AS INTERVAL DAY TO HOUR), try_cast("INTERVAL '3' DAY" AS INTERVAL DAY TO SECOND), try_cast("INTERVAL '3' YEAR" AS INTERVAL MONTH), try_cast('1-2' AS INTERVAL MONTH), cast('2 weeks -1.5 seconds' AS INTERVAL), cast('1.5 days' AS INTERVAL), cast('1.0 days' AS INTERVAL);
--: interval year to month, interval year, interval day to minute, interval second, interval day to hour, interval day to second, interval month, interval month, interval, interval, interval
--> INTERVAL '-3-4' YEAR TO MONTH | INTERVAL '3' YEAR | INTERVAL '1 02:03' DAY TO MINUTE | INTERVAL '100.25' SECOND | NULL | NULL | NULL | NULL | 14 days -1.5 seconds | NULL | NULL
SELECT cast('1-12' AS INTERVAL YEAR TO MONTH);
--! INVALID_INTERVAL_FORMAT
SELECT cast(INTERVAL 200 DAYS AS TINYINT);
--! CAST_OVERFLOW
SELECT cast(2147483647 AS INTERVAL YEAR);
--! CAST_OVERFLOW
SELECT cast(INTERVAL 1 DAY AS DOUBLE);
--! DATATYPE_MISMATCH

-- case: with ANSI mode off
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT cast('soon' AS DATE), cast(DATE'2024-01-01' AS INT), cast(TIMESTAMP'2100-01-01' AS INT), cast(true AS TIMESTAMP), cast(TIMESTAMP'1970-01-01' AS BOOLEAN), cast(double('NaN') AS TIMESTAMP), make_date(2023,2,29), make_timestamp(2024,1,1,24,0,0), to_date('x','yyyy'), unix_timestamp('x'), next_day(DATE'2024-01-01','x'), make_interval(2147483647), make_interval(1) / 0, DATE'2024-01-01' + make_interval(0,0,0,0,25), 'x' + INTERVAL 1 DAY, INTERVAL 1 DAY * 'x';
--: date, int, int, timestamp, boolean, timestamp, date, timestamp, date, bigint, date, interval, interval, date, string, interval day to second
--> NULL | NULL | NULL | 1970-01-01 00:00:00.000001 | false | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | 2024-01-02 | NULL | NULL
SELECT cast('x' AS INTERVAL DAY);
--! INVALID_INTERVAL_FORMAT
SELECT INTERVAL 1 DAY / 0;
--! INTERVAL_DIVIDED_BY_ZERO
SELECT cast(INTERVAL 200 DAYS AS TINYINT);
--! CAST_OVERFLOW
SELECT cast(INTERVAL 200 DAYS AS DECIMAL(2,0));
--! NUMERIC_VALUE_OUT_OF_RANGE

-- case: TIME is only a literal
SELECT TIME'9:05:00.25 pm', cast(TIME'00:01:02.5' AS INT), date_format(TIME'21:05:00', 'h:mm a'), make_timestamp_ntz(DATE'2024-02-29', TIME'23:59:59');
--: time(6), int, string, timestamp_ntz
--> 21:05:00.25 | 62 | 9:05 PM | 2024-02-29 23:59:59
SELECT TIME'23:59:59.999999999';
--! NOT_IMPLEMENTED
SELECT hour(TIME'09:05:00');
--! UNSUPPORTED_TIME_TYPE
SELECT cast('09:05:00' AS TIME);
--! UNSUPPORTED_TIME_TYPE
SELECT make_time(9, 5, 0);
--! UNSUPPORTED_TIME_TYPE
