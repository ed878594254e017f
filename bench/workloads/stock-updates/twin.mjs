export function setup(n) {
  const openingStock = Array.from({ length: Math.floor(n / 10) + 3 }, (_, sku) => ({
    sku,
    onHand: 20 + ((sku * 7919) % 80),
  }));
  return { openingStock, stock: new Map() };
}

export function run(n, { openingStock, stock }) {
  stock.clear();
  for (const { sku, onHand } of openingStock) stock.set(sku, { sku, onHand, shipped: 0 });
  const skus = stock.size;
  let seed = 1;
  for (let i = 1; i <= n; i++) {
    seed = (seed * 1103 + 12_345) % 1_000_003;
    const item = stock.get(seed % skus);
    const quantity = 1 + (seed % 47);
    if (i % 4 === 0) {
      item.onHand += 2 * quantity;
    } else if (item.onHand >= quantity) {
      item.onHand -= quantity;
      item.shipped += quantity;
    }
  }
  let onHand = 0;
  let shipped = 0;
  let weighted = 0;
  for (const item of stock.values()) {
    onHand += item.onHand;
    shipped += item.shipped;
    weighted += ((item.sku % 101) + 1) * item.onHand;
  }
  return `${onHand} ${shipped} ${weighted}`;
}
