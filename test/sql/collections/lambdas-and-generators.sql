-- case: lambdas over arrays
SELECT transform(a, (x, i) -> x * n + i), filter(a, x -> x > 1), transform(a, x -> transform(a, y -> x + y)), zip_with(a, array('p'), (x, y) -> concat(y, x)), transform(a, 0) FROM VALUES (array(1, NULL, 3), 10), (NULL, 1) t(a, n);
--: array<int>, array<int>, array<array<int>>, array<string>, array<int>
--> [10, null, 32] | [3] | [[2, null, 4], [null, null, null], [4, null, 6]] | [p1, null, null] | [0, 0, 0]
--> NULL | NULL | NULL | NULL | NULL
SELECT filter(array(1), x -> 1);
--! DATATYPE_MISMATCH
SELECT transform(array(1), (x, y, z) -> x);
--! INVALID_LAMBDA_FUNCTION_CALL

-- case: exists and forall have three values
SELECT a, exists(a, x -> x > 1), forall(a, x -> x > 1) FROM VALUES (array()), (array(1, NULL)), (array(2, NULL)) t(a);
--: array<int>, boolean, boolean
--> [] | false | true
--> [1, null] | NULL | false
--> [2, null] | true | NULL

-- case: reducing keeps the type of the start
SELECT aggregate(array(1, 2), 0L, (sum, x) -> sum + x, sum -> sum / 2), reduce(array(1), CAST(NULL AS INT), (kept, x) -> coalesce(kept, x)), reduce(CAST(NULL AS ARRAY<INT>), 0, (a, x) -> a);
--: double, int, int
--> 1.5 | 1 | NULL
SELECT aggregate(array(1L), 0, (sum, x) -> sum + x);
--! DATATYPE_MISMATCH

-- case: a comparator
SELECT array_sort(array('bb', 'c', 'aa'), (l, r) -> length(l) - length(r));
--: array<string>
--> [c, bb, aa]
SELECT array_sort(array(2, 1), (l, r) -> CAST(NULL AS INT));
--! COMPARATOR_RETURNS_NULL

-- case: lambdas over maps
SELECT map_filter(map(1, 2, 4, 3), (k, v) -> k < v), transform_keys(map(1, 2), (k, v) -> concat(k, v)), transform_values(map(1, 2), (k, v) -> array(k, v)), map_zip_with(map(2, 'a'), map(1L, 'b', 2L, 'c'), (k, l, r) -> concat_ws('', k, l, r));
--: map<int,int>, map<string,int>, map<int,array<int>>, map<bigint,string>
--> {1 -> 2} | {12 -> 2} | {1 -> [1, 2]} | {2 -> 2ac, 1 -> 1b}
SELECT transform_keys(map(1, 1, 2, 2), (k, v) -> 0);
--! DUPLICATED_MAP_KEY

-- case: generators
SELECT id, explode(a) FROM VALUES (1, array(7, NULL)), (2, array()), (3, NULL) t(id, a);
--: int, int
--> 1 | 7
--> 1 | NULL
SELECT id, posexplode_outer(m) FROM VALUES (1, map('a', 1, 'b', 2)), (2, map()), (3, NULL) t(id, m);
--: int, int, string, int
--> 1 | 0 | a | 1
--> 1 | 1 | b | 2
--> 2 | NULL | NULL | NULL
--> 3 | NULL | NULL | NULL
SELECT * FROM inline(array(named_struct('a', 1, 'b', 'x'), NULL));
--: int, string
--> 1 | x
--> NULL | NULL
SELECT explode(NULL);
--! DATATYPE_MISMATCH

-- case: stack fills up with NULL
SELECT stack(4, NULL, 'a', 2, 'b', 3);
--: int, string
--> NULL | a
--> 2 | b
--> 3 | NULL
--> NULL | NULL
SELECT stack(2, 1, 2.5);
--! DATATYPE_MISMATCH
SELECT stack(0, 1);
--! DATATYPE_MISMATCH
