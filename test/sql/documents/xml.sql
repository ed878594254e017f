-- case: xpath
SELECT xpath('<a><b>1</b><b>2<c/>3</b></a>', 'a/b');
--> [null, null]
SELECT xpath_string('<a><b>1</b><b>2</b></a>', 'a/b[last()]');
--> 2
SELECT xpath_int('<a>x</a>', 'a');
--> 0
SELECT xpath_short('<a>70000.9</a>', 'a');
--> 4464
SELECT xpath_long('<a>99999999999999999999</a>', 'a');
--> 9223372036854775807
SELECT xpath_double('<a>1e3</a>', 'a');
--> NaN
SELECT xpath_float('<a> 1.1 </a>', 'a');
--> 1.1
SELECT xpath_string('', 'a');
--> NULL
SELECT xpath_boolean('<a/>', '');
--> NULL
SELECT xpath_int('', 'a');
--> NULL
SELECT xpath('<a/>', 'b');
--> []
SELECT xpath_string('<a xmlns="u"><b>1</b></a>', 'a/b');
--> 1
SELECT xpath_string('<a xmlns:p="u"><p:b>1</p:b></a>', 'a/b');
--> 1
SELECT xpath_string('<a xmlns:p="u"><p:b>1</p:b></a>', 'a/p:b');
--> ""
SELECT xpath_string('<a/>', '1 div 3');
--> 0.3333333333333333
SELECT xpath_string('<a/>', NULL);
--> NULL
SELECT xpath_string('<a/>', col1) FROM VALUES ('a');
--! DATATYPE_MISMATCH
SELECT xpath('<a><b i="1">x</b><b i="2">y</b><b i="3">z</b></a>', '/a/b[@i > 1 and position() != last()]/text() | //b[3]/preceding-sibling::*[2]/@i');
--> [1, y]
SELECT xpath_string('<a><b>1</b><b>2.5</b></a>', 'concat(sum(a/b) * -2, count(//*), name(/*), substring("hello", 1.5, 2.6), translate("abc","ab","X"), 7 mod 2, 1 div 0, (//b)[2]/../b)');
--> -73aellXc1Infinity1
SELECT xpath_boolean('<a><b>1</b></a>', 'not(a/b = 1.0) or a/c = false()');
--> true
SELECT xpath_string('<a> x  <!--c-->y</a>', 'concat(normalize-space(a), a/comment(), /)');
--> x yc x  y
SELECT xpath_string('<a xmlns:p="u" p:k="1"><p:b>1</p:b></a>', 'concat(a/@k, "|", name(a/*), local-name(a/*), count(a/@*))');
--> 1|p:bb1

-- case: from_xml
SELECT from_xml('<r a="1"><b>2</b><b>3</b><c u="m"> 4 </c><d/><e></e></r>', '_a INT, b ARRAY<INT>, c STRUCT<_u:STRING,_VALUE:INT>, d STRING, e INT');
--> {1, [2, 3], {m, 4}, , null}
SELECT from_xml('<r><b>x</b><c>1</c></r>', 'b INT, c INT, _corrupt_record STRING');
--> {null, null, <r><b>x</b><c>1</c></r>}
SELECT from_xml('<r><b>1</b><c>', 'b INT, c INT');
--> {null, null}
SELECT from_xml('', 'b INT');
--> {null}
SELECT from_xml('<r><b>x</b></r>', 'b INT', map('mode','FAILFAST'));
--! MALFORMED_RECORD_IN_PARSING
SELECT from_xml('<r><b>1</b><b>2</b><B>3</B></r>', 'b INT');
--> {3}
SELECT from_xml('<r><b>x<c k="1">1</c> <d/></b></r>', 'b STRING');
--> {x<c k="1">1</c> <d></d>}
SELECT from_xml('<r><b k="9"><c>1</c><d>2</d></b></r>', 'b MAP<STRING,INT>');
--> {{_k -> 9, c -> 1, d -> 2}}
SELECT from_xml('<r><b k="9">1</b></r>', 'b INT');
--> {1}
SELECT from_xml('<r>a<b>1</b>c</r>', '_VALUE ARRAY<STRING>, b INT');
--> {[a, c], 1}
SELECT from_xml('<r><s/><t>5</t><m/></r>', 's STRUCT<a:INT>, t STRUCT<a:INT>, m MAP<STRING,INT>, l ARRAY<INT>');
--> {{null}, {null}, null, null}
SELECT from_xml('<r><a>1</a><b>TRUE</b><c>1,000</c><d>+5</d><e>1,000.5</e><f>2020-01-02</f></r>', 'a BOOLEAN, b BOOLEAN, c INT, d INT, e DECIMAL(6,1), f TIMESTAMP');
--> {true, true, null, null, null, null}
SELECT from_xml('<r x="1"><a> n </a><b>n</b></r>', '`@x` INT, a STRING, b STRING', map('attributePrefix','@','ignoreSurroundingSpaces','false','nullValue','n'));
--> {1,  n , null}
SELECT from_xml('<r/>', 'ARRAY<INT>');
--! DATATYPE_MISMATCH
SELECT from_xml('<r x="1"><a>1</a><a>b</a><c>1.50</c><d>true</d><e/></r>', 'VARIANT');
--> {"_x":1,"a":[1,"b"],"c":1.5,"d":true,"e":null}
SELECT from_xml('<r xmlns:p="u"><p:a>1&amp;<![CDATA[<]]></p:a></r>', '`p:a` STRING, `_xmlns:p` STRING');
--> {1&<, u}
SELECT from_xml('<r><s><a>x</a><b>1</b></s><c>2</c></r>', 's STRUCT<a:INT,b:INT>, c INT');
--> {null, null}
SELECT from_xml('<r><l>1</l><l>x</l><l>3</l></r>', 'l ARRAY<INT>');
--> {[1]}
SELECT from_xml('<r><c>1,000</c></r>', 'c INT');
--> {null}
SELECT from_xml('<r><c>1,000.5</c></r>', 'c DOUBLE');
--> {1000.5}
SELECT from_xml('<r><c>1,000.5</c></r>', 'c DECIMAL(6,1)');
--> {1000.5}
SELECT from_xml('<r><c>1.5</c></r>', 'c INT');
--> {null}
SELECT from_xml('<r><a>1</a><c>x</c><d>2</d></r>', 'a INT, c INT, d INT');
--> {1, null, null}

