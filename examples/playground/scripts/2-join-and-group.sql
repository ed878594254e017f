-- Half a million sales, by town.
CREATE TABLE shops AS SELECT * FROM VALUES
  (0, 'Bergen'), (1, 'Bodø'), (2, 'Oslo'),
  (3, 'Oslo'), (4, 'Tromsø') AS shop(id, town);

CREATE TABLE sales AS SELECT
  CAST(id * id % 7 + id % 2 AS INT) AS shop,
  CAST(id * 37 % 9000 / 100 AS DECIMAL(8,2)) AS amount
FROM range(500000);

SELECT town,
  count(*) AS sales,
  sum(amount) AS revenue, -- Before tax.
  rank() OVER (ORDER BY sum(amount) DESC) AS place
FROM sales JOIN shops ON shop = shops.id
GROUP BY town
ORDER BY place;
