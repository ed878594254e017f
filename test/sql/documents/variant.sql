-- case: parsing
SELECT parse_json('{"b":[1.0,1.50,1e2,-0,123456789012345678901234567890,0.000000001],"a":"é\\n"}'), try_parse_json(''), try_parse_json('NaN'), try_parse_json("{'a':1}"), try_parse_json('{"a":1,"a":2}'), parse_json('1 2'), to_json(parse_json('"a"')), to_json(parse_json('null'));
--: variant, variant, variant, variant, variant, variant, string, string
--> {"a":"é\n","b":[1,1.5,100.0,0,123456789012345678901234567890,0.000000001]} | NULL | NULL | NULL | NULL | 1 | "\"a\"" | null
SELECT parse_json('{');
--! MALFORMED_RECORD_IN_PARSING
SELECT parse_json(1);
--! DATATYPE_MISMATCH

-- case: schemas
SELECT schema_of_variant(parse_json('{"a":1.0,"b":1e2,"d":null,"e":[],"f":[1,"a"],"g":[1,1.5],"h i":{},"j":[{"a":1},{"b":2}],"l":0.001}')), schema_of_variant(1Y::VARIANT), schema_of_variant(1.5F::VARIANT), schema_of_variant(DATE'2024-01-01'::VARIANT), schema_of_variant(NULL);
--: string, string, string, string, string
--> OBJECT<a: DECIMAL(1,0), b: DOUBLE, d: VOID, e: ARRAY<VOID>, f: ARRAY<VARIANT>, g: ARRAY<DECIMAL(21,1)>, `h i`: OBJECT<>, j: ARRAY<OBJECT<a: BIGINT, b: BIGINT>>, l: DECIMAL(3,3)> | BIGINT | FLOAT | DATE | NULL
SELECT schema_of_variant_agg(parse_json(j)) FROM VALUES ('{"a":1}'), ('{"a":"x","b":[null]}'), (NULL) v(j);
--: string
--> OBJECT<a: VARIANT, b: ARRAY<VOID>>
SELECT schema_of_variant_agg(parse_json(j)) FROM VALUES ('1') v(j) WHERE j = '2';
--: string
--> VOID

-- case: casts
SELECT n, try_cast(v AS INT), try_cast(v AS DOUBLE), try_cast(v AS DECIMAL(4,1)), try_cast(v AS BOOLEAN), try_cast(v AS STRING), try_cast(v AS DATE), try_cast(v AS TIMESTAMP), try_cast(v AS ARRAY<INT>) FROM (SELECT n, parse_json(j) v FROM VALUES (1,'-1.75'),(2,'"12"'),(3,'true'),(4,'null'),(5,'3000000000'),(6,'"2024-02-29"'),(7,'[1,"x",null]'),(8,'{}'),(9,'1e300'),(10,'0') t(n,j)) ORDER BY n;
--: int, int, double, decimal(4,1), boolean, string, date, timestamp, array<int>
--> 1 | -1 | -1.75 | -1.8 | true | -1.75 | NULL | 1969-12-31 23:59:58.25 | NULL
--> 2 | 12 | 12.0 | 12.0 | NULL | 12 | NULL | NULL | NULL
--> 3 | 1 | 1.0 | 1.0 | true | true | NULL | NULL | NULL
--> 4 | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL
--> 5 | NULL | 3.0E9 | NULL | true | 3000000000 | NULL | 2065-01-24 05:20:00 | NULL
--> 6 | NULL | NULL | NULL | NULL | 2024-02-29 | 2024-02-29 | 2024-02-29 00:00:00 | NULL
--> 7 | NULL | NULL | NULL | NULL | [1,"x",null] | NULL | NULL | [1, null, null]
--> 8 | NULL | NULL | NULL | NULL | {} | NULL | NULL | NULL
--> 9 | NULL | 1.0E300 | NULL | true | 1.0E300 | NULL | NULL | NULL
--> 10 | 0 | 0.0 | 0.0 | false | 0 | NULL | 1970-01-01 00:00:00 | NULL
SELECT parse_json('{"a":1}')::STRUCT<A: INT, a: STRING>, parse_json('{"b":1,"a":null}')::MAP<STRING, INT>, array(1, NULL)::VARIANT, to_json(to_variant_object(named_struct('t', TIMESTAMP'2024-01-01 01:02:03.5', 'n', TIMESTAMP_NTZ'2024-01-01', 'b', X'0102', 'x', double('nan'), 'm', map('k', 1.50)))), (TIMESTAMP'2024-01-01 10:00:00'::VARIANT)::DATE, (DATE'2024-01-01'::VARIANT)::TIMESTAMP_NTZ, array(parse_json('null'), parse_json('"a"'));
--: struct<A:int,a:string>, map<string,int>, variant, string, date, timestamp_ntz, array<variant>
--> {null, 1} | {a -> null, b -> 1} | [1,null] | {"b":"AQI=","m":{"k":1.5},"n":"2024-01-01 00:00:00","t":"2024-01-01 01:02:03.5+00:00","x":"NaN"} | 2024-01-01 | 2024-01-01 00:00:00 | [null, "a"]
SELECT parse_json('"a"')::INT;
--! INVALID_VARIANT_CAST
SELECT named_struct('a', 1)::VARIANT;
--! DATATYPE_MISMATCH
SELECT to_variant_object(map(1, 2));
--! DATATYPE_MISMATCH
SELECT to_variant_object(named_struct('a', 1, 'a', 2));
--! VARIANT_DUPLICATE_KEY

