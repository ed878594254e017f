-- case: base 64 and base 32
SELECT base64(repeat('a', 58)), length(base64(repeat('a', 57))), unbase64('Y!Q=='), unbase64('YQ'), to_base32('a'), to_base32('hello!'), to_base32(''), from_base32('nbswy3dpee======');
--: string, int, binary, binary, string, string, string, binary
--> "YWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFh\r\nYQ==" | 76 | a | a | ME====== | NBSWY3DPEE====== | "" | hello!

-- case: to_binary is strict
SELECT hex(to_binary('f')), to_binary('Y Q==', 'BASE64'), to_binary('é', 'utf8'), try_to_binary('Y!Q==', 'base64'), try_to_binary('YQ=', 'base64'), try_to_binary('xy'), try_to_binary('a', 'morse');
--: string, binary, binary, binary, binary, binary, binary
--> 0F | a | é | NULL | NULL | NULL | NULL
SELECT to_binary('xy');
--! CONVERSION_INVALID_INPUT
SELECT to_binary('a', 'morse');
--! DATATYPE_MISMATCH

-- case: character sets
SELECT hex(encode('a😀', 'utf-16')), hex(encode('a', 'UTF-16LE')), hex(encode('😀', 'utf-32')), hex(encode('é', 'iso-8859-1')), decode(x'fffe6100', 'utf-16'), decode(x'0001f600', 'utf-32'), decode(x'e9', 'iso-8859-1');
--: string, string, string, string, string, string, string
--> FEFF0061D83DDE00 | 6100 | 0001F600 | E9 | a | 😀 | é
SELECT encode('é', 'us-ascii');
--! MALFORMED_CHARACTER_CODING
SELECT decode(x'80', 'utf-8');
--! MALFORMED_CHARACTER_CODING
SELECT encode('a', 'utf8');
--! INVALID_PARAMETER_VALUE

-- case: checking UTF-8
SELECT is_valid_utf8(x'c3a9'), is_valid_utf8(x'c3'), is_valid_utf8('�'), make_valid_utf8(x'61ff'), try_validate_utf8(x'ff');
--: boolean, boolean, boolean, string, string
--> true | false | true | a� | NULL
SELECT validate_utf8(x'ff');
--! INVALID_UTF8_STRING

-- case: decode with cases matches NULL
SELECT n, decode(n, 1, 'one', NULL, 'none', 'many'), decode(n, 2, 0.5) FROM VALUES (1), (2), (NULL) t(n);
--: int, string, double
--> 1 | one | NULL
--> 2 | many | 0.5
--> NULL | none | NULL

-- case: URLs
SELECT url_encode('a b*~é'), url_decode('a+b%C3%A9%ff'), try_url_decode('%1');
--: string, string, string
--> a+b*%7E%C3%A9 | a bé� | NULL
SELECT p, parse_url('https://me:pw@example.com:8080/a%20b?x=1&y=#top', p) FROM VALUES ('HOST'), ('PATH'), ('QUERY'), ('REF'), ('PROTOCOL'), ('FILE'), ('AUTHORITY'), ('USERINFO'), ('host') t(p);
--: string, string
--> HOST | example.com
--> PATH | /a%20b
--> QUERY | x=1&y=
--> REF | top
--> PROTOCOL | https
--> FILE | /a%20b?x=1&y=
--> AUTHORITY | me:pw@example.com:8080
--> USERINFO | me:pw
--> host | NULL
SELECT parse_url('/?ab=1&b=2', 'QUERY', 'b'), parse_url('/?a=1', 'QUERY', 'c'), parse_url('http://a_b/', 'HOST'), parse_url('mailto:a@b', 'PATH'), try_parse_url('a b', 'PATH');
--: string, string, string, string, string
--> 2 | NULL | NULL | NULL | NULL
SELECT parse_url('a b', 'PATH');
--! INVALID_URL
SELECT url_decode('%zz');
--! CANNOT_DECODE_URL
