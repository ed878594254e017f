CREATE CATALOG IF NOT EXISTS shop;
CREATE SCHEMA IF NOT EXISTS shop.landing COMMENT 'Feeds, as they arrive';
CREATE SCHEMA IF NOT EXISTS shop.sales COMMENT 'Clean, typed tables';
CREATE SCHEMA IF NOT EXISTS shop.ops COMMENT 'Procedures and their logs';

-- One line for each change to an order. Everything the sender wrote is text.
CREATE TABLE IF NOT EXISTS shop.landing.order_feed (
  feed_day DATE NOT NULL,
  line INT NOT NULL,
  order_id STRING,
  region STRING,
  amount STRING,
  status STRING
) PARTITIONED BY (feed_day);

CREATE TABLE IF NOT EXISTS shop.sales.orders (
  order_id BIGINT PRIMARY KEY,
  region STRING NOT NULL,
  amount DECIMAL(10,2) NOT NULL,
  ordered_on DATE NOT NULL,
  changed_on DATE NOT NULL
) CLUSTER BY (ordered_on) TBLPROPERTIES ('delta.feature.catalogManaged' = 'supported');

ALTER TABLE shop.sales.orders DROP CONSTRAINT IF EXISTS amount_is_positive;
ALTER TABLE shop.sales.orders ADD CONSTRAINT amount_is_positive CHECK (amount > 0);

CREATE TABLE IF NOT EXISTS shop.sales.daily_revenue (
  day DATE NOT NULL,
  region STRING NOT NULL,
  orders BIGINT,
  revenue DECIMAL(14,2)
) TBLPROPERTIES ('delta.feature.catalogManaged' = 'supported');

CREATE TABLE IF NOT EXISTS shop.ops.rejected_lines (feed_day DATE, line INT, reason STRING);

CREATE TABLE IF NOT EXISTS shop.ops.error_log (
  id BIGINT GENERATED ALWAYS AS IDENTITY,
  logged_at TIMESTAMP,
  feed_day DATE,
  step STRING,
  sql_state STRING,
  message STRING
);
