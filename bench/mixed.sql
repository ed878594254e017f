-- For each of n months: read the last balance from a table, add thirty days of interest in a loop, and write it back.
BEGIN
  DECLARE months INT DEFAULT :n;
  DECLARE this_month, day INT DEFAULT 0;
  DECLARE amount DECIMAL(12, 2);
  TRUNCATE TABLE forecasts;
  WHILE this_month < months DO
    SET this_month = this_month + 1;
    SET amount = (SELECT coalesce(max(balance), 10000) FROM forecasts);
    SET day = 0;
    WHILE day < 30 DO
      SET amount = amount * 1.0002;
      SET day = day + 1;
    END WHILE;
    INSERT INTO forecasts VALUES (this_month, amount);
  END WHILE;
  SELECT concat_ws(' ', count(*), sum(balance)) AS answer FROM forecasts;
END
