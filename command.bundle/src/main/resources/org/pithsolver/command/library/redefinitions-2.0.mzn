predicate bool_clause_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b) =
  bool_clause(xs, ys ++ [b]) /\
  forall (x in xs) (bool_clause([b], [x])) /\
  forall (y in ys) (bool_clause([b, y], []));

predicate array_int_maximum(var int: m, array[int] of var int: xs) =
  forall (x in xs) (x <= m) /\ exists (x in xs) (x >= m);

predicate array_int_minimum(var int: m, array[int] of var int: xs) =
  forall (x in xs) (x >= m) /\ exists (x in xs) (x <= m);

predicate array_float_maximum(var float: m, array[int] of var float: xs) =
  forall (x in xs) (x <= m) /\ exists (x in xs) (x >= m);

predicate array_float_minimum(var float: m, array[int] of var float: xs) =
  forall (x in xs) (x >= m) /\ exists (x in xs) (x <= m);
