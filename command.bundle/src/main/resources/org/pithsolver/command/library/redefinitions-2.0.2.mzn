predicate symmetry_breaking_constraint(var bool: b) = b;

predicate redundant_constraint(var bool: b) = b;

predicate array_var_bool_element_nonshifted(var int: idx, array[int] of var bool: xs, var bool: y) =
  let { int: shift = 1 - min(index_set(xs)) } in
  array_var_bool_element((idx + shift) :: domain, [x | x in xs], y);

predicate array_var_int_element_nonshifted(var int: idx, array[int] of var int: xs, var int: y) =
  let { int: shift = 1 - min(index_set(xs)) } in
  array_var_int_element((idx + shift) :: domain, [x | x in xs], y);

predicate array_var_float_element_nonshifted(var int: idx, array[int] of var float: xs, var float: y) =
  let { int: shift = 1 - min(index_set(xs)) } in
  array_var_float_element((idx + shift) :: domain, [x | x in xs], y);

predicate array_var_set_element_nonshifted(var int: idx, array[int] of var set of int: xs, var set of int: y) =
  let { int: shift = 1 - min(index_set(xs)) } in
  array_var_set_element((idx + shift) :: domain, [x | x in xs], y);
