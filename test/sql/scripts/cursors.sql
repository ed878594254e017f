-- case: a cursor loop ends through a NOT FOUND handler
BEGIN
  DECLARE finished BOOLEAN DEFAULT false;
  DECLARE weight, carried INT DEFAULT 0;
  DECLARE sacks CURSOR FOR SELECT id * 5 FROM range(1, 5);
  DECLARE CONTINUE HANDLER FOR NOT FOUND SET finished = true;
  OPEN sacks;
  FETCH sacks INTO weight;
  WHILE NOT finished DO
    SET carried = carried + weight;
    FETCH sacks INTO weight;
  END WHILE;
  CLOSE sacks;
  SELECT carried, weight;
END;
--: int, int
--> 50 | 20

-- case: a FETCH past the end does nothing without a handler
BEGIN
  DECLARE kept STRING;
  DECLARE lone CURSOR FOR SELECT 'only';
  OPEN lone;
  FETCH lone INTO kept; FETCH lone INTO kept; FETCH lone INTO kept;
  SELECT kept;
END;
--: string
--> only

-- case: OPEN takes arguments, and FETCH fills a struct
BEGIN
  DECLARE pair STRUCT<low: INT, high: STRING>;
  DECLARE earlier STRING;
  DECLARE bounds CURSOR FOR SELECT :base - 1, :base + 1;
  OPEN bounds USING 10 AS base;
  FETCH bounds INTO pair;
  CLOSE bounds;
  SET earlier = pair;
  OPEN bounds USING 2.5 AS base;
  FETCH bounds INTO pair;
  SELECT earlier, pair;
END;
--: string, struct<low:int,high:string>
--> {9, 11} | {1, 3.5}

-- case: a cursor must be open, and only once
BEGIN
  DECLARE idle CURSOR FOR SELECT 1;
  CLOSE idle;
END;
--! CURSOR_NOT_OPEN
BEGIN
  DECLARE busy CURSOR FOR SELECT 1;
  OPEN busy; OPEN busy;
END;
--! CURSOR_ALREADY_OPEN
BEGIN
  OPEN phantom;
END;
--! CURSOR_NOT_FOUND
