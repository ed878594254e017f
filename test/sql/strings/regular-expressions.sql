-- case: classes in Java's syntax
SELECT ']' RLIKE '[]a]', '-' RLIKE '[a-]', 'b' RLIKE '[^a[b]]', 'b' RLIKE '[a-c&&[^b]]', 'c' RLIKE '[a-c&&[^b]]', 'é' RLIKE r'\w', 'é' RLIKE r'(?U)\w', 'é' RLIKE r'\p{IsLatin}', '!' RLIKE r'\p{Punct}', '😀' RLIKE '^.$', '😀' RLIKE r'\x{1F600}', 'a' RLIKE r'\0141';
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | true | false | false | true | false | true | true | true | true | true | true

-- case: flags hold to the end of their group
SELECT 'AB' RLIKE '(?i)ab', 'AB' RLIKE '(?i:a)b', 'É' RLIKE '(?i)é', 'É' RLIKE '(?iu)é', 'a\nb' RLIKE 'a.b', 'a\nb' RLIKE '(?s)a.b', 'a\nb' RLIKE '(?m)^b', 'ab' RLIKE '(?x) a b # note', 'a+' RLIKE r'^\Qa+\E$';
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | false | false | true | false | true | true | true | true

-- case: anchors
SELECT 'a\n' RLIKE 'a$', 'a\n' RLIKE r'a\z', 'a\r\n' RLIKE r'a\Z', regexp_replace('né là', r'\b', '|'), regexp_replace('a\r\nb', r'\R', '/');
--: boolean, boolean, boolean, string, string
--> true | false | true | |né| |là| | a/b

-- case: what JavaScript lacks or does differently
SELECT 'aaa' RLIKE '^a*+a', 'abc' RLIKE '^(?>a|ab)c', regexp_extract('ab', '(?:(a)|b)+', 1), 'b' RLIKE r'(a)?\1b', regexp_extract('say hey hey', r'(?<w>\w+) \k<w>'), regexp_extract('$12 €3', r'(?<=€)\d+', 0);
--: boolean, boolean, string, boolean, string, string
--> false | false | a | false | hey | 3

-- case: extracting
SELECT regexp_extract('a', 'b', 5), regexp_extract('b', '(a)?b'), regexp_extract_all('a1b22', r'\d*', 0), regexp_count('abc', ''), regexp_substr('abc', 'x*'), regexp_instr('a😀b', 'b');
--: string, string, array<string>, int, string, int
--> "" | "" | [, 1, , 22, ] | 4 | NULL | 3
SELECT regexp_extract('a', 'a');
--! INVALID_PARAMETER_VALUE

-- case: replacing
SELECT regexp_replace('abc', '', '-'), regexp_replace('abc', '(b)', r'[$1\$$0$11]'), regexp_replace('abc', '^b', 'X', 2), regexp_replace('abc', '$', 'X', 4), regexp_replace('😀😀b', '.', 'X', 2), regexp_replace('a', 'b', '$');
--: string, string, string, string, string, string
--> -a-b-c- | a[b$bb1]c | aXc | abc | 😀XX | a
SELECT regexp_replace('abc', 'b', '$2');
--! INVALID_REGEXP_REPLACE
SELECT regexp_replace('abc', 'b', 'x', 0);
--! DATATYPE_MISMATCH

-- case: splitting
SELECT split('a,b,,', ','), split(',a', ','), split('abc', '(?=a)'), split('abc', 'x*'), split('a😀', ''), split('a,b,c', ',', 2), split('abc', '', 2), size(split('', ',')), str_to_map('a:1:2,b');
--: array<string>, array<string>, array<string>, array<string>, array<string>, array<string>, array<string>, int, map<string,string>
--> [a, b, , ] | [, a] | [abc] | [a, b, c, ] | [a, 😀] | [a, b,c] | [a, bc] | 1 | {a -> 1:2, b -> null}

-- case: a faulty pattern raises only when it is reached
SELECT s RLIKE p FROM VALUES (CAST(NULL AS STRING), '(') t(s, p);
--: boolean
--> NULL
SELECT 'a' RLIKE '[a';
--! INVALID_PARAMETER_VALUE
SELECT 'a' RLIKE 'a**';
--! INVALID_PARAMETER_VALUE
SELECT 'a' RLIKE r'\y';
--! INVALID_PARAMETER_VALUE

-- case: splitting on plain text
SELECT split('a|b.c', r'\|'), split(r'a\b', r'\\'), split('aaa', 'aa'), split('a.b', '.'), translate('abc', f, 'x') FROM VALUES ('ba') t(f);
--> [a, b.c] | [a, b] | [, a] | [, , , ] | xc
