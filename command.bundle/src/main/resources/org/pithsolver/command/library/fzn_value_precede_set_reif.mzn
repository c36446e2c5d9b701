% The standard library has no such form. The first set that has just one of the two values must have the earlier.
predicate fzn_value_precede_set_reif(int: before, int: after, array[int] of var set of int: xs, var bool: b) =
  b <-> forall (i in index_set(xs)) (
    before in xs[i] \/ not (after in xs[i]) \/
    exists (j in index_set(xs) where j < i) (before in xs[j] /\ not (after in xs[j])));
