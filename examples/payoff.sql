BEGIN
  DECLARE debt DECIMAL(12,2) DEFAULT :loan;
  DECLARE months INT DEFAULT 0;
  WHILE debt > 0 DO
    SET debt = debt * 1.004 - 450;
    SET months = months + 1;
  END WHILE;
  SELECT months;
END
