-- case: locate and instr
SELECT locate('', 'abc', 9), locate('a', 'abc', 0), locate('a', 'abc', -1), locate('a', 'abc', NULL), locate('b', '😀b😀b', 3), position('b' IN '😀b'), locate('x', 'abc');
--: int, int, int, int, int, int, int
--> 1 | 0 | 0 | 0 | 4 | 2 | 0
SELECT instr('aaaa', 'aa', 1, 2), instr('aaaa', 'aa', -1, 2), instr('abcabc', 'bc', -3), instr('abc', 'a', -9), instr('abc', 'a', 0), instr('😀a😀a', 'a', -1);
--: int, int, int, int, int, int
--> 2 | 2 | 2 | 0 | 0 | 4
SELECT instr('abc', 'a', 1, 0);
--! INVALID_PARAMETER_VALUE

-- case: contains, startswith and endswith
SELECT contains('abc', ''), contains(123, 2), startswith(x'80ff', x'80'), endswith(x'80ff', x'fe'), endswith('abc', NULL);
--: boolean, boolean, boolean, boolean, boolean
--> true | true | true | false | NULL

-- case: replace takes its replacement literally
SELECT replace('a.b.', '.', '$&'), replace('aaa', 'aa', 'b'), replace('abc', '', 'x'), replace('abc', 'b');
--: string, string, string, string
--> a$&b$& | ba | abc | ac

-- case: parts
SELECT split_part('a,b', ',', -1), split_part('a,b', ',', 3), split_part('ab', '', 1), substring_index('a.b.c', '.', -2), substring_index('aaaa', 'aa', 2), substring_index('a.b', '.', 5), substring_index('a.b', '.', 0);
--: string, string, string, string, string, string, string
--> b | "" | ab | b.c | a | a.b | ""
SELECT split_part('a', ',', 0);
--! INVALID_INDEX_OF_ZERO
SELECT translate('abca', 'aab', 'xy'), translate('😀b', '😀', 'x'), find_in_set('', ''), find_in_set('b', 'a,b'), find_in_set('a,b', 'a,b');
--: string, string, int, int, int
--> xcx | xb | 1 | 2 | 0

-- case: similarity
SELECT levenshtein('😀a', 'a'), levenshtein('', 'abc'), levenshtein('abc', ''), levenshtein('flaw', 'lawn', 1), round(jaro_winkler_similarity('dixon', 'dicksonx'), 6), round(jaro_winkler_similarity('abcdef', 'bcadef'), 6), jaro_winkler_similarity('', '');
--: int, int, int, int, double, double, double
--> 1 | 3 | 3 | -1 | 0.813333 | 0.916667 | 1.0
SELECT soundex('Ashcraft'), soundex('Tymczak'), soundex('a-b1b'), soundex('1a'), soundex(''), luhn_check('18'), luhn_check('19'), luhn_check('');
--: string, string, string, string, string, boolean, boolean, boolean
--> A261 | T522 | A110 | 1a | "" | true | false | false

-- case: sentences
SELECT sentences('It''s 3.5 km, a well-known walk. Ready? go!'), sentences(''), quote('it''s');
--: array<array<string>>, array<array<string>>, string
--> [[It's, 3.5, km, a, well-known, walk], [Ready], [go]] | [] | 'it\'s'

-- case: LIKE with a constant pattern
SELECT s, s LIKE 'ab', s LIKE 'a%', s LIKE '%b', s LIKE '%b%', s LIKE 'a_', s LIKE 'a%b', s LIKE '%_b%_', s LIKE '', s LIKE '%', s ILIKE 'A_' FROM VALUES ('ab'), (''), ('a😀'), ('abb'), ('a\nb'), ('b'), (NULL) t(s);
--: string, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> ab | true | true | true | true | true | true | false | false | true | true
--> "" | false | false | false | false | false | false | false | true | true | false
--> a😀 | false | true | false | false | true | false | false | false | true | true
--> abb | false | true | true | true | false | true | true | false | true | false
--> "a\nb" | false | true | true | true | false | true | false | false | true | false
--> b | false | false | true | true | false | false | false | false | true | false
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL | NULL

-- case: LIKE with a pattern from a column
SELECT p, 'a%b_' LIKE p ESCAPE '!' FROM VALUES ('a!%b!_'), ('%!%%'), ('a!_%'), ('____'), ('%_____'), ('%b%b%') t(p);
--: string, boolean
--> a!%b!_ | true
--> %!%% | true
--> a!_% | false
--> ____ | true
--> %_____ | false
--> %b%b% | false

-- case: a LIKE escape needs something to escape
SELECT 'a' LIKE 'a\\';
--! INVALID_FORMAT
SELECT 'a' LIKE '\\a';
--! INVALID_FORMAT
SELECT like('a', 'a', 'xx');
--! INVALID_ESCAPE_CHAR

-- case: charindex is Databricks' name for locate
SELECT charindex('b', 'abab'), charindex('b', 'abab', 3), charindex('b', 'abab', 0);
--> 2 | 4 | 0