-- case: schema_of_xml
SELECT schema_of_xml('<r z="1"><a>1</a><a>1.5</a><b>true</b><c>2020-01-01</c><d>2020-01-01 10:00:00</d><e/><f u="x">1</f><g><h>99999999999999999999</h></g>t</r>');
--> STRUCT<_VALUE: STRING, _z: BIGINT, a: ARRAY<DOUBLE>, b: BOOLEAN, c: DATE, d: TIMESTAMP, e: STRING, f: STRUCT<_VALUE: BIGINT, _u: STRING>, g: STRUCT<h: DOUBLE>>
SELECT schema_of_xml('<r>1</r>');
--> STRUCT<_VALUE: BIGINT>
SELECT schema_of_xml('<r/>');
--> STRUCT<>
SELECT schema_of_xml('<r');
--> STRUCT<_corrupt_record: STRING>
SELECT schema_of_xml('<r><a>1</a><a><b>1</b></a><c k="1"/><d>1d</d><e>1e3</e></r>');
--> STRUCT<a: ARRAY<STRING>, c: STRUCT<_k: BIGINT>, d: STRING, e: DOUBLE>
SELECT schema_of_xml('<r><a k="1">1.5</a></r>', map('excludeAttribute','true','prefersDecimal','true'));
--> STRUCT<a: DECIMAL(2,1)>
SELECT schema_of_xml('<r><a>1</a></r>', map('inferSchema','false'));
--> STRUCT<a: STRING>

-- case: to_xml
SELECT to_xml(named_struct('a',1,'_k','v"<','n',NULL,'l',array(1,NULL,2),'s',named_struct('_u','m','_VALUE',1.50),'e','','t','<&>"','m',map('x',1),'d',DATE'2020-01-01','z',named_struct('q',NULL)));
--> "<ROW k=\"v&quot;&lt;\">\n    <a>1</a>\n    <l>1</l>\n    <l>2</l>\n    <s u=\"m\">1.50</s>\n    <e></e>\n    <t>&lt;&amp;>\"</t>\n    <m>\n        <x>1</x>\n    </m>\n    <d>2020-01-01</d>\n    <z/>\n</ROW>"
SELECT to_xml(named_struct('a',array(array(1,2)),'b',X'41','c',named_struct('x',named_struct('y',1e10)),'t',TIMESTAMP'2020-01-01'), map('rowTag','r'));
--> "<r>\n    <a>\n        <item>1</item>\n        <item>2</item>\n    </a>\n    <b>[41]</b>\n    <c>\n        <x>\n            <y>1.0E10</y>\n        </x>\n    </c>\n    <t>2020-01-01T00:00:00.000Z</t>\n</r>"
SELECT to_xml(named_struct('a',NULL,'b',1), map('nullValue','N','indent',''));
--> "<ROW><a>N</a><b>1</b></ROW>\n"
SELECT to_xml(array(1));
--! DATATYPE_MISMATCH
SELECT to_xml(named_struct('_VALUE','x','b',1));
--> "<ROW>x\n    <b>1</b>\n</ROW>"
SELECT to_xml(parse_json('{"a":[1,2],"_b":"x"}'));
--> "<ROW b=\"x\">\n    <a>1</a>\n    <a>2</a>\n</ROW>"
SELECT to_xml(named_struct('a','>]]>x>', '_b', 'a\n>'));
--> "<ROW b=\"a&#xa;>\">\n    <a>&gt;]]&gt;x></a>\n</ROW>"

-- case: bad XML and bad paths
SELECT xpath_string('<a', 'a');
--! MALFORMED_RECORD_IN_PARSING
SELECT xpath_string('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'a');
--! MALFORMED_RECORD_IN_PARSING
SELECT xpath_string('<a/>', 'a[');
--! INVALID_PARAMETER_VALUE
SELECT xpath('<a/>', '1');
--! INVALID_PARAMETER_VALUE
SELECT xpath_string(repeat('<a>', 2000) || repeat('</a>', 2000), 'a');
--! LIMIT_EXCEEDED
