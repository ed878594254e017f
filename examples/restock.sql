-- Spends a budget on the products that are closest to selling out.
-- @param budget DECIMAL(8,2)
BEGIN
  DECLARE money_left DECIMAL(8,2) DEFAULT :budget;
  DECLARE units INT;

  CREATE OR REPLACE TABLE stock AS SELECT * FROM VALUES
    ('kettle', 4, 12, 18.50), ('teapot', 30, 9, 11.00), ('strainer', 2, 20, 2.25), ('sample', 0, 5, 0.00)
    AS shelf(product, on_hand, sold_weekly, cost);
  CREATE OR REPLACE TABLE purchases (product STRING, units INT, spent DECIMAL(8,2), note STRING);

  FOR item AS SELECT * FROM stock ORDER BY on_hand / sold_weekly DO
    BEGIN
      DECLARE EXIT HANDLER FOR DIVIDE_BY_ZERO
        INSERT INTO purchases VALUES (item.product, 0, 0, 'has no price');
      SET units = least(4 * item.sold_weekly - item.on_hand, money_left DIV item.cost);
      SET money_left = money_left - units * item.cost;
      INSERT INTO purchases VALUES (item.product, units, units * item.cost, NULL);
    END;
  END FOR;

  SELECT * FROM purchases ORDER BY spent DESC, product;
END
