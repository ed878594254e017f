-- case: from_csv
SELECT n, from_csv(t, 'a INT, b STRING, c DOUBLE') FROM VALUES (1,'1,x,2.5'),(2,'x,y,z'),(3,'1'),(4,'1,x,2,extra'),(5,'1,"a,\\"b",3'),(6,' 1, x , 2'),(7,''),(8,'1,"",'),(9,'1,"a"b,2'),(10,'1,"open'),(11,NULL),(12,'1,a,Inf') v(n,t) ORDER BY n;
--: int, struct<a:int,b:string,c:double>
--> 1 | {1, x, 2.5}
--> 2 | {null, y, null}
--> 3 | {1, null, null}
--> 4 | {1, x, 2.0}
--> 5 | {1, a,"b, 3.0}
--> 6 | {null,  x , 2.0}
--> 7 | {null, null, null}
--> 8 | {1, null, null}
--> 9 | {1, "a"b, 2.0}
--> 10 | {1, open, null}
--> 11 | NULL
--> 12 | {1, a, Infinity}
SELECT from_csv('NA; "a""b" ;01.02.2024', 'a INT, b STRING, c DATE', map('sep', ';', 'nullValue', 'NA', 'escape', '"', 'ignoreLeadingWhiteSpace', 'true', 'dateFormat', 'dd.MM.yyyy')), from_csv('x', 'a INT, _corrupt_record STRING'), from_csv('TRUE,1', 'a BOOLEAN, b BOOLEAN');
--: struct<a:int,b:string,c:date>, struct<a:int,_corrupt_record:string>, struct<a:boolean,b:boolean>
--> {null, a"b, 2024-02-01} | {null, x} | {true, null}
SELECT from_csv('1,2', 'a INT', map('mode', 'FAILFAST'));
--! MALFORMED_RECORD_IN_PARSING
SELECT from_csv('1', 'a ARRAY<INT>');
--! UNSUPPORTED_DATATYPE

-- case: to_csv
SELECT to_csv(named_struct('a', 'x,y', 'b', 'q"r', 'c', NULL, 'd', '', 'e', ' s ', 'f', array(1, NULL, 2), 'g', map('a', 1), 'h', named_struct('x', 1), 't', TIMESTAMP'2024-01-01', 'n', X'41FF', 'k', 'a\\b')), to_csv(named_struct('a', 1, 'b', NULL), map('sep', '|', 'nullValue', 'NA')), to_csv(named_struct('a', 1, 'b', 'x'), map('quoteAll', 'true'));
--: string, string, string
--> "\"x,y\",\"q\\\"r\",,\"\",s,\"[1,, 2]\",{a -> 1},{1},2024-01-01T00:00:00.000Z,[41 FF],a\\b" | 1|NA | "\"1\",\"x\""

-- case: schema_of_csv
SELECT schema_of_csv('1,1.5,true,2024-01-01,2024-01-01 10:00:00,,"a,b",12345678901,123456789012345678901234567890,1e2');
--: string
--> STRUCT<_c0: INT, _c1: DOUBLE, _c2: BOOLEAN, _c3: DATE, _c4: TIMESTAMP, _c5: STRING, _c6: STRING, _c7: BIGINT, _c8: DECIMAL(30,0), _c9: DOUBLE>
