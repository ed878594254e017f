-- case: the clocks go forward and back
SET TIME ZONE 'America/New_York';
--: string, string
--> spark.sql.session.timeZone | America/New_York
SELECT TIMESTAMP'2024-03-10 02:30:00', unix_seconds(TIMESTAMP'2024-11-03 01:30:00'), TIMESTAMP'2024-03-09 12:00:00' + INTERVAL 1 DAY, TIMESTAMP'2024-03-09 12:00:00' + INTERVAL 24 HOURS, TIMESTAMP'2024-03-09 12:00:00' + INTERVAL 23 HOURS, timestampadd(HOUR, 24, TIMESTAMP'2024-03-09 12:00:00'), timestampadd(DAY, 1, TIMESTAMP'2024-03-09 12:00:00'), TIMESTAMP'2024-03-11' - TIMESTAMP'2024-03-10', timestampdiff(HOUR, DATE'2024-03-10', DATE'2024-03-11'), TIMESTAMP'2024-03-09 12:00:00' + make_interval(0,0,0,0,24), months_between(TIMESTAMP'2024-03-10 12:00:00', DATE'2024-01-01');
--: timestamp, bigint, timestamp, timestamp, timestamp, timestamp, timestamp, interval day to second, bigint, timestamp, double
--> 2024-03-10 03:30:00 | 1730611800 | 2024-03-10 12:00:00 | 2024-03-10 12:00:00 | 2024-03-10 12:00:00 | 2024-03-10 13:00:00 | 2024-03-10 12:00:00 | INTERVAL '1 00:00:00' DAY TO SECOND | 24 | 2024-03-10 13:00:00 | 2.30510753
SELECT unix_seconds(date_trunc('HOUR', t)), unix_seconds(t + INTERVAL 1 MINUTE), unix_seconds(t + INTERVAL 0 MONTHS), date_format(t, 'HH:mm z zzzz XXX') FROM VALUES (TIMESTAMP'2024-11-03 05:30:00Z'), (TIMESTAMP'2024-11-03 06:30:00Z') v(t) ORDER BY t;
--: bigint, bigint, bigint, string
--> 1730610000 | 1730611860 | 1730611800 | 01:30 EDT Eastern Daylight Time -04:00
--> 1730613600 | 1730615460 | 1730615400 | 01:30 EST Eastern Standard Time -05:00
SELECT time_bucket(INTERVAL 1 DAY, t), time_bucket(INTERVAL 6 HOURS, t), time_bucket(INTERVAL 36 HOURS, t), time_bucket(INTERVAL 1 MONTH, t) FROM VALUES (TIMESTAMP'2024-07-04 13:00:00'), (TIMESTAMP'2024-07-05 00:30:00') v(t) ORDER BY t;
--: timestamp, timestamp, timestamp, timestamp
--> 2024-07-04 00:00:00 | 2024-07-04 13:00:00 | 2024-07-04 00:00:00 | 2024-07-01 00:00:00
--> 2024-07-05 00:00:00 | 2024-07-04 19:00:00 | 2024-07-04 00:00:00 | 2024-07-01 00:00:00
SELECT TIMESTAMP'1800-01-01 00:00:00Z', TIMESTAMP'9999-07-01 00:00:00Z', TIMESTAMP'290000-07-01 00:00:00Z', TIMESTAMP'epoch', TIMESTAMP_NTZ'2024-03-10 02:30:00' + INTERVAL 1 DAY, unix_timestamp(TIMESTAMP_NTZ'1970-01-02'), unix_timestamp(DATE'1970-01-02'), to_timestamp_ntz('2024-01-01 10:00 +09', 'yyyy-MM-dd HH:mm X'), to_date('2024-01-01 01:00 +09', 'yyyy-MM-dd HH:mm X'), current_timezone();
--: timestamp, timestamp, timestamp, timestamp, timestamp_ntz, bigint, bigint, timestamp_ntz, date, string
--> 1799-12-31 19:03:58 | 9999-06-30 20:00:00 | +290000-06-30 20:00:00 | 1969-12-31 19:00:00 | 2024-03-11 02:30:00 | 86400 | 104400 | 2024-01-01 10:00:00 | 2023-12-31 | America/New_York

-- case: a day with no midnight
SET TIME ZONE 'America/Sao_Paulo';
--: string, string
--> spark.sql.session.timeZone | America/Sao_Paulo
SELECT cast(DATE'2018-11-04' AS TIMESTAMP), date_trunc('DAY', TIMESTAMP'2018-11-04 12:00:00'), hour(DATE'2018-11-04');
--: timestamp, timestamp, int
--> 2018-11-04 01:00:00 | 2018-11-04 01:00:00 | 1

-- case: converting
SELECT z, from_utc_timestamp('2024-07-01', z), to_utc_timestamp('2024-07-01', z), convert_timezone('UTC', z, '2011-12-30 12:00:00') FROM VALUES ('Pacific/Apia'),('Australia/Lord_Howe'),('Asia/Kathmandu'),('PST'),('EST'),('GMT+8'),('Etc/GMT+8'),('-3:30'),('Z'),('US/Eastern'),('CET'),('EST5EDT'),(NULL) v(z) ORDER BY z;
--: string, timestamp, timestamp, timestamp_ntz
--> NULL | NULL | NULL | NULL
--> -3:30 | 2024-06-30 20:30:00 | 2024-07-01 03:30:00 | 2011-12-30 08:30:00
--> Asia/Kathmandu | 2024-07-01 05:45:00 | 2024-06-30 18:15:00 | 2011-12-30 17:45:00
--> Australia/Lord_Howe | 2024-07-01 10:30:00 | 2024-06-30 13:30:00 | 2011-12-30 23:00:00
--> CET | 2024-07-01 02:00:00 | 2024-06-30 22:00:00 | 2011-12-30 13:00:00
--> EST | 2024-06-30 19:00:00 | 2024-07-01 05:00:00 | 2011-12-30 07:00:00
--> EST5EDT | 2024-06-30 20:00:00 | 2024-07-01 04:00:00 | 2011-12-30 07:00:00
--> Etc/GMT+8 | 2024-06-30 16:00:00 | 2024-07-01 08:00:00 | 2011-12-30 04:00:00
--> GMT+8 | 2024-07-01 08:00:00 | 2024-06-30 16:00:00 | 2011-12-30 20:00:00
--> PST | 2024-06-30 17:00:00 | 2024-07-01 07:00:00 | 2011-12-30 04:00:00
--> Pacific/Apia | 2024-07-01 13:00:00 | 2024-06-30 11:00:00 | 2011-12-31 02:00:00
--> US/Eastern | 2024-06-30 20:00:00 | 2024-07-01 04:00:00 | 2011-12-30 07:00:00
--> Z | 2024-07-01 00:00:00 | 2024-07-01 00:00:00 | 2011-12-30 12:00:00
SELECT from_utc_timestamp('2024-07-01', 'Mars/Olympus');
--! INVALID_TIMEZONE
