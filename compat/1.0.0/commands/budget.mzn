include "acme_budget.mzn";
include "globals.mzn";
int: limit;
array[1..3] of var 0..9: x;
constraint acme_budget(x, limit) /\ all_different(x) /\ increasing(x);
solve maximize 2 * x[1] + x[2];
output ["\(x)\n"];
