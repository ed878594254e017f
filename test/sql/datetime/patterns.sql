-- case: formatting
SELECT p, date_format(TIMESTAMP'2024-02-09 00:05:07.0123', p) FROM VALUES ('y yy yyy yyyyy'),('M MM MMM MMMM LLL LLLL'),('E EEEE F D DDD'),('Q QQ QQQ QQQQ'),('qqq qqqq'),('H h K k a'),('S SSS SSSSSSSSS'),('X x xxx Z ZZZZ ZZZZZ O'),('z zzzz VV'),("h 'o''clock' [d[M]]"),(''),('G GGGG'),('g') v(p) ORDER BY p;
--: string, string
--> "" | ""
--> E EEEE F D DDD | Fri Friday 2 40 040
--> G GGGG | AD Anno Domini
--> H h K k a | 0 12 0 24 AM
--> M MM MMM MMMM LLL LLLL | 2 02 Feb February Feb February
--> Q QQ QQQ QQQQ | 1 01 Q1 1st quarter
--> S SSS SSSSSSSSS | 0 012 012300000
--> X x xxx Z ZZZZ ZZZZZ O | Z +00 +00:00 +0000 GMT Z GMT
--> g | 60349
--> h 'o''clock' [d[M]] | 12 o'clock 92
--> qqq qqqq | Q1 1st quarter
--> y yy yyy yyyyy | 2024 24 2024 02024
--> z zzzz VV | UTC Coordinated Universal Time UTC
SELECT date_format(DATE'-0044-03-15', 'yyyy yy y'), date_format(DATE'-0044-03-15', 'yyyy G'), date_format(DATE'+12345-01-01', 'yyyy yyy'), from_unixtime(-1), from_unixtime(0, NULL);
--: string, string, string, string, string
--> -0044 44 -44 | 0045 BC | +12345 12345 | 1969-12-31 23:59:59 | NULL
SELECT date_format(DATE'2024-01-01', 'YYYY-MM-dd');
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION
SELECT date_format(DATE'2024-01-01', 'yyyy-MM-ddTHH');
--! INVALID_DATETIME_PATTERN
SELECT date_format(DATE'2024-01-01', "yyyy 'at");
--! INVALID_DATETIME_PATTERN
SELECT date_format(DATE'2024-01-01', 'aa');
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION
SELECT date_format(DATE'2024-01-01', 'p');
--! INVALID_DATETIME_PATTERN

-- case: zones by name
SET TIME ZONE 'Europe/Berlin';
--: string, string
--> spark.sql.session.timeZone | Europe/Berlin
SELECT date_format(TIMESTAMP'2024-01-01', 'z zzzz'), date_format(TIMESTAMP'2024-07-01', 'z zzzz O OOOO X');
--: string, string
--> CET Central European Standard Time | CEST Central European Summer Time GMT+2 GMT+02:00 +02
SET TIME ZONE 'GMT+8';
--: string, string
--> spark.sql.session.timeZone | GMT+8
SELECT date_format(TIMESTAMP'2024-01-01', 'z zzzz VV');
--: string
--> GMT+08:00 GMT+08:00 GMT+08:00

