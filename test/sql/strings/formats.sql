-- case: to_char pads, and overflows into #
SELECT to_char(0, '999'), to_char(0.5, '9.99'), to_char(5, '9,999'), to_char(5, '0,000'), to_char(5, '9,099'), to_char(1005, '9G999'), to_char(12345.6, '9,999.9'), to_char(1.25, '9.9'), to_char(1.50, '9.9'), to_char(1, '9.');
--: string, string, string, string, string, string, string, string, string, string
--> "   " | 0.50 | "    5" | 0,005 | "  005" | 1,005 | # ###.# | #.# | 1.5 | "1 "

-- case: to_char keeps signs next to the digits
SELECT to_char(-5, '999'), to_char(-5, 'S999'), to_char(5, 'MI999'), to_char(-5, '999PR'), to_char(5, '999PR'), to_char(-5, 'S$999'), to_char(-5, '99.99S'), to_char(1, '9.S'), to_char(-0.5, 'S9.9'), to_char(-0.5, 'S99.9'), to_char(0, '99S'), to_char(-5, 'S99PR'), to_char(-5, '$99PR'), to_char(0.5, '$9.9');
--: string, string, string, string, string, string, string, string, string, string, string, string, string, string
--> "  5" | "  -5" | "   5" | "  <5>" | "  5  " | -$  5 | " 5.00-" | "1+ " | " -.5" | "  -.5" | "+  " | " <-5>" | <$ 5> | $0.5

-- case: to_char of other types
SELECT to_char(x'61', 'hex'), to_char(x'61', 'base64'), to_char(DATE '2024-02-29', 'd/M'), to_char(1, NULL);
--: string, string, string, string
--> 61 | YQ== | 29/2 | NULL

-- case: to_number
SELECT to_number('$1,234.5', '$9,999.99'), to_number('<5>', '9PR'), to_number('- 5', 'S9'), to_number('12', '9,999'), to_number('.5', '9.9'), to_number('12345678901234567890', '99999999999999999999');
--: decimal(6,2), decimal(1,0), decimal(1,0), decimal(4,0), decimal(2,1), decimal(20,0)
--> 1234.50 | -5 | -5 | 12 | 0.5 | 12345678901234567890
SELECT try_to_number('5', '099'), try_to_number('1234', '9,999'), try_to_number('1.55', '9.9'), try_to_number('5', '$9'), try_to_number('+5', 'MI9'), try_to_number('', '9'), try_to_number('<5', '9PR');
--: decimal(3,0), decimal(4,0), decimal(2,1), decimal(1,0), decimal(1,0), decimal(1,0), decimal(1,0)
--> NULL | NULL | NULL | NULL | NULL | NULL | NULL
SELECT to_number('x', '9');
--! INVALID_FORMAT
SELECT try_to_number('1', '9,,9');
--! INVALID_FORMAT
SELECT to_number('1', '9$');
--! INVALID_FORMAT

-- case: format_number rounds half to even
SELECT format_number(1234.5, 0), format_number(1235.5, 0), format_number(0.15D, 1), format_number(-0.001D, 2), format_number(1, -1), format_number(double('nan'), 1), format_number(double('-inf'), 1), format_number(1e25, 1), format_number(9223372036854775807, 0);
--: string, string, string, string, string, string, string, string, string
--> 1,234 | 1,236 | 0.1 | -0.00 | NULL | NaN | -∞ | 10,000,000,000,000,000,000,000,000.0 | 9,223,372,036,854,775,807
SELECT format_number(0.5, '#.00'), format_number(0.5, '#.##'), format_number(0.256, '0.0%'), format_number(-1234.5, '$#,##0.00;(#)'), format_number(12345.678, '0.00E0'), format_number(12345, '##0.##E0'), format_number(7, '000');
--: string, string, string, string, string, string, string
--> .50 | 0.5 | 25.6% | (1,234.50) | 1.23E4 | 12.345E3 | 007

-- case: format_string
SELECT format_string('%5d/%-5d/%05d/%,d/%+d/%(d/%x/%X/%o/%c', 1, 2, -3, 1234567, 5, -6, -1, 255L, 8, 65), format_string('%b %b %% %s %5.2s %S', NULL, 1, NULL, 'abc', 'abc');
--: string, string
--> "    1/2    /-0003/1,234,567/+5/(6)/ffffffff/FF/10/A" | false true % null    ab ABC
SELECT format_string('%.2f %e %g %8.3f %,.1f %f', 1.005D, 12345.678D, 0.00001234D, 1.5F, 1234567.25D, double('nan')), printf('%2$s %1$s %<s', 'a', 1.50), printf('%s', 1e10), printf(NULL, 1);
--: string, string, string, string
--> 1.01 1.234568e+04 1.23400e-05    1.500 1,234,567.3 NaN | 1.50 a a | 1.0E10 | NULL
SELECT format_string('%0$s', 1);
--! INVALID_PARAMETER_VALUE
