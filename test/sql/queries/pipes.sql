-- case: pipe steps
CREATE TEMP VIEW pet AS SELECT * FROM VALUES (1, 'cat', 4, 10), (2, 'cat', 6, 10), (3, 'dog', 20, 20), (4, 'dog', NULL, 30), (5, 'eel', 1, NULL) AS p(id, kind, weight, home);
CREATE TEMP VIEW house AS SELECT * FROM VALUES (10, 'north'), (20, 'south'), (40, 'south') AS h(home, side);
FROM pet |> WHERE weight > 3 |> EXTEND weight * 2 AS twice, twice + 1 AS more |> DROP kind, home |> ORDER BY id DESC |> LIMIT 2;
--: int, int, int, int
--> 3 | 20 | 40 | 41
--> 2 | 6 | 12 | 13
FROM pet p |> WHERE id = 1 |> SET weight = weight + 1 |> SELECT weight, p.id;
--: int, int
--> 5 | 1
FROM pet |> JOIN house USING (home) |> AGGREGATE count(*) AS n, max(id) GROUP BY side, id > 9 AS large |> AS g |> ORDER BY g.side;
--: string, boolean, bigint, int
--> north | false | 2 | 2
--> south | false | 1 | 3
FROM pet |> AGGREGATE sum(id) GROUP BY 2 |> UNION ALL (SELECT 'fox', 0) |> ORDER BY kind;
--: string, bigint
--> cat | 3
--> dog | 7
--> eel | 5
--> fox | 0
FROM pet |> SELECT id |> WHERE kind = 'cat';
--! UNRESOLVED_COLUMN
FROM pet |> EXTEND sum(id);
--! PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION
FROM pet |> AGGREGATE kind GROUP BY kind;
--! PIPE_OPERATOR_AGGREGATE_EXPRESSION_CONTAINS_NO_AGGREGATE_FUNCTION
FROM pet |> SET colour = 1;
--! UNRESOLVED_COLUMN
