-- case: fields
SELECT d, year(d), quarter(d), month(d), day(d), dayofyear(d), dayofweek(d), weekday(d), weekofyear(d), extract(YEAROFWEEK FROM d), last_day(d), dayname(d), monthname(d) FROM VALUES (DATE'-0401-03-01'),(DATE'0000-02-29'),(DATE'1582-10-10'),(DATE'1900-02-28'),(DATE'1969-12-31'),(DATE'2000-02-29'),(DATE'2021-01-03'),(DATE'2024-12-30'),(DATE'+10000-01-01'),(NULL) v(d) ORDER BY d;
--: date, int, int, int, int, int, int, int, int, int, date, string, string
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> -0401-03-01 | -401 | 1 | 3 | 1 | 60 | 2 | 0 | 9 | -401 | -0401-03-31 | Mon | Mar
--> 0000-02-29 | 0 | 1 | 2 | 29 | 60 | 3 | 1 | 9 | 0 | 0000-02-29 | Tue | Feb
--> 1582-10-10 | 1582 | 4 | 10 | 10 | 283 | 1 | 6 | 40 | 1582 | 1582-10-31 | Sun | Oct
--> 1900-02-28 | 1900 | 1 | 2 | 28 | 59 | 4 | 2 | 9 | 1900 | 1900-02-28 | Wed | Feb
--> 1969-12-31 | 1969 | 4 | 12 | 31 | 365 | 4 | 2 | 1 | 1970 | 1969-12-31 | Wed | Dec
--> 2000-02-29 | 2000 | 1 | 2 | 29 | 60 | 3 | 1 | 9 | 2000 | 2000-02-29 | Tue | Feb
--> 2021-01-03 | 2021 | 1 | 1 | 3 | 3 | 1 | 6 | 53 | 2020 | 2021-01-31 | Sun | Jan
--> 2024-12-30 | 2024 | 4 | 12 | 30 | 365 | 2 | 0 | 1 | 2025 | 2024-12-31 | Mon | Dec
--> +10000-01-01 | 10000 | 1 | 1 | 1 | 1 | 7 | 5 | 52 | 9999 | +10000-01-31 | Sat | Jan
SELECT hour(t), minute(t), second(t), extract(SECOND FROM t), unix_seconds(t), unix_millis(t), unix_timestamp(t) FROM VALUES (TIMESTAMP'0001-01-01 01:02:03.000004'),(TIMESTAMP'1969-12-31 23:59:59.999999'),(TIMESTAMP'9999-12-31 23:59:59.999999') v(t) ORDER BY t;
--: int, int, int, decimal(8,6), bigint, bigint, bigint
--> 1 | 2 | 3 | 3.000004 | -62135593077 | -62135593077000 | -62135593076
--> 23 | 59 | 59 | 59.999999 | -1 | -1 | 0
--> 23 | 59 | 59 | 59.999999 | 253402300799 | 253402300799999 | 253402300799
SELECT extract(YEAR FROM i), extract(MONTH FROM i), extract(DAY FROM i), extract(HOUR FROM i), extract(MINUTE FROM i), extract(SECOND FROM i) FROM (SELECT make_interval(1, 14, 1, 1, 50, 61, 1.5) i);
--: int, tinyint, int, tinyint, tinyint, decimal(8,6)
--> 2 | 2 | 10 | 3 | 1 | 1.500000
SELECT extract(DAY FROM NULL), extract(HOUR FROM DATE'2024-01-01'), extract(DAY FROM INTERVAL 49 HOURS), extract(YEAR FROM INTERVAL 25 MONTHS);
--! INVALID_EXTRACT_FIELD
SELECT extract(HOUR FROM INTERVAL 2 DAYS);
--! INVALID_EXTRACT_FIELD
SELECT extract(EPOCH FROM DATE'2024-01-01');
--! INVALID_EXTRACT_FIELD
SELECT year(20240101);
--! DATATYPE_MISMATCH

