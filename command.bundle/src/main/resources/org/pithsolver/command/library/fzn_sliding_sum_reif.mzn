% The standard form lets the Boolean be true where a window's sum is out of range.
predicate fzn_sliding_sum_reif(int: low, int: up, int: window_size, array[int] of var int: xs, var bool: b) =
  let { array[int] of var int: x = array1d(xs) } in
  b <-> forall (i in 0..length(x) - window_size) (
    let { var int: total = sum (j in 1..window_size) (x[i + j]) } in low <= total /\ total <= up);
