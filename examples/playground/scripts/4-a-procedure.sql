-- Pays off a loan, month by month.
CREATE PROCEDURE pay_off(
  debt DECIMAL(12,2),
  payment DECIMAL(12,2), -- Each month.
  OUT months INT
) LANGUAGE SQL SQL SECURITY INVOKER AS BEGIN
  SET months = 0;
  WHILE debt > 0 DO
    SET debt = debt + round(debt * 0.004, 2) - payment;
    SET months = months + 1;
  END WHILE;
END;

BEGIN
  DECLARE months INT;
  CREATE TABLE plans (payment INT, months INT);
  FOR plan AS SELECT id AS payment FROM range(1500, 4001) DO
    CALL pay_off(300000, plan.payment, months);
    INSERT INTO plans VALUES (plan.payment, months);
  END FOR;
  SELECT * FROM plans WHERE payment % 500 = 0;
END
