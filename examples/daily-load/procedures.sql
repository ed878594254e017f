-- The feed with its values typed. A line that cannot be used has a `fault`.
CREATE OR REPLACE VIEW shop.landing.typed_feed AS
SELECT
  feed_day,
  line,
  order_id?::BIGINT AS order_id,
  upper(trim(region)) AS region,
  amount?::DECIMAL(10,2) AS amount,
  lower(status) <=> 'cancelled' AS is_cancelled,
  CASE
    WHEN order_id?::BIGINT IS NULL THEN 'bad order id'
    WHEN lower(status) = 'cancelled' THEN NULL
    WHEN amount?::DECIMAL(10,2) IS NULL THEN 'bad amount'
    WHEN nullif(trim(region), '') IS NULL THEN 'no region'
  END AS fault
FROM shop.landing.order_feed;

-- Sets a day's faulty lines aside, and refuses a feed that is missing or has too many of them.
CREATE OR REPLACE PROCEDURE shop.ops.screen_feed(IN load_day DATE, IN tolerance INT, OUT rejected BIGINT)
LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN
  IF NOT EXISTS (SELECT 1 FROM shop.landing.order_feed WHERE feed_day = load_day) THEN
    SIGNAL SQLSTATE '45001' SET MESSAGE_TEXT = 'The feed has not arrived.';
  END IF;

  DELETE FROM shop.ops.rejected_lines WHERE feed_day = load_day;
  INSERT INTO shop.ops.rejected_lines
  SELECT feed_day, line, fault FROM shop.landing.typed_feed WHERE feed_day = load_day AND fault IS NOT NULL;
  GET DIAGNOSTICS rejected = ROW_COUNT;

  IF rejected > tolerance THEN
    SIGNAL SQLSTATE '45002' SET MESSAGE_TEXT = 'The feed has too many faulty lines.';
  END IF;
END;

-- Applies the last line for each order, and brings the revenue up to date. Both tables change, or neither.
CREATE OR REPLACE PROCEDURE shop.ops.apply_feed(IN load_day DATE, OUT changed BIGINT)
LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN ATOMIC
  MERGE INTO shop.sales.orders o
  USING (
    SELECT * FROM shop.landing.typed_feed
    WHERE feed_day = load_day AND fault IS NULL
    QUALIFY row_number() OVER (PARTITION BY order_id ORDER BY line DESC) = 1
  ) f
  ON o.order_id = f.order_id
  WHEN MATCHED AND f.is_cancelled THEN DELETE
  WHEN MATCHED AND (o.amount <> f.amount OR o.region <> f.region) THEN
    UPDATE SET amount = f.amount, region = f.region, changed_on = load_day
  WHEN NOT MATCHED AND NOT f.is_cancelled THEN
    INSERT (order_id, region, amount, ordered_on, changed_on) VALUES (f.order_id, f.region, f.amount, load_day, load_day);
  GET DIAGNOSTICS changed = ROW_COUNT;

  MERGE INTO shop.sales.daily_revenue r
  USING (
    SELECT ordered_on AS day, region, count(*) AS orders, sum(amount) AS revenue FROM shop.sales.orders GROUP BY ALL
  ) t
  ON r.day = t.day AND r.region = t.region
  WHEN MATCHED THEN UPDATE SET *
  WHEN NOT MATCHED THEN INSERT *
  WHEN NOT MATCHED BY SOURCE THEN DELETE;
END;

-- Loads one day, and may be run again for the same day. A failure is logged, and then raised to the caller.
CREATE OR REPLACE PROCEDURE shop.ops.load_orders(IN load_day DATE, IN tolerance INT DEFAULT 2)
LANGUAGE SQL SQL SECURITY INVOKER AS
BEGIN
  DECLARE current_step STRING DEFAULT 'screen';
  DECLARE rejected, changed BIGINT;
  DECLARE EXIT HANDLER FOR SQLEXCEPTION
  BEGIN
    DECLARE failed_state, failed_message STRING;
    GET DIAGNOSTICS CONDITION 1 failed_state = RETURNED_SQLSTATE, failed_message = MESSAGE_TEXT;
    INSERT INTO shop.ops.error_log (logged_at, feed_day, step, sql_state, message)
    SELECT current_timestamp(), load_day, current_step, failed_state, failed_message;
    RESIGNAL;
  END;

  CALL shop.ops.screen_feed(load_day, tolerance, rejected);
  SET current_step = 'apply';
  CALL shop.ops.apply_feed(load_day, changed);
  SELECT changed, rejected;
END;
