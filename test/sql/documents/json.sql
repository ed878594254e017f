-- case: paths
SELECT p, get_json_object('{"a":{"b":[1,2.50,{"c":null}]},"s":"x\\n","big":123456789012345678901234567890,"l":[{"k":[1,2]},{"k":[3]},{}],"d.e":true,"z":[[1,[2]],[]],"e":[]}', p) FROM VALUES ('$.a'),('$.a.b[1]'),('$.a.b[2].c'),('$.a.b[9]'),('$.s'),('$.S'),('$.big'),('$.l[*].k'),('$.l[*].k[*]'),('$.l[1].k[*]'),('$.l[*].k[1]'),('$.l[*].x'),("$['d.e']"),('$["s"]'),('$.z[*][*]'),('$.e[*][*]'),('$.e[*]'),('$.*'),('a'),('$.'),('$..a'),('$.a.b[-1]'),('') v(p) ORDER BY p;
--: string, string
--> "" | NULL
--> $. | NULL
--> $.* | NULL
--> $..a | NULL
--> $.S | NULL
--> $.a | {"b":[1,2.5,{"c":null}]}
--> $.a.b[-1] | NULL
--> $.a.b[1] | 2.5
--> $.a.b[2].c | NULL
--> $.a.b[9] | NULL
--> $.big | 123456789012345678901234567890
--> $.e[*] | NULL
--> $.e[*][*] | NULL
--> $.l[*].k | [[1,2],[3]]
--> $.l[*].k[*] | [[1,2],[3]]
--> $.l[*].k[1] | 2
--> $.l[*].x | NULL
--> $.l[1].k[*] | 3
--> $.s | "x\n"
--> $.z[*][*] | [1,2]
--> $["s"] | NULL
--> $['d.e'] | true
--> a | NULL
SELECT get_json_object('{"a":1,', '$.a'), get_json_object("{'a':'b'} rest", '$.a'), get_json_object('', '$'), get_json_object('["a"]', '$[*]'), get_json_object('"a"', '$'), get_json_object(NULL, '$'), get_json_object('{"a":"\\ud83d\\ude00"}', '$');
--: string, string, string, string, string, string, string
--> NULL | b | NULL | "\"a\"" | a | NULL | {"a":"\uD83D\uDE00"}
SELECT json_tuple('{"a":1,"b":{"c": [1e2]},"n":null}', 'b', 'n', 'x', 'a');
--: string, string, string, string
--> {"c":[100.0]} | NULL | NULL | 1
SELECT json_tuple(NULL, 'a');
--! DATATYPE_MISMATCH
SELECT json_tuple(cast(NULL AS STRING), 'a');
--: string
--> NULL
SELECT json_array_length('[[],{}]'), json_array_length('[1,]'), json_array_length('3'), json_object_keys('{"b":1,"a":2,"b":3}');
--: int, int, int, array<string>
--> 2 | NULL | NULL | [b, a, b]
SELECT get_json_object(1, '$');
--! DATATYPE_MISMATCH

-- case: from_json
SELECT n, from_json(t, 'a INT, b ARRAY<INT>, c STRUCT<x: INT, y: STRING>') FROM VALUES (1,'{"a":1,"b":[1,null],"c":{"y":{"z": 1.50}}}'),(2,'{"a":"1","b":[2]}'),(3,'{"a":1,"b":[1,"x"],"c":{"x":1.5,"y":2}}'),(4,'{"a":1'),(5,''),(6,'[{"a":1}]'),(7,'null'),(8,'{"A":1}'),(9,'{"a":2147483648}'),(10,'{"a":1,"a":2}'),(11,"{'a':1}"),(12,NULL),(13,'{"a":1,"b":[1,}') v(n,t) ORDER BY n;
--: int, struct<a:int,b:array<int>,c:struct<x:int,y:string>>
--> 1 | {1, [1, null], {null, {"z":1.5}}}
--> 2 | {null, [2], null}
--> 3 | {1, null, {null, 2}}
--> 4 | {null, null, null}
--> 5 | NULL
--> 6 | {null, null, null}
--> 7 | {null, null, null}
--> 8 | {null, null, null}
--> 9 | {null, null, null}
--> 10 | {2, null, null}
--> 11 | {1, null, null}
--> 12 | NULL
--> 13 | {null, null, null}
SELECT from_json('{"a":"NaN","b":"1.5","c":"1,000.555","d":12345678901234567890.12,"e":9223372036854775807}', 'a DOUBLE, b DOUBLE, c DECIMAL(6,2), d DECIMAL(22,2), e BIGINT'), from_json('{"t":86400,"u":"2024-01-01T10:00:00+02:00","n":"2024-01-01T10:00:00","d":"2024-1-2","i":"3"}', 't TIMESTAMP, u TIMESTAMP, n TIMESTAMP_NTZ, d DATE, i INTERVAL DAY'), from_json('{"a":"x"}', 'a INT, _corrupt_record STRING'), from_json('{"a":"x","b":1}', 'MAP<STRING,INT>'), from_json('{a:01 /* one */}', 'a INT', map('allowUnquotedFieldNames','true','allowComments','true','allowNumericLeadingZeros','true')), from_json('{"v":{"b":1,"a":null}}', 'v VARIANT');
--: struct<a:double,b:double,c:decimal(6,2),d:decimal(22,2),e:bigint>, struct<t:timestamp,u:timestamp,n:timestamp_ntz,d:date,i:interval day>, struct<a:int,_corrupt_record:string>, map<string,int>, struct<a:int>, struct<v:variant>
--> {NaN, null, 1000.56, 12345678901234567890.12, 9223372036854775807} | {1970-01-02 00:00:00, 2024-01-01 08:00:00, 2024-01-01 10:00:00, 2024-01-02, INTERVAL '3' DAY} | {null, {"a":"x"}} | NULL | {1} | {{"a":null,"b":1}}
SELECT from_json('{"a":"x"}', 'a INT', map('mode', 'FAILFAST'));
--! MALFORMED_RECORD_IN_PARSING
SELECT from_json('{}', 'a INT', map('mode', 'DROPMALFORMED'));
--! PARSE_MODE_UNSUPPORTED
SELECT from_json('1', 'INT');
--! DATATYPE_MISMATCH
SELECT from_json('{"a":1}', 'a VARCHAR(3)');
--! UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING

