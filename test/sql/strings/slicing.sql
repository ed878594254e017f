-- case: lengths count code points, and bytes where they say so
SELECT length('a😀é'), length(''), length(NULL), length(x'0001'), length(12.50), octet_length('a😀é'), bit_length('é');
--: int, int, int, int, int, int, int
--> 3 | 0 | NULL | 2 | 5 | 7 | 16

-- case: substr at the edges
SELECT substr('abc', 0, 2), substr('abc', -5, 3), substr('abc', -5, 1), substr('abc', 2, -1), substr('abc', 2, 2147483647), substr('abc', 4), substr('abc', -2147483648, 2147483647);
--: string, string, string, string, string, string, string
--> ab | a | "" | "" | bc | "" | ab
SELECT substr('a😀b😀', 2, 1), substr('a😀b😀', -2), substr('a😀b', 3, 1), substr('abc', 0, 1), substr('abc', -1, 1), substr('abc', 9, 1), hex(substr(x'010203', -2, 1));
--: string, string, string, string, string, string, string
--> 😀 | b😀 | b | a | c | "" | 02
SELECT left('😀bc', 2), left('abc', -1), right('ab😀', 1), right('abc', 0), right('abc', 9), hex(left(x'0102', 1));
--: string, string, string, string, string, string
--> 😀b | "" | 😀 | "" | abc | 01

-- case: character codes
SELECT ascii(''), ascii('😀'), ascii(substr('a😀b', 2, 1)), ascii(substr('ab', 3, 1)), ascii(substr('ab', -1, 1)), chr(-1), chr(321), chr(200), chr(9007199254741057);
--: int, int, int, int, int, string, string, string, string
--> 0 | 128512 | 128512 | 0 | 98 | "" | A | È | A

-- case: padding
SELECT lpad('abc', -1), lpad('abc', 5, ''), rpad('abc', 2, ''), lpad('😀', 4, 'a😀'), rpad('7', 3, 0), lpad('a', 3), rpad('😀😀', 1, 'x'), hex(lpad(x'01', 4, x'0a0b')), hex(rpad(x'01', 2));
--: string, string, string, string, string, string, string, string, string
--> "" | abc | ab | a😀a😀 | 700 | "  a" | 😀 | 0A0B0A01 | 0100

-- case: concatenation
SELECT concat(), concat('a', NULL), concat(1, true, 2.50), concat('a', 'b', 'c', 'd', 'e', 'f') || 'g', concat(x'61', x'62'), concat(x'61', 'b'), concat(array(1), array(2.5));
--: string, string, string, string, binary, string, array<decimal(11,1)>
--> "" | NULL | 1true2.50 | abcdefg | ab | ab | [1.0, 2.5]
SELECT concat_ws('-', array(1, 2), 3, NULL, array('a', NULL)), concat_ws(NULL, 'a'), concat_ws('-'), concat_ws('-', '', ''), concat_ws('-', CAST(NULL AS ARRAY<STRING>), 'a');
--: string, string, string, string, string
--> 1-2-3-a | NULL | "" | - | a
SELECT concat(array(1), 'a');
--! DATATYPE_MISMATCH

-- case: elt raises only in ANSI mode
SELECT elt(2, 'a', 7), elt(1, x'61', x'62'), elt(NULL, 'a');
--: string, binary, string
--> 7 | a | NULL
SELECT elt(3, 'a', 'b');
--! INVALID_ARRAY_INDEX
SET spark.sql.ansi.enabled = false;
--: string, string
--> spark.sql.ansi.enabled | false
SELECT elt(3, 'a', 'b'), elt(0, 'a'), elt(1, 'a');
--: string, string, string
--> NULL | NULL | a

-- case: trimming takes spaces only, or a set of characters
SELECT trim(' \ta '), ltrim('  a '), rtrim(' a  '), trim(BOTH '😀x' FROM 'x😀a😀'), btrim('xax', 'x'), ltrim('x', 'xax'), rtrim('😁', 'a😀'), trim('' FROM ' a');
--: string, string, string, string, string, string, string, string
--> "\ta" | "a " | " a" | a | a | ax | a😀 | " a"

-- case: repeat, reverse and overlay
SELECT repeat('ab', 2), repeat('a', -1), space(2), reverse('a😀b'), reverse(120), overlay('abc', 'X', 0), overlay('abc', 'X', 9), overlay('a😀c', 'XY', 2, 1), overlay('abc', 'X', 2, 0);
--: string, string, string, string, string, string, string, string, string
--> abab | "" | "  " | b😀a | 021 | Xabc | abcX | aXYc | aXbc

-- case: letter case
SELECT upper('straße'), lower('İ ΑΣ'), initcap('éa bB-cc  ßa ǆa 1a'), initcap('');
--: string, string, string, string
--> STRASSE | i̇ ας | Éa Bb-cc  Ssa ǅa 1a | ""

-- case: mask
SELECT mask('Aé1-😀'), mask('Aa1-', NULL, '*'), mask('a b', otherChar => '_'), mask(NULL);
--: string, string, string, string
--> Xxn-😀 | A*n- | x_x | NULL
SELECT mask('a', 'xx');
--! DATATYPE_MISMATCH
