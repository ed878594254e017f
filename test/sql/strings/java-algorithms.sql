-- case: hexadecimal floats and times in format_string
SELECT format_string('%a|%A|%.2a|%a|%a|%.1a|%010a', 1.5D, -0.1D, 1.999D, 0D, 4.9E-324D, 4.9E-324D, 1F);
--> 0x1.8p0|-0X1.999999999999AP-4|0x1.00p1|0x0.0p0|0x0.0000000000001p-1022|0x1.0p-1074|0x0001.0p0
SELECT format_string('%tF %<tT %<tL %<tb %<tB %<ta %<tA %<tj %<ty %<tC %<te %<tk %<tl %<tI %<tp %<Tp %<tN %<tz %<tZ %<ts %<tQ %<tD %<tr %<tR %<tc|', 1583020801234L);
--> 2020-03-01 00:00:01 234 Mar March Sun Sunday 061 20 20 1 0 12 12 am AM 234000000 +0000 UTC 1583020801 1583020801234 03/01/20 12:00:01 AM 00:00 Sun Mar 01 00:00:01 UTC 2020|
SELECT format_string('%tF', TIMESTAMP'2020-01-01');
--> 51969-08-29

-- case: a seed gives Spark's identifiers and shuffles
SELECT uuid(1), shuffle(array(1, 2, 3, 4, 5, 6, 7), 1) FROM range(2);
--> 1ced31d7-59ef-4bbc-aaf6-d506ef49e4d2 | [6, 1, 5, 7, 3, 2, 4]
--> 0444e71b-05d7-470d-9c99-c709e047a393 | [7, 4, 2, 6, 5, 3, 1]
SELECT uuid(-5000000000);
--> 7a38c460-9fcd-49b1-aa5e-e713ab39c10a
