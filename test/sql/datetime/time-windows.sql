-- case: windows
SELECT window(t, '10 minutes', '5 minutes', '1 minute') FROM VALUES (TIMESTAMP_NTZ'1969-12-31 23:58:00'), (NULL) v(t);
--: struct<start:timestamp_ntz,end:timestamp_ntz>
--> {1969-12-31 23:56:00, 1970-01-01 00:06:00}
--> {1969-12-31 23:51:00, 1970-01-01 00:01:00}
SELECT window(t, '1 week').start, window.end, count(*) FROM VALUES (DATE'2024-01-01'), (DATE'2024-01-03'), (DATE'2024-01-04'), (NULL) v(t) GROUP BY window(t, '1 week');
--: timestamp, timestamp, bigint
--> 2023-12-28 00:00:00 | 2024-01-04 00:00:00 | 2
--> 2024-01-04 00:00:00 | 2024-01-11 00:00:00 | 1
SELECT window_time(window), n FROM (SELECT window, count(*) n FROM VALUES ('2024-01-01 10:00:00') v(t) GROUP BY window(t, '2 hours', '1 hour'));
--: timestamp, bigint
--> 2024-01-01 11:59:59.999999 | 1
--> 2024-01-01 10:59:59.999999 | 1
SELECT window(DATE'2024-01-01', '1 day', '2 days');
--! DATATYPE_MISMATCH
SELECT window(DATE'2024-01-01', 'often');
--! CANNOT_PARSE_INTERVAL

-- case: sessions
SELECT k, session_window, count(*) FROM (SELECT k, timestamp_seconds(s) t FROM VALUES (1, 0), (1, 0), (1, 60), (1, 121), (2, 90), (2, NULL) v(k, s)) GROUP BY k, session_window(t, '1 minute');
--: int, struct<start:timestamp,end:timestamp>, bigint
--> 1 | {1970-01-01 00:00:00, 1970-01-01 00:02:00} | 3
--> 1 | {1970-01-01 00:02:01, 1970-01-01 00:03:01} | 1
--> 2 | {1970-01-01 00:01:30, 1970-01-01 00:02:30} | 1
SELECT session_window.end, count(*) FROM (SELECT timestamp_seconds(s) t, g FROM VALUES (0, '1 hour'), (60, '1 second'), (600, '1 second'), (9000, '0 seconds') v(s, g)) GROUP BY session_window(t, g);
--: timestamp, bigint
--> 1970-01-01 01:00:00 | 3