-- case: moving
SELECT add_months(DATE'2024-01-31', 1), add_months(DATE'2024-02-29', -12), add_months(DATE'2023-02-28', 1), add_months(DATE'0001-01-15', -13), date_add(DATE'2024-01-01', 2147483647), next_day(DATE'2024-01-01', 'monday'), next_day(DATE'1960-01-01', 'Su'), DATE'2024-01-31' + make_interval(0, 1, 0, 1), DATE'2024-01-01' + INTERVAL 24 HOURS, DATE'2024-01-01' + NULL;
--: date, date, date, date, date, date, date, date, timestamp, timestamp
--> 2024-02-29 | 2023-02-28 | 2023-03-28 | -0001-12-15 | -5877587-06-21 | 2024-01-08 | 1960-01-03 | 2024-03-01 | 2024-01-02 00:00:00 | NULL
SELECT add_months(DATE'2024-01-01', 2147483647);
--! ARITHMETIC_OVERFLOW
SELECT DATE'2024-01-01' + make_interval(0, 0, 0, 0, 1);
--! INVALID_INTERVAL_WITH_MICROSECONDS_ADDITION
SELECT '2024-01-31' + INTERVAL 1 MONTH;
--! DATATYPE_MISMATCH
SELECT NULL + INTERVAL 1 MONTH, NULL - INTERVAL 1 DAY, INTERVAL 1 DAY - NULL, TIMESTAMP'2024-01-01' - NULL, NULL * INTERVAL 1 DAY;
--: interval month, interval day, interval day, interval day to second, interval day to second
--> NULL | NULL | NULL | NULL | NULL
SELECT NULL / INTERVAL 1 DAY;
--! DATATYPE_MISMATCH
SELECT timestampadd(QUARTER, -1, TIMESTAMP_NTZ'2024-05-31 10:00:00'), timestampadd(WEEK, 2, '2024-01-01'), timestampadd(MILLISECOND, 3000000000, DATE'2024-01-01'), timestampadd(DAY, NULL, DATE'2024-01-01');
--: timestamp_ntz, timestamp, timestamp, timestamp
--> 2024-02-29 10:00:00 | 2024-01-15 00:00:00 | 2024-02-04 17:20:00 | NULL
SELECT timestampadd(YEAR, 300000, TIMESTAMP'2024-01-01');
--! DATETIME_OVERFLOW

-- case: measuring
SELECT months_between('2024-02-29', '2024-01-31'), months_between('2024-03-15 23:00:00', '2024-01-15'), months_between('2024-01-01', '2024-03-20 06:00:00'), months_between('2024-01-01', '2024-03-20', false), timestampdiff(MONTH, DATE'2024-01-31', DATE'2024-02-29'), timestampdiff(YEAR, TIMESTAMP'2024-03-01', TIMESTAMP'2023-03-01 00:00:01'), timestampdiff(MICROSECOND, DATE'0001-01-01', DATE'9999-01-01'), datediff('2024-03-01 00:00:01', '2024-02-28 23:59:59'), DATE'0001-01-01' - DATE'9999-01-01';
--: double, double, double, double, bigint, bigint, bigint, int, interval day
--> 1.0 | 2.0 | -2.62096774 | -2.6129032258064515 | 0 | 0 | 315506361600000000 | 2 | INTERVAL '-3651694' DAY

-- case: truncating
SELECT u, trunc(DATE'1969-11-15', u), date_trunc(u, TIMESTAMP'1969-11-15 13:14:15.161718') FROM VALUES ('YY'),('quarter'),('mon'),('Week'),('dd'),('hour'),('minute'),('second'),('millisecond'),('microsecond'),('decade'),(NULL) v(u) ORDER BY u;
--: string, date, timestamp
--> NULL | NULL | NULL
--> Week | 1969-11-10 | 1969-11-10 00:00:00
--> YY | 1969-01-01 | 1969-01-01 00:00:00
--> dd | NULL | 1969-11-15 00:00:00
--> decade | NULL | NULL
--> hour | NULL | 1969-11-15 13:00:00
--> microsecond | NULL | 1969-11-15 13:14:15.161718
--> millisecond | NULL | 1969-11-15 13:14:15.161
--> minute | NULL | 1969-11-15 13:14:00
--> mon | 1969-11-01 | 1969-11-01 00:00:00
--> quarter | 1969-10-01 | 1969-10-01 00:00:00
--> second | NULL | 1969-11-15 13:14:15
SELECT time_bucket(INTERVAL 7 MINUTES, TIMESTAMP'1969-12-31 23:59:00'), time_bucket(INTERVAL 1 MONTH, TIMESTAMP_NTZ'2024-03-30 00:00:00', TIMESTAMP_NTZ'2024-01-31 00:00:00'), time_bucket(INTERVAL 1 YEAR, TIMESTAMP'1960-06-01'), time_bucket(INTERVAL 1 DAY, NULL);
--: timestamp, timestamp_ntz, timestamp, timestamp
--> 1969-12-31 23:53:00 | 2024-02-29 00:00:00 | 1960-01-01 00:00:00 | NULL
SELECT time_bucket(INTERVAL 0 DAYS, TIMESTAMP'2024-01-01');
--! DATATYPE_MISMATCH