-- case: parsing
SELECT n, try_to_timestamp(t, p) FROM VALUES (1,'20240229','yyyyMMdd'),(2,'20230229','yyyyMMdd'),(3,'20240229101112','yyyyMMddHHmmss'),(4,'20240229101112123','yyyyMMddHHmmssSSS'),(5,'2/9/24','M/d/yy'),(6,'2/9/2024','MM/dd/yyyy'),(7,'09-FEB-2024','dd-MMM-yyyy'),(8,'february 9','MMMM d'),(9,'February 9','MMM d'),(10,'12:30 am','hh:mm a'),(11,'12:30','hh:mm'),(12,'13:30 AM','HH:mm a'),(13,'13:30 PM','hh:mm a'),(14,'24:00','HH:mm'),(15,'24:00','kk:mm'),(16,'2024-01-01t10:00z',"yyyy-MM-dd'T'HH:mmXXX"),(17,'10:00 -0330','HH:mm Z'),(18,'10:00 +01','HH:mm XXX'),(19,'10:00 Asia/Tokyo','HH:mm VV'),(20,'2024-07-01 PDT','yyyy-MM-dd z'),(21,'2024-07-01 CEST','yyyy-MM-dd z'),(22,'10:00 GMT+2','HH:mm O'),(23,'2024','yyyy[-MM[-dd]]'),(24,'2024-3','yyyy[-MM][-M]'),(25,'44 BC','y G'),(26,'-0044','yyyy'),(27,'+12345','yyyy'),(28,'12345','yyyy'),(29,' 2024','yyyy'),(30,'2024 ','yyyy'),(31,'',''),(32,'1.123456789','s.SSSSSSSSS'),(33,'10:00:60','HH:mm:ss'),(34,'1012024','dMMyyyy'),(35,'01022024','ddMMyyyy'),(36,'930','Hmm'),(37,'2024060','yyyyDDD'),(38,'PM','a'),(39,'2024-07-01 EST','yyyy-MM-dd z'),(40,'2024-07-01 Pacific Standard Time','yyyy-MM-dd zzzz'),(41,'20240229101112123456','yyyyMMddHHmmssSSSSSS'),(42,'240229101112123','yyMMddHHmmssSSS'),(43,'10:00 UTC+01:00','HH:mm z'),(44,'2024-01-01 PDT','yyyy-MM-dd z') v(n,t,p) ORDER BY n;
--: int, timestamp
--> 1 | 2024-02-29 00:00:00
--> 2 | NULL
--> 3 | 2024-02-29 10:11:12
--> 4 | NULL
--> 5 | 2024-02-09 00:00:00
--> 6 | NULL
--> 7 | 2024-02-09 00:00:00
--> 8 | 1970-02-09 00:00:00
--> 9 | NULL
--> 10 | 1970-01-01 00:30:00
--> 11 | 1970-01-01 00:30:00
--> 12 | NULL
--> 13 | NULL
--> 14 | NULL
--> 15 | 1970-01-01 00:00:00
--> 16 | 2024-01-01 10:00:00
--> 17 | 1970-01-01 13:30:00
--> 18 | NULL
--> 19 | 1970-01-01 01:00:00
--> 20 | 2024-07-01 07:00:00
--> 21 | 2024-06-30 22:00:00
--> 22 | 1970-01-01 08:00:00
--> 23 | 2024-01-01 00:00:00
--> 24 | 2024-03-01 00:00:00
--> 25 | -0043-01-01 00:00:00
--> 26 | -0044-01-01 00:00:00
--> 27 | +12345-01-01 00:00:00
--> 28 | NULL
--> 29 | NULL
--> 30 | NULL
--> 31 | 1970-01-01 00:00:00
--> 32 | 1970-01-01 00:00:01.123456
--> 33 | NULL
--> 34 | NULL
--> 35 | 2024-02-01 00:00:00
--> 36 | 1970-01-01 09:30:00
--> 37 | 2024-02-29 00:00:00
--> 38 | 1970-01-01 12:00:00
--> 39 | 2024-07-01 04:00:00
--> 40 | 2024-07-01 07:00:00
--> 41 | NULL
--> 42 | 2024-02-29 10:11:12.123
--> 43 | 1970-01-01 09:00:00
--> 44 | 2024-01-01 08:00:00
SELECT to_date(20240229, 'yyyyMMdd'), to_date(TIMESTAMP'2024-02-29 10:00:00', 'yyyy'), to_timestamp(DATE'2024-02-29', 'yyyy'), to_timestamp(1.5), to_date('2024-02-29', NULL), unix_timestamp('1969-12-31 23:59:59.5', 'yyyy-MM-dd HH:mm:ss.S'), try_to_date('x'), to_timestamp_ntz(TIMESTAMP'2024-02-29 10:00:00');
--: date, date, timestamp, timestamp, date, bigint, date, timestamp_ntz
--> 2024-02-29 | 2024-02-29 | 2024-02-29 00:00:00 | 1970-01-01 00:00:01.5 | NULL | 0 | NULL | 2024-02-29 10:00:00
SELECT to_date('2024-2-9', 'yyyy-MM-dd');
--! CANNOT_PARSE_TIMESTAMP
SELECT to_date('x');
--! CAST_INVALID_INPUT
SELECT to_date(20240229);
--! CAST_INVALID_INPUT
SELECT unix_timestamp('2024-02-09');
--! CANNOT_PARSE_TIMESTAMP
SELECT unix_timestamp(5);
--! DATATYPE_MISMATCH
SELECT try_to_date('Fri', 'E');
--! INCONSISTENT_BEHAVIOR_CROSS_VERSION
