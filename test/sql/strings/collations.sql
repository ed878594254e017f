-- case: names are made canonical
SELECT 'a' COLLATE Sr_cyrl_srb_ai_ci, 'a' COLLATE unicode_cs_as, CAST('a' AS STRING COLLATE DE_ci), 'a' COLLATE utf8_binary, collation('a' COLLATE en_rtrim), collation('a');
--: string collate sr_Cyrl_SRB_CI_AI, string collate UNICODE, string collate de_CI, string collate UTF8_BINARY, string, string
--> a | a | a | a | SYSTEM.BUILTIN.en_RTRIM | SYSTEM.BUILTIN.UTF8_BINARY
SELECT 'a' COLLATE klingon;
--! COLLATION_INVALID_NAME
SELECT 'a' COLLATE en_ci_cs;
--! COLLATION_INVALID_NAME
SELECT 1 COLLATE unicode;
--! DATATYPE_MISMATCH
SELECT name, language, country, pad_attribute FROM collations() WHERE name IN ('UTF8_LCASE', 'fr_CAN_RTRIM');
--: string, string, string, string
--> UTF8_LCASE | NULL | NULL | NO_PAD
--> fr_CAN_RTRIM | French | Canada | RTRIM

-- case: comparing
SELECT 'É' COLLATE utf8_lcase = 'é', 'É' COLLATE unicode_ci = 'e', 'É' COLLATE unicode_ci_ai = 'e', 'É' COLLATE unicode_ai = 'e', 'a  ' COLLATE utf8_binary_rtrim = 'a', 'a' COLLATE unicode < 'B', 'ä' COLLATE sv > 'z', 'ä' COLLATE de > 'z', 'I' COLLATE tr_ci = 'i';
--: boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean, boolean
--> true | false | true | false | true | true | true | false | false

-- case: grouping agrees with comparing
CREATE TEMPORARY VIEW words AS SELECT * FROM VALUES ('a'), ('A'), ('ä'), ('Ä'), ('a\u0308'), ('a '), ('o'), ('Ø'), ('ø'), ('O') t(w);
SELECT count(DISTINCT w COLLATE utf8_lcase), count(DISTINCT w COLLATE unicode), count(DISTINCT w COLLATE unicode_ci), count(DISTINCT w COLLATE unicode_ai), count(DISTINCT w COLLATE unicode_ci_ai_rtrim), count(DISTINCT w COLLATE sv_ci_ai) FROM words;
--: bigint, bigint, bigint, bigint, bigint, bigint
--> 6 | 9 | 5 | 5 | 2 | 5

-- case: a clause beats a column, which beats a literal
CREATE TEMPORARY VIEW texts AS SELECT 'a' AS plain, 'A' COLLATE utf8_lcase AS lcase, 'a' COLLATE unicode AS icu;
SELECT lcase = 'a', lcase = icu COLLATE unicode, lcase || 'x', upper('a') || lcase, array(lcase, 'x'), lcase || icu, collation(lcase || plain) FROM texts;
--: boolean, boolean, string collate UTF8_LCASE, string collate UTF8_LCASE, array<string collate UTF8_LCASE>, string collate null, string
--> true | false | Ax | AA | [A, x] | Aa | null
SELECT lcase = icu FROM texts;
--! INDETERMINATE_COLLATION_IN_EXPRESSION
SELECT CAST(lcase AS STRING) = icu FROM texts;
--! INDETERMINATE_COLLATION_IN_EXPRESSION
SELECT upper(lcase || icu) FROM texts;
--! INDETERMINATE_COLLATION_IN_EXPRESSION
SELECT 'a' COLLATE unicode = 'a' COLLATE utf8_lcase;
--! COLLATION_MISMATCH

-- case: searching
SELECT contains('CAFÉ' COLLATE unicode_ci_ai, 'fe'), startswith('İo' COLLATE utf8_lcase, 'i'), endswith('aB ' COLLATE utf8_lcase_rtrim, 'b'), instr('xİo' COLLATE utf8_lcase, 'O'), locate('a', 'AbA' COLLATE utf8_lcase, 2), find_in_set('B' COLLATE utf8_lcase, 'a,b');
--: boolean, boolean, boolean, int, int, int
--> true | false | true | 3 | 3 | 2
SELECT replace('aXbx' COLLATE utf8_lcase, 'x', '-'), split_part('aÉbec' COLLATE unicode_ci_ai, 'e', 2), substring_index('aXbxc' COLLATE utf8_lcase, 'x', -2), translate('aÁ' COLLATE unicode_ci_ai, 'a', 'x'), trim('x' FROM 'Xax ' COLLATE utf8_lcase_rtrim), upper('i' COLLATE tr), initcap('ab-cd' COLLATE unicode);
--: string collate UTF8_LCASE, string collate UNICODE_CI_AI, string collate UTF8_LCASE, string collate UNICODE_CI_AI, string collate UTF8_LCASE_RTRIM, string collate tr, string collate UNICODE
--> a-b- | b | bxc | xx | "a " | I | Ab-Cd
SELECT contains('a' COLLATE unicode_ai, 'a');
--! DATATYPE_MISMATCH

-- case: patterns
SELECT 'ÉA' COLLATE utf8_lcase LIKE 'é_', 'É' COLLATE utf8_lcase RLIKE 'é', split('aXb' COLLATE utf8_lcase, 'x');
--: boolean, boolean, array<string collate UTF8_LCASE>
--> true | true | [a, b]
SELECT 'a' COLLATE unicode LIKE 'a';
--! DATATYPE_MISMATCH

-- case: collections
SELECT array_distinct(array('a' COLLATE utf8_lcase, 'A')), array_contains(array('a' COLLATE utf8_lcase), 'A'), map('a' COLLATE utf8_lcase, 1)['A'], sort_array(array('B', 'a' COLLATE unicode)), array_join(array('a' COLLATE unicode), ','), concat_ws(',', array('a' COLLATE unicode));
--: array<string collate UTF8_LCASE>, boolean, int, array<string collate UNICODE>, string collate UNICODE, string collate UNICODE
--> [a] | true | 1 | [a, B] | a | a
SELECT map('a' COLLATE utf8_lcase, 1, 'A', 2);
--! DUPLICATED_MAP_KEY

-- case: a spelled-out UTF8_BINARY is kept only from the first operand
SELECT 'a' || 'b' COLLATE utf8_binary, 'a' COLLATE utf8_binary || 'b', trim('x' FROM 'a' COLLATE utf8_binary), coalesce('a', 'b' COLLATE utf8_binary);
--: string, string collate UTF8_BINARY, string collate UTF8_BINARY, string
--> ab | ab | a | a

-- case: the sides of a set operation need one collation
SELECT 'a' COLLATE utf8_lcase AS s UNION ALL SELECT 'b' COLLATE unicode;
--! INCOMPATIBLE_COLUMN_TYPE
SELECT 'a' COLLATE utf8_lcase AS s UNION SELECT 'A';
--! INCOMPATIBLE_COLUMN_TYPE
SELECT 'a' AS s UNION SELECT 'A' COLLATE utf8_binary;
--: string
--> a
--> A
