-- Nothing has to run for these to show. Point at what is underlined.
BEGIN
  DECLARE region STRING DEFAULT 'north';
  DECLARE spare INT;
  CREATE TABLE orders (region STRING, amount DECIMAL(8,2));

  DELETE FROM orders WHERE orders.region = region;
  IF EXISTS (SELECT * FROM orders WHERE amount = NULL) THEN
    SELECT sum(amuont) FROM orders;
  END IF;
  SELECT 100 / count(*) AS share FROM orders;
END