-- case: paths
SELECT v:a.b[1], v:['c.d'], v:A, v:a.b[5], v:a[0], variant_get(v, '$["c.d"]', 'int'), variant_get(v, '$'), is_variant_null(v:n), is_variant_null(v:x), v:n::STRING FROM (SELECT parse_json('{"a":{"b":[1,"two"]},"c.d":3,"n":null}') v);
--: variant, variant, variant, variant, variant, int, variant, boolean, boolean, string
--> two | 3 | NULL | NULL | NULL | 3 | {"a":{"b":[1,"two"]},"c.d":3,"n":null} | true | false | NULL
SELECT variant_get(parse_json('[1]'), '$[*]');
--! INVALID_VARIANT_GET_PATH
SELECT try_variant_get(parse_json('[1]'), 'a', 'int');
--! INVALID_VARIANT_GET_PATH
SELECT * FROM variant_explode(parse_json('{"b":[1],"a":1}'));
--: int, string, variant
--> 0 | a | 1
--> 1 | b | [1]
SELECT * FROM variant_explode_outer(parse_json('7'));
--: int, string, variant
--> NULL | NULL | NULL

-- case: editing
SELECT variant_set(v, '$.a[3]', 'x'), variant_set(v, '$.n.m[1]', 1), variant_set(v, '$.n', 1, false), variant_insert(v, '$.a[0]', 0), variant_array_append(v, '$.a', array(2)), variant_array_append(v, '$.x.y', 2), variant_delete(v, '$.a[0]', NULL, '$.z.q', '$.a.k'), variant_strip_nulls(v), variant_strip_nulls(v, false), try_variant_set(v, '$.a.k', 1), try_variant_insert(v, '$.a', 1), try_variant_array_append(v, '$', 1), try_variant_set(v, '$.z.k', 1), try_variant_set(v, '$.a.k', 1, false) FROM (SELECT parse_json('{"a":[1,null],"z":null}') v);
--: variant, variant, variant, variant, variant, variant, variant, variant, variant, variant, variant, variant, variant, variant
--> {"a":[1,null,null,"x"],"z":null} | {"a":[1,null],"n":{"m":[null,1]},"z":null} | {"a":[1,null],"z":null} | {"a":[0,1,null],"z":null} | {"a":[1,null,[2]],"z":null} | {"a":[1,null],"z":null} | {"a":[null],"z":null} | {"a":[1]} | {"a":[1,null]} | NULL | NULL | NULL | NULL | NULL
SELECT variant_insert(parse_json('{"a":1}'), '$.a', 2);
--! VARIANT_DUPLICATE_KEY
SELECT variant_set(parse_json('{"a":1}'), '$[0]', 2);
--! VARIANT_PATH_TYPE_MISMATCH
SELECT variant_delete(parse_json('{"a":1}'), '$');
--! INVALID_VARIANT_PATH
