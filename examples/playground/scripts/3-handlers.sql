-- Adds up the readings that are numbers, and sets the rest aside.
BEGIN
  DECLARE total DECIMAL(8,1) DEFAULT 0;
  CREATE TABLE rejects (reading STRING, reason STRING);

  FOR item AS SELECT explode(array('12.5', 'n/a', '7', '1e12')) AS text DO
    BEGIN
      DECLARE reason STRING;
      DECLARE EXIT HANDLER FOR SQLEXCEPTION BEGIN
        GET DIAGNOSTICS CONDITION 1 reason = CONDITION_IDENTIFIER;
        INSERT INTO rejects VALUES (item.text, reason);
      END;
      SET total = total + CAST(item.text AS DECIMAL(8,1));
    END;
  END FOR;

  SELECT total;
  SELECT * FROM rejects;
END
