INSERT INTO shop.landing.order_feed PARTITION (feed_day = '2026-03-01') VALUES
  (1, '101', 'eu', '40.00', 'new'),
  (2, '102', 'us', '15.50', 'new'),
  (3, '103', 'eu', 'twelve', 'new'),
  (4, '101', 'eu', '42.00', 'amended');

CALL shop.ops.load_orders(DATE '2026-03-01');

SELECT * FROM shop.sales.daily_revenue ORDER BY day, region;