-- case: to_json
SELECT to_json(named_struct('d', DATE'2024-01-01', 't', TIMESTAMP'2024-01-01 01:02:03.456789', 'b', X'0102', 'f', 1.1F, 'x', double('-inf'), 'z', NULL, 'm', map(1, NULL), 'i', INTERVAL 1 DAY, 'e', 0.00000001, 'p', 1.50, 's', 'a"\u001f😀')), to_json(named_struct('z', NULL), map('ignoreNullFields', 'false')), to_json(array(TIMESTAMP'2024-01-01'), map('timeZone', 'Asia/Tokyo')), to_json(named_struct('a', array(named_struct('b', 1)), 'c', map(), 'e', array()), map('pretty', 'true')), to_json(map(DATE'1970-01-02', 1));
--: string, string, string, string, string
--> {"d":"2024-01-01","t":"2024-01-01T01:02:03.456Z","b":"AQI=","f":1.1,"x":"-Infinity","m":{"1":null},"i":"INTERVAL '1' DAY","e":1E-8,"p":1.50,"s":"a\"\u001F😀"} | {"z":null} | ["2024-01-01T09:00:00.000+09:00"] | "{\n  \"a\" : [ {\n    \"b\" : 1\n  } ],\n  \"c\" : { },\n  \"e\" : [ ]\n}" | {"1":1}
SELECT to_json('a');
--! DATATYPE_MISMATCH

-- case: schema_of_json
SELECT schema_of_json('{"b":[1,1.5],"a":[1,"a"],"c":null,"e":{},"f":123456789012345678901234567890,"g h":"","i":[{"a":1},{"b":[]}]}'), schema_of_json('true'), schema_of_json('{}'), schema_of_json('[]'), schema_of_json('[{}]'), schema_of_json('{"a":1}', map('primitivesAsString', 'true'));
--: string, string, string, string, string, string
--> STRUCT<a: ARRAY<STRING>, b: ARRAY<DOUBLE>, c: STRING, f: DECIMAL(30,0), `g h`: STRING, i: ARRAY<STRUCT<a: BIGINT, b: ARRAY<STRING>>>> | BOOLEAN | STRUCT<> | ARRAY<STRING> | ARRAY<STRUCT<>> | STRUCT<a: STRING>

-- case: Databricks' paths on text
SELECT d:OWNER, d:['OWNER'], d:`zip code`, d:items[1].price, d:items[*].price, d:items[0], d:gone, d:items[0].price::DOUBLE
FROM (SELECT '{"owner":"Amy","zip code":94025,"items":[{"price":1.50},{"price":12345678901234567890.1}],"gone":null}' d);
--: string, string, string, string, string, string, string, double
--> Amy | NULL | 94025 | 12345678901234567890.1 | [1.50,12345678901234567890.1] | {"price":1.50} | NULL | 1.5
SELECT d:id FROM (SELECT '{"id":1,"ID":2}' d);
--! AMBIGUOUS_REFERENCE_TO_FIELDS

-- case: nesting has a limit
SELECT json_array_length(repeat('[', 1000) || repeat(']', 1000)), length(to_json(parse_json(repeat('[', 1000) || repeat(']', 1000))));
--> 1 | 2000
SELECT get_json_object(repeat('[', 100000), '$');
--! LIMIT_EXCEEDED
SELECT try_parse_json(repeat('{"a":', 100000));
--! LIMIT_EXCEEDED

-- case: a schema written as JSON
SELECT from_json('{"a":[1]}', '{"type":"struct","fields":[{"name":"a","type":{"type":"array","elementType":"long","containsNull":true},"nullable":true}]}'), to_json(NULL), parse_json('null');
--: struct<a:array<bigint>>, string, variant
--> {[1]} | NULL | NULL

-- case: a map that is read from JSON is named entries
SELECT entries.k FROM (SELECT from_json('{"k": 1}', 'MAP<STRING, INT>'));
--> 1
