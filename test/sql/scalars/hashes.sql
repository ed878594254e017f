-- case: hash
SELECT hash(7), hash(7L), hash(true), hash(1.5F), hash(-(0D)), hash(double('NaN')), hash(float('NaN')), hash(1.5), hash(CAST(-1.28 AS DECIMAL(30,2))), hash('naïve'), hash(x'FF01'), hash(NULL), hash(array(1, NULL, 2), struct('a'));
--: int, int, int, int, int, int, int, int, int, int, int, int, int
--> 1079293707 | 1293116811 | -559580957 | -221251528 | -1670924195 | -1281358385 | -349261430 | -18083236 | 775851899 | -950767612 | 228768983 | 42 | 956189905
SELECT hash(DATE '2026-03-01'), hash(TIMESTAMP '2026-03-01 10:00:00'), hash(TIME '01:02:03'), hash(INTERVAL 1 DAY), hash(INTERVAL 1 YEAR), hash(make_interval(1, 2, 3, 4, 5, 6, 7));
--: int, int, int, int, int, int
--> 358330129 | 410565856 | -249506970 | 892267096 | -319098976 | 827576014
SELECT hash(map(1, 2));
--! DATATYPE_MISMATCH

-- case: xxhash64
SELECT xxhash64(7), xxhash64(-7L), xxhash64(1.5D), xxhash64(''), xxhash64('naïve'), xxhash64(repeat('abcdefg', 11)), xxhash64(NULL), xxhash64(1, 'x');
--: bigint, bigint, bigint, bigint, bigint, bigint, bigint, bigint
--> 2786828215451145335 | -1663473129717591079 | 7738255526519901366 | -7444071767201028348 | 6911616141519224023 | -3200467373108439684 | 42 | 8510603489595372987

-- case: digests
SELECT md5(''), sha1('é'), sha2('a', 0), sha2('a', 224), sha2('a', 1), crc32('ledger'), hex(hmac('k', 'm')), hex(hmac('k', 'm', 'md5')), hex(hmac('k', 'm', 'sha1'));
--: string, string, string, string, string, bigint, string, string, string
--> d41d8cd98f00b204e9800998ecf8427e | bf15be717ac1b080b4f1c456692825891ff5073d | ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb | abd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5 | NULL | 3229328572 | B60090E3052297AEB5A080889CE2FC4BCA957E756FAEB4DF7D31800CA1E771EC | ED7E724D3A91554AAA2043041D9C5305 | 772B71C8A2997E768BE01D9711E4A4F34A24EF33
SELECT hmac('k', 'm', 'crc');
--! INVALID_PARAMETER_VALUE
SELECT hex(hmac('', 'm'));
--! INVALID_PARAMETER_VALUE
SELECT md5(1);
--! DATATYPE_MISMATCH

-- case: AES
SELECT string(aes_decrypt(aes_encrypt('secret', 'sixteen byte key'), 'sixteen byte key')), hex(aes_encrypt('secret', 'sixteen byte key', 'ecb')), hex(aes_encrypt('secret', 'sixteen byte key', 'CBC', 'PKCS', 'sixteen byte iv.')), hex(aes_encrypt('', 'sixteen byte key', 'GCM', 'NONE', 'twelve bytes', 'more')), try_aes_decrypt('x', 'sixteen byte key');
--: string, string, string, string, binary
--> secret | 4DC0B5B726C4FFA68DF2348C958A1B39 | 7369787465656E20627974652069762EACCD71876394486C7DA510B3FC3E4881 | 7477656C76652062797465736CEFEA1805CE590775EDCD95DCD083F6 | NULL
SELECT aes_encrypt('secret', 'short');
--! INVALID_PARAMETER_VALUE
SELECT aes_encrypt('secret', 'sixteen byte key', 'CTR');
--! UNSUPPORTED_FEATURE
SELECT aes_decrypt(aes_encrypt('secret', 'sixteen byte key'), 'another key here');
--! INVALID_PARAMETER_VALUE