-- case: making
SELECT make_date(-1, 12, 31), make_timestamp(2024, 12, 31, 23, 59, 60), make_timestamp_ntz(2024, 1, 1, 0, 0, 1.0000005), timestamp_seconds(-0.5), timestamp_millis(-1), timestamp_seconds(double('NaN')), make_dt_interval(), make_ym_interval(), make_interval();
--: date, timestamp, timestamp_ntz, timestamp, timestamp, timestamp, interval day to second, interval year to month, interval
--> -0001-12-31 | 2025-01-01 00:00:00 | 2024-01-01 00:00:01.000001 | 1969-12-31 23:59:59.5 | 1969-12-31 23:59:59.999 | NULL | INTERVAL '0 00:00:00' DAY TO SECOND | INTERVAL '0-0' YEAR TO MONTH | 0 seconds
SELECT make_timestamp(2024, 1, 1, 0, 0, -1);
--! DATETIME_FIELD_OUT_OF_BOUNDS
SELECT try_make_timestamp(2024, 1, 1, 0, 0, 0, 'Nowhere');
--! INVALID_TIMEZONE
SELECT timestamp_seconds(9223372036854775807);
--! DATETIME_OVERFLOW
SELECT make_timestamp(TIMESTAMP'2024-01-01 10:00:00');
--! DATATYPE_MISMATCH
SELECT make_timestamp('2024-01-01', TIME'10:00:00');
--! DATATYPE_MISMATCH
SELECT make_timestamp_ntz(TIMESTAMP'2024-01-01 10:00:00', TIME'10:00:00');
--! DATATYPE_MISMATCH
SELECT make_timestamp(2024, 1, 1, 0);
--! WRONG_NUM_ARGS
SELECT unix_seconds('2024-01-01');
--! DATATYPE_MISMATCH
SELECT unix_seconds(DATE'2024-01-01'), unix_micros(TIMESTAMP_NTZ'2024-01-01');
--! DATATYPE_MISMATCH
SELECT timestamp_millis('5');
--! DATATYPE_MISMATCH

-- case: arithmetic on intervals
SELECT INTERVAL 1 MONTH * 1.5, INTERVAL -1 MONTH * 1.5D, INTERVAL 5 MONTHS / 2, INTERVAL 1 SECOND / 3, INTERVAL 1 DAY / 0.7, INTERVAL 1 DAY - INTERVAL 1 MINUTE, INTERVAL 1 YEAR + INTERVAL 1 MONTH, INTERVAL 1 DAY div INTERVAL 7 HOURS, abs(INTERVAL -3 HOURS), make_interval(0, 1, 0, 1) * 1.5, make_interval(0, 3, 0, 1) / 2, -make_interval(1, 1, 0, 1, 1, 1, 1.5), make_interval(1) - make_interval(0, 1);
--: interval year to month, interval year to month, interval year to month, interval day to second, interval day to second, interval day to minute, interval year to month, bigint, interval hour, interval, interval, interval, interval
--> INTERVAL '0-2' YEAR TO MONTH | INTERVAL '-0-2' YEAR TO MONTH | INTERVAL '0-3' YEAR TO MONTH | INTERVAL '0 00:00:00.333333' DAY TO SECOND | INTERVAL '1 10:17:08.571429' DAY TO SECOND | INTERVAL '0 23:59' DAY TO MINUTE | INTERVAL '1-1' YEAR TO MONTH | 3 | INTERVAL '03' HOUR | 1 months 1 days 12 hours | 1 months 12 hours | -1 years -1 months -1 days -1 hours -1 minutes -1.5 seconds | 11 months
SELECT INTERVAL 1 DAY div INTERVAL 0 DAYS;
--! DIVIDE_BY_ZERO
SELECT INTERVAL 1 DAY / INTERVAL 1 HOUR;
--! DATATYPE_MISMATCH
SELECT INTERVAL 1 DAY + make_interval(1);
--! DATATYPE_MISMATCH
SELECT INTERVAL 106751991 DAYS + INTERVAL 1 DAY;
--! INTERVAL_ARITHMETIC_OVERFLOW

-- case: text in a subtraction, with ANSI mode off
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT '2024-03-01' - DATE'2024-02-01', '2024-03-01' - INTERVAL 1 HOUR;
--: interval day, string
--> INTERVAL '29' DAY | 2024-02-29 23:00:00
SELECT TIMESTAMP'2024-03-01' - '2024-02-01';
--! DATATYPE_MISMATCH
