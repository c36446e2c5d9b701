predicate array_var_bool_element2d_nonshifted(
    var int: idx1, var int: idx2, array[int, int] of var bool: xs, var bool: y) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
  array_var_bool_element_nonshifted(
    (card(columns) * (idx1 - min(rows)) + idx2 - min(columns) + 1) :: domain, [x | x in xs], y);

predicate array_var_int_element2d_nonshifted(
    var int: idx1, var int: idx2, array[int, int] of var int: xs, var int: y) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
  array_var_int_element_nonshifted(
    (card(columns) * (idx1 - min(rows)) + idx2 - min(columns) + 1) :: domain, [x | x in xs], y);

predicate array_var_float_element2d_nonshifted(
    var int: idx1, var int: idx2, array[int, int] of var float: xs, var float: y) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
  array_var_float_element_nonshifted(
    (card(columns) * (idx1 - min(rows)) + idx2 - min(columns) + 1) :: domain, [x | x in xs], y);

predicate array_var_set_element2d_nonshifted(
    var int: idx1, var int: idx2, array[int, int] of var set of int: xs, var set of int: y) =
  let { set of int: rows = index_set_1of2(xs); set of int: columns = index_set_2of2(xs) } in
  array_var_set_element_nonshifted(
    (card(columns) * (idx1 - min(rows)) + idx2 - min(columns) + 1) :: domain, [x | x in xs], y);
