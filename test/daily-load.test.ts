import "../examples/daily-load/daily-load.test.ts";
