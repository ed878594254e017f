-- case: elements get a common type
SELECT array(), array(NULL), array(1, 2.5), array(1, '2'), array(array(1), array(2L));
--: array<void>, array<void>, array<decimal(11,1)>, array<bigint>, array<array<bigint>>
--> [] | [null] | [1.0, 2.5] | [1, 2] | [[1], [2]]
SELECT array(1, array(1));
--! DATATYPE_MISMATCH

-- case: an index past the end raises in ANSI mode only
SELECT array(7, 8)[1L], array(7)[NULL], element_at(array(7, 8), -2), try_element_at(array(7), 2), get(array(7), -1), size(NULL);
--: int, int, int, int, int, int
--> 8 | NULL | 7 | NULL | NULL | NULL
SELECT array(7)[1];
--! INVALID_ARRAY_INDEX
SELECT element_at(array(7), -2);
--! INVALID_ARRAY_INDEX_IN_ELEMENT_AT
SELECT try_element_at(array(7), 0);
--! INVALID_INDEX_OF_ZERO
SELECT array(7)['0'];
--! DATATYPE_MISMATCH
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT array(7)[1], array(7)[-1], element_at(array(7), 2), size(NULL), array_size(NULL);
--: int, int, int, int, int
--> NULL | NULL | NULL | -1 | NULL

-- case: searching
SELECT array_contains(array(1, NULL), 2), array_contains(array(1, NULL), 1.0), array_contains(array(double('nan')), double('nan')), array_contains(array(array(1)), array(1)), array_position(array(NULL, 2), 2L), array_position(array(x'01'), x'01'), array_remove(array(1, NULL, 1), 1);
--: boolean, boolean, boolean, boolean, bigint, bigint, array<int>
--> NULL | true | true | true | 2 | 1 | [null]
SELECT array_contains(array(1), '1');
--! DATATYPE_MISMATCH
SELECT array_position(array(1), 1.0);
--! DATATYPE_MISMATCH

-- case: arrays as sets
SELECT array_distinct(array(-0D, 0D, double('nan'), NULL, double('nan'), NULL)), array_union(array(2, 1), array(1L, NULL)), array_intersect(array(1, NULL, 1, 2), array(NULL, 1)), array_except(array(1, NULL, 1, 2), array(2)), array_distinct(array(struct(1), struct(1)));
--: array<double>, array<bigint>, array<int>, array<int>, array<struct<col1:int>>
--> [0.0, NaN, null] | [2, 1, null] | [1, null] | [1, null] | [{1}]
SELECT arrays_overlap(array(NULL, 1), array(2)), arrays_overlap(array(NULL, 1), array(1)), arrays_overlap(array(), array(NULL)), arrays_overlap(array(1), array(2));
--: boolean, boolean, boolean, boolean
--> NULL | true | false | false

-- case: adding elements
SELECT array_append(array(1), NULL), array_append(array(array(1)), array(2)), array_prepend(array(1), 2L), array_insert(array(1), -4, 2), array_insert(array(1), 4, 2), array_insert(array(1, 3), -2, 2), array_repeat(NULL, 2), array_repeat(1, -1), array_repeat(1, NULL);
--: array<int>, array<array<int>>, array<bigint>, array<int>, array<int>, array<int>, array<void>, array<int>, array<int>
--> [1, null] | [[1], [2]] | [2, 1] | [2, null, null, 1] | [1, null, null, 2] | [1, 2, 3] | [null, null] | [] | NULL
SELECT array_insert(array(1), 0, 1);
--! INVALID_INDEX_OF_ZERO

-- case: reshaping
SELECT slice(array(1, 2, 3), -5, 3), slice(array(1, 2, 3), -2, 9), flatten(array(array(1), NULL)), flatten(array(array(array(1)), array(array(2)))), array_compact(array(NULL, 1)), reverse(array(1, NULL)), array_join(array(1, NULL, 2), '+', '?');
--: array<int>, array<int>, array<int>, array<array<int>>, array<int>, array<int>, string
--> [] | [2, 3] | NULL | [[1], [2]] | [1] | [null, 1] | 1+?+2
SELECT sort_array(shuffle(array(3, 1, 2)));
--> [1, 2, 3]
SELECT arrays_zip(a, array('x', 'y'), s.f), array(s).f FROM (SELECT array(1) AS a, named_struct('f', array(2)) AS s);
--: array<struct<a:int,1:string,f:int>>, array<array<int>>
--> [{1, x, 2}, {null, y, null}] | [[2]]
SELECT slice(array(1), 0, 1);
--! INVALID_PARAMETER_VALUE
SELECT slice(array(1), 1, -1);
--! INVALID_PARAMETER_VALUE

-- case: order
SELECT sort_array(array(2, NULL, 10)), sort_array(array(2, NULL, 10), false), array_sort(array(2, NULL, 10)), array_max(array(1D, double('nan'), NULL)), array_min(array('😀', '\uFFFD')), array_min(array(NULL));
--: array<int>, array<int>, array<int>, double, string, void
--> [null, 2, 10] | [10, 2, null] | [2, 10, null] | NaN | � | NULL
SELECT array_max(array(map(1, 1)));
--! DATATYPE_MISMATCH

-- case: sequences
SELECT sequence(1, 1, 0), sequence(3, 1), sequence(1Y, 6L, 2), sequence(1, NULL), sequence(9223372036854775806, 9223372036854775807), sequence(-9007199254740991, 9007199254740991, 6004799503160661);
--: array<int>, array<int>, array<bigint>, array<int>, array<bigint>, array<bigint>
--> [1] | [3, 2, 1] | [1, 3, 5] | NULL | [9223372036854775806, 9223372036854775807] | [-9007199254740991, -3002399751580330, 3002399751580331]
SELECT sequence(DATE '2024-01-31', DATE '2024-04-30', INTERVAL 1 MONTH), sequence(DATE '2024-03-01', DATE '2024-02-28'), sequence(DATE '2024-01-01', DATE '2024-01-03', INTERVAL 36 HOURS), sequence(TIMESTAMP '2024-01-01', TIMESTAMP '2024-01-01 01:00', INTERVAL 40 MINUTES);
--: array<date>, array<date>, array<date>, array<timestamp>
--> [2024-01-31, 2024-02-29, 2024-03-31, 2024-04-30] | [2024-03-01, 2024-02-29, 2024-02-28] | [2024-01-01, 2024-01-02] | [2024-01-01 00:00:00, 2024-01-01 00:40:00]
SELECT sequence(1.0, 2.0);
--! DATATYPE_MISMATCH

-- case: vectors
SELECT vector_norm(array(3F, 4F)), vector_norm(array(3F, -4F), 1F), vector_normalize(array(3F, 4F)), vector_normalize(array(0F)), vector_inner_product(array(1F, NULL), array(1F, 2F)), vector_cosine_similarity(array(1F, 2F, 3F), array(4F, 5F, 6F)), vector_l2_distance(array(1F, 1F), array(4F, 5F));
--: float, float, array<float>, array<float>, float, float, float
--> 5.0 | 7.0 | [0.6, 0.8] | NULL | NULL | 0.97463185 | 5.0
SELECT vector_inner_product(array(1F), array(1F, 2F));
--! VECTOR_DIMENSION_MISMATCH
