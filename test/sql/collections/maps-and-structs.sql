-- case: making maps
SELECT map(), map(1, NULL, 2L, 'b'), map(-0D, 1), map_from_arrays(array('a'), array(1)), map_from_entries(array(struct(1, 2), NULL)), map_concat(), map_concat(map(1, 2), map(2L, 2.5)), map_entries(map(1, 'a'));
--: map<void,void>, map<bigint,string>, map<double,int>, map<string,int>, map<int,int>, map<string,string>, map<bigint,decimal(11,1)>, array<struct<key:int,value:string>>
--> {} | {1 -> null, 2 -> b} | {0.0 -> 1} | {a -> 1} | NULL | {} | {1 -> 2.0, 2 -> 2.5} | [{1, a}]
SELECT map(1);
--! WRONG_NUM_ARGS
SELECT map(NULL, 1);
--! NULL_MAP_KEY
SELECT map(map(1, 1), 1);
--! DATATYPE_MISMATCH

-- case: a repeated key is an error unless the last is to win
SELECT map(array(1), 1, array(1), 2);
--! DUPLICATED_MAP_KEY
SELECT map_concat(map(1, 1), map(1, 2));
--! DUPLICATED_MAP_KEY
SET spark.sql.mapKeyDedupPolicy = LAST_WIN;
--: string, string
--> spark.sql.mapKeyDedupPolicy | LAST_WIN
SELECT map(1, 'a', 2, 'b', 1, 'c');
--: map<int,string>
--> {1 -> c, 2 -> b}
SET spark.sql.mapKeyDedupPolicy = EXCEPTION;
--: string, string
--> spark.sql.mapKeyDedupPolicy | EXCEPTION

-- case: a subscript casts its key, and element_at widens
SELECT map(1, 2)['1'], map(1, 2)[1.5], map(1, 2)[3], element_at(map(1, 2), 1L), map(array(1), 2)[array(1)], map_contains_key(map(1, NULL), 1.0), map_keys(map(2, 1, 1, 2)), map_values(map(2, 1, 1, 2));
--: int, int, int, int, int, boolean, array<int>, array<int>
--> 2 | 2 | NULL | 2 | 2 | true | [2, 1] | [1, 2]
SELECT element_at(map(1, 2), '1');
--! DATATYPE_MISMATCH

-- case: structs
SELECT struct(), struct(a, a + 1, 2 AS b), named_struct(concat('x', 'y'), NULL), named_struct('f', 1)['F'], array(named_struct('f', 1), NULL)['f'] FROM VALUES (1) t(a);
--: struct<>, struct<a:int,col2:int,b:int>, struct<xy:void>, int, array<int>
--> {} | {1, 2, 2} | {null} | 1 | [1, null]
SELECT named_struct(1, 1);
--! DATATYPE_MISMATCH
SELECT named_struct('a', 1)['b'];
--! FIELD_NOT_FOUND
SELECT named_struct('a', 1, 'a', 2)['a'];
--! AMBIGUOUS_REFERENCE_TO_FIELDS
SELECT named_struct('a', 1)[1];
--! INVALID_EXTRACT_FIELD_TYPE
SELECT (1)[1];
--! INVALID_EXTRACT_BASE_FIELD_TYPE
