-- case: a string cannot be made too long
SELECT repeat('ab', 2000000000);
--! LIMIT_EXCEEDED
SELECT lpad('a', 2000000000, 'xy');
--! LIMIT_EXCEEDED
SELECT rpad(x'61', 2000000000);
--! LIMIT_EXCEEDED
SELECT format_string('%2000000000d', 1);
--! LIMIT_EXCEEDED
SELECT format_number(1, 2000000000);
--! LIMIT_EXCEEDED
SELECT replace(repeat('a', 100000), 'a', repeat('b', 100000));
--! LIMIT_EXCEEDED
SELECT reduce(sequence(1, 64), 'a', (text, n) -> text || text);
--! LIMIT_EXCEEDED

-- case: an array cannot be made too long
SELECT sequence(1, 2000000000);
--! LIMIT_EXCEEDED
SELECT sequence(TIMESTAMP '2000-01-01', TIMESTAMP '2100-01-01', INTERVAL 1 SECOND);
--! LIMIT_EXCEEDED
SELECT array_repeat(1, 2000000000);
--! LIMIT_EXCEEDED
SELECT array_insert(array(1), -2000000000, 1);
--! LIMIT_EXCEEDED
SELECT flatten(array_repeat(sequence(1, 100000), 100000));
--! LIMIT_EXCEEDED
SELECT transform(sequence(1, 100000), n -> array_repeat(n, 100000));
--! LIMIT_EXCEEDED

-- case: patterns that make a plain backtracking matcher hang
SELECT s RLIKE '^(a+)+$', s RLIKE '(a|aa)*c', s RLIKE '.*.*.*.*c', s RLIKE '(a*)*b', s LIKE concat(repeat('%a', 40), '%c')
FROM (SELECT concat(repeat('a', 5000), 'b') AS s);
--> false | false | false | true | false

-- case: a regular expression that cannot be matched in time is stopped
SELECT concat(repeat('a', 100), 'b') RLIKE r'^(a+)+\1$';
--! LIMIT_EXCEEDED
SELECT 'a' RLIKE '((a{1000}){1000}){1000}';
--! LIMIT_EXCEEDED
SELECT 'a' RLIKE repeat('(', 5000);
--! LIMIT_EXCEEDED
